"""The numbers of lesson 09, from closed forms and from computations without the package."""

import numpy as np
import pytest
from scipy.integrate import odeint, solve_ivp

from tests.notebooks.variants import solved

GROWTH = np.array([1, 0.72, 1.53, 1.27])
COMPETITION = np.array(
    [[1, 1.09, 1.52, 0], [0, 1, 0.44, 1.36], [2.33, 0, 1, 0.47], [1.21, 0.51, 0.35, 1]]
)
CHAIN_GROWTH = np.array([1, -0.5, -0.1])


@pytest.fixture(scope="module")
def text(lesson):
    return lesson("09")


def rightmost(matrix):
    return np.linalg.eigvals(matrix).real.max()


def chain(capacity):
    return np.array([[-1 / capacity, -1, 0], [0.5, 0, -1], [0, 0.2, 0]])


def circle(v, u=0.8):
    return -np.array([[1, u, v], [v, 1, u], [u, v, 1]])


def log_run(growth, matrix, start, times):
    def rates(logs, t):
        return growth + matrix @ np.exp(logs)

    return odeint(rates, np.log(start), times, rtol=1e-11, atol=1e-11, hmax=5, mxstep=10**6)


def random_matrix(species, connectance, strength, seed):
    rng, shape = np.random.default_rng(seed), (species, species)
    links = np.where(rng.random(shape) < connectance, strength * rng.standard_normal(shape), 0)
    return links - np.diag(np.diag(links) + 1)


@pytest.mark.parametrize(("c12", "c21", "verdict"), [(0.5, 0.6, "stable"), (1.5, 1.2, "unstable")])
def test_the_pairs_of_competitors(text, c12, c21, verdict):
    x, y = np.array([100 - 80 * c12, 80 - 100 * c21]) / (1 - c12 * c21)
    trace, determinant = -(x + y) / 100, x * y * (1 - c12 * c21) / 100**2
    largest = (trace + np.sqrt(trace**2 - 4 * determinant)) / 2
    assert f"is feasible and {verdict}: largest real part {largest:+.3f}" in text.printed
    assert "[ 150. -100.] is not feasible" in text.printed


@pytest.mark.parametrize(
    ("capacity", "settled"),
    [
        (0.9, [0.9, 0, 0]),
        (1.1, [1, 1 - 1 / 1.1, 0]),
        (1.9, [1, 1 - 1 / 1.9, 0]),
        (2.1, [2.1 / 2, 0.5, 2.1 / 4 - 0.5]),
        (4, [2, 0.5, 0.5]),
    ],
)
def test_the_chain_gains_a_level_at_one_and_at_two(text, capacity, settled):
    end = np.exp(log_run(CHAIN_GROWTH, chain(capacity), [1, 0.4, 0.2], [0, 5000])[-1])
    assert end == pytest.approx(settled, abs=1e-6)
    for claim in ["grazers at $K = 1$ and the hunters at $K = 2$", "$x_3^* = K/4 - 0.5$"]:
        assert claim in text.prose


def test_the_plants_are_halved_without_hunters(text):
    plants = np.linalg.solve(chain(4), -CHAIN_GROWTH)[0]
    alone = np.linalg.solve(chain(4)[:2, :2], -CHAIN_GROWTH[:2])
    assert alone == pytest.approx([plants / 2, 0.75])
    assert "The plants are halved" in text.prose


def test_the_simple_chain_has_no_equilibrium(text):
    matrix = chain(np.inf)
    assert np.linalg.matrix_rank(np.c_[matrix, CHAIN_GROWTH]) > np.linalg.matrix_rank(matrix)
    assert "only at $x_2^* = 1$, and the third only at $x_2^* = 0.5$" in text.prose


@pytest.mark.parametrize("v", [1.1, 1.2, 1.4])
def test_the_eigenvalues_of_the_circle(text, v):
    pair = ((0.8 + v - 2) + np.array([-1j, 1j]) * np.sqrt(3) * (v - 0.8)) / (2 * (1.8 + v))
    found = np.linalg.eigvals(circle(v) / (1.8 + v))
    assert sorted(found, key=np.imag) == pytest.approx([pair[0], -1, pair[1]])
    assert np.sign(pair[0].real.round(12)) == np.sign(v - 1.2)
    assert "at $v = 1.2$, where $u + v = 2$" in text.prose


def test_the_reigns_lengthen(text):
    logs = log_run(np.ones(3), circle(1.3), [0.6, 0.6, 0.1], np.arange(3001))
    assert logs[-1] / np.log(10) == pytest.approx([-113.10, -11.53, 0], abs=0.01)
    assert logs[-1] - logs[-2] == pytest.approx([-0.3, 0.2, 0], abs=1e-6)
    reigns = np.diff(np.flatnonzero(np.diff(logs.argmax(axis=1))))
    assert reigns[-1] / reigns[-2] == pytest.approx(1.5, abs=0.05)
    assert "down to 10^-113" in text.printed
    for claim in ["10^{-113}", "$v - 1 = 0.3$", "$1 - u = 0.2$", "one and a half times"]:
        assert claim in text.prose


def test_growth_rates_decide_the_stability_of_the_four(text):
    state = np.linalg.solve(COMPETITION, np.ones(4))
    assert state == pytest.approx([0.301303, 0.458655, 0.130765, 0.355742], abs=1e-6)
    for growth, verdict in [(GROWTH, "unstable"), (1, "stable")]:
        largest = rightmost(-(growth * state)[:, None] * COMPETITION)
        line = f"{state.round(3)} is feasible and {verdict}: largest real part {largest:+.3f}"
        assert line in text.printed
    assert rightmost(-COMPETITION) > 0
    assert "would have called this stable community unstable" in text.prose


def test_the_four_are_chaotic_and_persist(text):
    matrix = -GROWTH[:, None] * COMPETITION

    def with_disturbance(both, t):
        x, direction = np.exp(both[:4]), both[4:8]
        change = matrix @ (x * direction)
        stretch = direction @ change / (direction @ direction)
        return [*(GROWTH + matrix @ x), *(change - stretch * direction), stretch]

    start = [*np.log([0.3] * 4), 1, 0, 0, 0, 0]
    run = odeint(with_disturbance, start, np.arange(10_001), rtol=1e-7, atol=1e-7)
    assert round(run[-1, -1] / 10_000, 2) == 0.02
    assert np.exp(run[-500:, :4]).max(axis=0).min() > 0.2
    assert "largest Lyapunov exponent 0.02" in text.printed
    assert 100 < np.log(10) / 0.02 < 120
    assert "a little over 100" in text.prose


def test_the_eigenvalues_fill_the_disc(text):
    radius = 0.15 * np.sqrt(300 * 0.25)
    values = np.linalg.eigvals(random_matrix(300, 0.25, 0.15, seed=1))
    distances = abs(values + 1) / radius
    assert distances.max() < 1.1
    assert np.mean(distances < np.sqrt(0.5)) == pytest.approx(0.5, abs=0.05)
    assert values.real.max() > 0
    assert "With 300 species the disc has crossed the line" in text.prose


def test_the_draw_matters_only_near_the_boundary(text):
    reach = np.array([1 + rightmost(random_matrix(100, 1, 1, seed)) for seed in range(1, 21)])
    stable = [np.sum(strength * reach < 1) for strength in (0.08, 0.1, 0.12)]
    assert 20 == stable[0] > stable[1] > stable[2] == 0
    assert "At 0.08 all twenty draws are stable, and at 0.12 none is" in text.prose
    assert rf"$\sigma = {0.15 * np.sqrt(0.25):g}$" in text.prose


def test_feasibility_is_lost_first(text):
    feasible = dict.fromkeys(np.linspace(0.1, 1.4, 14).round(1), 0)
    for radius in feasible:
        for seed in range(50):
            matrix = random_matrix(50, 1, radius / np.sqrt(50), seed)
            state = -np.linalg.inv(matrix).sum(axis=1)
            if (state > 0).all():
                feasible[radius] += 1
                assert rightmost(state[:, None] * matrix) < 0
    assert feasible[0.3] > 25 > feasible[0.5]
    assert "by the radius 0.5, most of the untuned ones have lost it" in text.prose
    assert "every community here that was feasible was also stable" in text.prose


def test_the_crowd_sheds_a_few_species(text):
    matrix = random_matrix(50, 1, 0.1, seed=1)
    run = solve_ivp(lambda t, x: x * (1 + matrix @ x), (0, 500), np.ones(50), rtol=1e-7, atol=1e-12)
    alive = run.y[:, -1] > 1e-6
    remnant = matrix[alive][:, alive]
    state = -np.linalg.inv(remnant).sum(axis=1)
    assert state.min() > 0 > rightmost(state[:, None] * remnant)
    assert 40 < alive.sum() < 50
    assert f"{alive.sum()} of 50 species remain. Is their equilibrium stable? True" in text.printed
    assert f"the radius {0.1 * np.sqrt(50):.2f}" in text.prose


def test_growth_rates_move_the_equilibrium_only_if_the_matrix_is_held(lesson):
    cross = np.array(
        [[1, 1.09, 1.52, 0], [0, 1, 0.44, 1.36], [2.33, 0, 1, 0.47], [1.21, 0.51, 0.35, 1]]
    )
    matrix = -np.diag([1, 0.72, 1.53, 1.27]) @ cross
    assert np.linalg.solve(-cross, -np.ones(4)).min() > 0
    assert np.linalg.solve(matrix, -np.ones(4)).min() < 0
    assert "While capacities and cross terms are held" in lesson("09").prose


def settled(growth, matrix, start):
    return np.exp(log_run(np.array(growth), np.array(matrix), start, np.linspace(0, 3000, 31))[-1])


def test_the_pencil_questions():
    for v in solved("chain_levels", 4):
        matrix = np.array([[-1, -v.b, 0], [v.g, 0, -1], [0, v.h, 0]])
        end = settled([v.a, -v.d, -v.m], matrix, [5, 2, 1])
        assert end == pytest.approx([v.seaweed, v.urchins, v.otters], rel=1e-4)
        assert settled([v.a, -v.d], matrix[:2, :2], [5, 2])[0] == pytest.approx(v.alone)
    for v in solved("two_tests"):
        matrix = -np.array([[1, v.b], [v.c, 1]])
        state = np.linalg.solve(-matrix, [v.r, v.s])
        jacobian = np.diag(state) @ matrix
        assert [*state, jacobian[0, 1]] == pytest.approx([v.first, v.second, v.entry])
        assert (rightmost(jacobian) < 0) == (v.kind == "B")
        assert np.linalg.solve(-matrix, [v.r, v.limit])[1] == pytest.approx(0)
    rng = np.random.default_rng(1)
    for v in solved("random_reef", 4):
        links = (rng.random((v.S, v.S)) < v.C) * rng.normal(0, v.sigma, (v.S, v.S))
        assert rightmost(links) - 1 == pytest.approx(v.edge, abs=0.15 * v.radius)


def test_without_the_top_of_four_levels_the_first_and_third_gain():
    matrix = np.diag([-0.1, 0, 0, 0]) - np.eye(4, k=1) + 0.5 * np.eye(4, k=-1)
    growth = [1, -0.2, -0.1, -0.2]
    before, after = (settled(growth[:n], matrix[:n, :n], np.ones(n)) for n in (4, 3))
    for v in solved("read_a_web"):
        assert v.gainers == sorted(v.order[level] for level in np.flatnonzero(after > before[:3]))
