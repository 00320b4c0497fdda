"""The numbers of lesson 04, against closed forms and a solver that the package does not use."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

import lvcourse as lv
from tests.notebooks.variants import solved


@pytest.fixture
def text(lesson):
    return lesson("04")


def limited(a, b, g, d, capacity, w=0):
    def rates(t, state):
        x, y = state
        return np.array([x * (a - a * x / capacity - b * y), y * (g * x - d - w * y)])

    return rates


def full(capacity, w=0):
    def rates(t, state):
        x, y = state
        eaten = x / (1 + x)
        return np.array([x * (1 - x / capacity) - eaten * y, y * (eaten - 0.5 - w * y)])

    return rates


def jacobian(rates, state):
    """Differentiate by a complex step, which is exact to rounding and needs no algebra."""
    return np.transpose([rates(0, state + 1e-20j * nudge).imag for nudge in np.eye(2)]) / 1e-20


def eigenvalues(rates, state):
    return np.sort(np.real_if_close(np.linalg.eigvals(jacobian(rates, state))))


def solve(rates, start, until):
    options = dict(method="DOP853", rtol=1e-9, atol=1e-12, dense_output=True)
    return solve_ivp(rates, (0, until), start, **options).sol


def fast_jacobian(capacity):
    return jacobian(limited(48, 1, 1, 50, capacity), [50, 48 * (1 - 50 / capacity)])


def test_the_deer_settle_at_a_stable_spiral(text):
    deer = limited(2.5, 1.4, 1.1, 1.5, 2)
    assert "$a = 2.5$, $b = 1.4$, $g = 1.1$ and $d = 1.5$" in text.prose
    assert f"here {1 / 2} per dozen" in text.prose
    for start in ([1, 5], [5, 1]):
        x, y = solve(deer, start, 30)(30)
        assert (x, y) == pytest.approx((1.363636, 0.568182), abs=1e-6)
        assert f"both are at ({x:.4f}, {y:.4f})" in text.prose
    root = eigenvalues(deer, [x, y])[1]
    assert root == pytest.approx(-0.852273 + 0.683237j, abs=1e-6)
    assert rf"${root.real:.3f} \pm {root.imag:.3f}i$" in text.prose
    assert f"e^{{{root.real:.3f}t}}" in text.prose
    assert f"{root:.4f}" in text.printed
    assert eigenvalues(deer, [2, 0]) == pytest.approx([-2.5, 1.1 * 2 - 1.5])


def test_the_peak_without_a_limit(text):
    deer = solve(limited(2.5, 1.4, 1.1, 1.5, np.inf), [1, 0.5], 4)(np.linspace(0, 4, 400))[0]
    assert f"the deer peaked at {deer.max():.1f} dozen" in text.prose


def test_crowding_keeps_the_trace_negative_and_the_determinant_positive():
    for a, b, g, d, spare, w in np.random.default_rng(4).uniform(0.2, 3, (20, 6)):
        capacity = d / g + spare
        x, y = np.linalg.solve([[a / capacity, b], [g, -w]], [a, d])
        J = jacobian(limited(a, b, g, d, capacity, w), [x, y])
        assert np.trace(J) == pytest.approx(-a * x / capacity - w * y)
        assert np.linalg.det(J) == pytest.approx((a * w / capacity + b * g) * x * y)


def test_the_trace_the_determinant_and_the_falling_height():
    for a, b, g, d, spare, x, y in np.random.default_rng(4).uniform(0.2, 3, (20, 7)):
        capacity = d / g + spare
        rates = limited(a, b, g, d, capacity)
        rest = np.array([d / g, a / b * (1 - d / (g * capacity))])
        J = jacobian(rates, rest)
        assert rates(0, rest) == pytest.approx([0, 0], abs=1e-12)
        assert np.trace(J) == pytest.approx(-a * rest[0] / capacity)
        assert np.linalg.det(J) == pytest.approx(b * g * rest.prod())
        slope = [g, b] * (1 - rest / [x, y])
        assert slope @ rates(0, [x, y]) == pytest.approx(-a * g / capacity * (x - rest[0]) ** 2)


def test_the_borders_of_the_map(text):
    assert "At $-2$, 0 and 2: stable node, stable spiral, unstable spiral, unstable" in text.prose
    for trace in (-2.1, -1.9, -0.1, 0.1, 1.9, 2.1):
        roots = np.roots([1, -trace, 1])
        assert (roots.real.max() < 0, roots.imag.any()) == (trace < 0, abs(trace) < 2)


def test_the_two_thresholds(text):
    def discriminant(capacity):
        J = fast_jacobian(capacity)
        return np.trace(J) ** 2 - 4 * np.linalg.det(J)

    first = brentq(lambda capacity: np.linalg.det(fast_jacobian(capacity)), 40, 100)
    second = brentq(discriminant, 51, 100)
    assert f"by hand: {first:.1f} and {second:.1f}" in text.printed
    assert f"transcritical at {first:.6g}, node-spiral at {second:.6g}" in text.printed
    assert f"stable below $K = {first:.0f}$. There it meets coexistence" in text.prose
    assert f"second capacity, $K_2 = {second:.0f}$" in text.prose
    assert 'the label says "degenerate"' in text.prose
    border = lv.PredatorPrey(
        prey_growth=48, predation=1, predator_gain=1, predator_death=50, prey_capacity=50
    )
    assert lv.equilibria(border)[-1].kind == "degenerate"


def test_a_young_spiral_fades_before_it_turns(text):
    root = np.sort(np.linalg.eigvals(fast_jacobian(62)))[1]
    turn = 2 * np.pi / root.imag
    assert rf"${root.real:.1f} \pm {root.imag:.1f}i$" in text.prose
    assert f"One turn takes {turn:.2f} years" in text.prose
    assert "more than 100,000 times smaller" in text.prose
    assert 1e5 < np.exp(-root.real * turn) < 1e6


def test_crowded_predators(text):
    system = a, b, g, d, capacity, w = 10, 1e-6, 0.05, 0.2, 1000, 0.5
    rates = limited(*system)
    node = np.array([capacity * (a * w + b * d), a * (g * capacity - d)])
    node /= a * w + b * g * capacity
    assert node == pytest.approx([999.990040, 99.599004], abs=1e-6)
    fast, slow = eigenvalues(rates, node)
    assert (slow, fast) == pytest.approx((-10.000026, -49.799377), abs=1e-6)
    assert f"stable node at ({node[0]:.2f}, {node[1]:.3f})" in text.printed
    assert f"{fast:.3f}" in text.printed
    assert round(fast / slow) == 5
    assert f"five times as fast as the prey (eigenvalues ${fast:.1f}$ and ${slow:.1f}$)" in (
        text.prose
    )
    assert f"2/{-fast:.1f} = {-2 / fast:.2f}$ years" in text.prose
    for start in ([10, 2], [900, 2], 0.9 * node, 1.25 * node):
        assert solve(rates, start, 1)(1) == pytest.approx(node, rel=0.01)


def test_the_cost_of_stiffness(text):
    rates = limited(10, 1e-6, 0.05, 0.2, 1000, 0.5)
    explicit, switching = (
        solve_ivp(rates, (0, 1000), [10, 2], method=method) for method in ("RK45", "LSODA")
    )
    assert "about 110,000 times, and LSODA about 140" in text.prose
    assert explicit.nfev == pytest.approx(110_000, rel=0.05)
    assert switching.nfev == pytest.approx(140, rel=0.2)
    assert f"near {np.diff(explicit.t).mean():.2f} years" in text.prose
    assert "first year with about a hundred evaluations" in text.prose
    for method in ("RK45", "LSODA"):
        assert round(solve_ivp(rates, (0, 1), [10, 2], method=method).nfev, -2) == 100


def test_the_hopf_point(text):
    assert r"\frac{K - 3}{2K}" in text.prose
    for capacity, kind in [(1.1, "stable node"), (2.9, "stable spiral"), (3.1, "unstable spiral")]:
        rest = [1, 2 * (1 - 1 / capacity)]
        J = jacobian(full(capacity), rest)
        assert full(capacity)(0, rest) == pytest.approx([0, 0], abs=1e-12)
        assert np.trace(J) == pytest.approx((capacity - 3) / (2 * capacity))
        assert np.linalg.det(J) == pytest.approx(rest[1] / 8)
        assert f"K = {capacity}: {kind} at (1, {rest[1]:.3g})" in text.printed
    assert "transcritical bifurcation at $K = 1$" in text.prose
    assert eigenvalues(full(1), [1, 0]) == pytest.approx([-1, 0])


def test_enrichment_deepens_the_troughs_of_one_limit_cycle(text):
    def late_prey(capacity, start):
        return solve(full(capacity), start, 200)(np.linspace(110, 200, 4500))[0]

    modest, rich = late_prey(4, [1.1, 1.4]), late_prey(6, [1.1, 1.4])
    assert late_prey(4, [5.5, 2]).min() == pytest.approx(modest.min(), rel=1e-3)
    assert f"sink from {modest.min():.2f} to {rich.min():.3f}" in text.prose
    assert rich.max() > modest.max() and rich.mean() > 1.3 * modest.mean()
    assert "peaks are higher, and so is their mean" in text.prose


def test_the_safe_range_of_the_pond_ends_where_the_trace_vanishes():
    pond = lv.givens("safe_enrichment")

    def rates(t, state, capacity):
        x, y = state
        eaten = pond.p * x / (pond.m + x)
        return np.array(
            [pond.a * x * (1 - x / capacity) - eaten * y, y * (pond.f * eaten - pond.d)]
        )

    def trace(capacity):
        fleas = brentq(lambda y: rates(0, [algae, y], capacity)[0], 0, 100)
        return np.trace(jacobian(lambda t, state: rates(t, state, capacity), [algae, fleas]))

    algae = brentq(lambda x: rates(0, [x, 1], 1)[1], 0, 100)
    assert lv.check("safe_enrichment", [algae, brentq(trace, 1.01 * algae, 100)]).passed


def test_the_crowding_that_tames_the_paradox():
    def trace(w):
        x = brentq(lambda x: full(8, w)(0, [x, (1 + x) * (1 - x / 8)])[1], 0.5, 7)
        return np.trace(jacobian(full(8, w), [x, (1 + x) * (1 - x / 8)]))

    assert round(brentq(trace, 0.01, 0.1), 3) == 0.085


def test_limit_cycles_come_before_stiffness(lesson):
    prose = lesson("04").prose
    terms = ["**type II**", "**limit cycle**", "**paradox of enrichment**", "**stiff**"]
    assert sorted(terms, key=prose.index) == terms


def test_a_large_capacity_still_ends_the_cycle():
    end = solve(limited(2.5, 1.4, 1.1, 1.5, 10), [1, 0.5], 80)(80)
    assert end == pytest.approx([1.5 / 1.1, 2.5 / 1.4 * (1 - 1.5 / 11)], rel=1e-4)


def test_removing_the_units_leaves_the_lessons_model():
    a, p, m = 2, 5, 30
    e, d, capacity = a / p, a / 2, 4 * m

    def with_units(t, state):
        x, y = state
        return [a * x * (1 - x / capacity) - p * x * y / (m + x), y * (e * p * x / (m + x) - d)]

    units = np.array([m, a * m / p])
    assert solve(with_units, units, 10 / a)(10 / a) / units == pytest.approx(
        solve(full(4), [1, 1], 10)(10)
    )


def test_the_voles_and_owls_are_at_rest():
    for q in solved("fertilised_voles"):
        for capacity, state in [
            (q.K, [q.voles, q.owls]),
            (2 * q.K, [q.new_voles, q.new_owls]),
            (q.poorest, [q.poorest, 1e-12]),
        ]:
            assert limited(q.a, q.b, q.g, q.d, capacity)(0, state) / state == pytest.approx(
                [0, 0], abs=1e-9
            )
        assert q.rate(x=3, y=7) == pytest.approx(limited(q.a, q.b, q.g, q.d, q.K)(0, [3, 7])[0])


def test_the_plane_that_is_read():
    for q in solved("sloping_nullcline"):
        point = [q.upright + (-20 if q.region % 2 else 10), q.top * (0.12 if q.region < 2 else 1.1)]
        prey, predators = limited(q.a, q.attack, q.g, q.death, q.capacity)(0, point)
        assert q.motion == "ABCD"[2 * (prey < 0) + (predators < 0)]
        diseased = limited(q.a, q.attack, q.g, 3 * q.death, q.capacity)
        assert solve(diseased, point, 60)(60)[0] == pytest.approx(q.settled, rel=1e-3)


def test_the_rule_of_the_hump_agrees_with_the_eigenvalues():
    def growth(q, capacity):
        def rates(t, state):
            x, y = state
            return np.array(
                [x * (1 - x / capacity) - x * y / (q.m + x), y * (q.p * x / (q.m + x) - q.d)]
            )

        rest = [q.level, (q.m + q.level) * (1 - q.level / capacity)]
        assert rates(0, rest) == pytest.approx([0, 0], abs=1e-9)
        return eigenvalues(rates, rest).real.max()

    for q in solved("grazers_hump"):
        assert q.fate == ("B" if growth(q, q.K) > 0 else "C")
        assert growth(q, q.onset) == pytest.approx(0, abs=1e-9)


def test_the_reef_against_its_eigenvalues():
    for q in solved("kind_of_coexistence"):
        rates = limited(q.a, q.b, q.g, q.d, q.a / q.s)
        roots = eigenvalues(rates, [q.fish, q.hunters])
        assert (roots.sum(), roots.prod()) == pytest.approx((q.trace, q.determinant))
        assert q.kind == ("A" if roots.imag.any() else "D")
        assert eigenvalues(rates, [q.a / q.s, 0])[1] == pytest.approx(q.invasion)


@pytest.mark.parametrize(
    ("trace", "determinant", "follows"), [(0, 8, ""), (-3, 0, ""), (3, -8, "B"), (3, 8, "C")]
)
def test_no_kind_follows_from_a_border_between_kinds(trace, determinant, follows):
    def outcome(letter):
        answer = [..., ..., trace, determinant, letter, ...]
        return lv.check("kind_of_coexistence", answer).parts[4].outcome

    assert "".join(letter for letter in "ABCD" if outcome(letter) == "follows on") == follows
