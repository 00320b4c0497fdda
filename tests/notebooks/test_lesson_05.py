"""The numbers in lesson 05, from closed forms and from SciPy alone."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import least_squares

import lvcourse as lv
from tests.notebooks.variants import solved

GROWTH, CAPACITY = np.array([1, 0.8]), np.array([100, 80])
COUNTS = lv.dataset("paramecium")
MIXED = COUNTS[["aurelia_mixed", "caudatum_mixed"]]


@pytest.fixture
def says(lesson):
    def check(*phrases, where="prose"):
        for phrase in phrases:
            assert phrase in getattr(lesson("05"), where)

    return check


def follow(cross, start, times, growth=GROWTH, capacity=CAPACITY):
    matrix = np.array([[1, cross[0]], [cross[1], 1]])

    def per_head(t, logs):
        return growth * (1 - matrix @ np.exp(logs) / capacity)

    run = solve_ivp(per_head, (0, times[-1]), np.log(start), "DOP853", times, rtol=1e-9, atol=1e-9)
    return np.exp(run.y.T)


def winner(cross, start, **model):
    return follow(cross, start, [400], **model)[-1].argmax()


@pytest.fixture(scope="module")
def alone():
    def fitted(column):
        seen = COUNTS[column].dropna()
        t = seen.index.to_numpy()

        def gaps(p):
            return p[1] / (1 + (p[1] / p[2] - 1) * np.exp(-p[0] * t)) - seen.to_numpy()

        return least_squares(gaps, [0.8, seen.max(), 2]).x[:2]

    growth, capacity = np.transpose([fitted("aurelia_alone"), fitted("caudatum_alone")])
    return dict(growth=growth, capacity=capacity)


def gaps_to_mixture(p, alone, last=25):
    table = MIXED.loc[:last]
    gaps = follow(p[:2], p[2:], table.index.to_numpy(), **alone) - table.to_numpy()
    return gaps[np.isfinite(gaps)]


@pytest.fixture(scope="module")
def fits(alone):
    guess = [2.5, 0.4, 3, 1]
    return {
        last: least_squares(gaps_to_mixture, guess, bounds=(0, 10), args=(alone, last)).x
        for last in (25, 12)
    }


def test_the_counts(says):
    caudatum = MIXED["caudatum_mixed"]
    says(
        f"peaks at {caudatum.max():.0f} on day {caudatum.idxmax()}",
        f"by day 25 it is down to {caudatum[25]:.0f}",
        "not gone",
    )
    assert MIXED.loc[0].tolist() == [2, 2]
    assert MIXED["aurelia_mixed"].idxmax() == 14
    says("the two of each", "after day 14")


def test_the_rates_by_hand(says):
    state = np.array([50, 20])
    change = GROWTH * state * (1 - np.array([[1, 0.5], [0.6, 1]]) @ state / CAPACITY)
    says("gains {:.0f} a day and the second {:.0f}".format(*change))


def test_the_crossings(says):
    node = np.linalg.solve([[1, 0.5], [0.6, 1]], CAPACITY)
    saddle = np.linalg.solve([[1, 1.5], [1.2, 1]], CAPACITY)
    assert node == pytest.approx([85.714286, 28.571429])
    assert follow((0.5, 0.6), [2, 2], [400])[-1] == pytest.approx(node)
    says("stable node at ({:.3g}, {:.3g})".format(*node), where="printed")
    says("saddle at $({:.0f}, {:.0f})$".format(*saddle))


def test_the_thresholds(says):
    says(f"K_1/K_2 = {100 / 80}$", f"K_2/K_1 = {80 / 100}$", "at $c_{21} = 0.8$")
    for cross, invader, start in [((1.25, 0.6), 0, [1e-6, 80]), ((0.5, 0.8), 1, [100, 1e-6])]:
        for factor in (0.98, 1.02):
            nudged = np.multiply(cross, factor)
            assert (follow(nudged, start, [50])[-1, invader] > 1e-6) == (factor < 1)


@pytest.mark.parametrize(
    ("cross", "winners", "name"),
    [
        ((0.5, 1.2), [0, 0], "first wins"),
        ((1.5, 0.6), [1, 1], "second wins"),
        ((1.5, 1.2), [0, 1], "start decides"),
    ],
)
def test_the_outcomes(says, cross, winners, name):
    assert [winner(cross, start) for start in ([10, 10], [2, 40])] == winners
    first, second = GROWTH * (1 - np.multiply(cross, CAPACITY[::-1]) / CAPACITY)
    says(f"c21 = {cross[1]}: {first:+.1f} and {second:+.1f} a day, {name}", where="printed")


def test_the_race(says):
    assert winner((1.5, 1.2), [40, 60]) == 0
    assert [winner((1.5, 1.2), [10, y]) for y in (23, 24)] == [0, 1]
    assert [winner((1.5, 1.2), [10, 10], growth=np.array([1, r])) for r in (1.8, 1.85)] == [0, 1]
    assert follow((1.5, 1.2), [10, 24], [7, 21]) == pytest.approx(np.tile([25, 50], (2, 1)), abs=5)
    says("loses from $(40, 60)$", "It takes 24,", "from 1.85 it wins", "for weeks")


def test_the_fits_fall_on_both_sides_of_the_threshold(says, alone, fits):
    ratio = alone["capacity"][0] / alone["capacity"][1]
    assert fits[25][:2] == pytest.approx([2.9776, 0.42043], rel=1e-3)
    assert fits[12][:2] == pytest.approx([2.3464, 0.44242], rel=1e-3)
    assert min(fits[25][1], fits[12][1]) > 1 / ratio
    says(
        f"at {fits[12][0]:.2f}, below the threshold of {ratio:.2f}",
        f"at {fits[25][0]:.2f}, above the threshold",
        "best fit, ({:.2f}, {:.2f})".format(*fits[25]),
    )
    says(*("c12 = {:.2f}, c21 = {:.2f}".format(*p) for p in fits.values()), where="printed")


def test_the_fitted_winner_depends_on_the_start(says, alone, fits):
    assert [winner(p[:2], p[2:], **alone) for p in fits.values()] == [0, 0]
    assert [winner(p[:2], [2, 2], **alone) for p in fits.values()] == [1, 0]
    assert all(p[2] > 3 * p[3] for p in fits.values())
    says("far more *aurelia* than *caudatum*", "The fit to all the days now picks the wrong winner")


def test_three_outcomes_fit_almost_alike(says, alone, fits):
    pairs = np.array([(2.45, 0.36), (2.98, 0.42), (2.60, 0.38)])
    invades = pairs < alone["capacity"] / alone["capacity"][::-1]
    assert invades.tolist() == [[True, True], [False, False], [True, False]]
    misses = [np.mean(gaps_to_mixture([*c, *fits[25][2:]], alone) ** 2) ** 0.5 for c in pairs]
    says("The misses are {:.0f}, {:.0f} and {:.0f} individuals".format(*misses), "(2.60, 0.38)")
    says("c12 = 2.45, c21 = 0.36. Outcome: coexistence.", where="printed")


def fit_alone(name, scale, start=None):
    counts = COUNTS[f"{name}_alone"].dropna()

    def misses(unknowns):
        r, capacity, x0 = *unknowns[:2], start or unknowns[2]
        curve = capacity / (1 + (capacity / x0 - 1) * np.exp(-r * counts.index.to_numpy()))
        return scale(curve) - scale(counts.to_numpy())

    return least_squares(misses, [0.8, 300, 2]).x[:2]


def test_the_table_cannot_rank_the_growth_rates(says):
    ways = [(np.asarray, None), (np.asarray, 2), (np.log, None)]
    rates = {name: [fit_alone(name, *way)[0] for way in ways] for name in ("aurelia", "caudatum")}
    assert np.greater(*rates.values()).tolist() == [False, True, True]
    for name, (_, counted, by_logs) in rates.items():
        line = f"{name}: r = {counted:.2f} from the counted start, {by_logs:.2f} by logs"
        says(line, where="printed")


@pytest.mark.parametrize(
    ("last", "invades", "name"), [(25, 0, "start decides"), (12, 2, "coexistence")]
)
def test_the_log_scale_gives_other_outcomes(says, last, invades, name):
    growth, capacity = np.transpose([fit_alone(one, np.log) for one in ("aurelia", "caudatum")])
    counts = MIXED.loc[:last].to_numpy()

    def misses(p):
        curve = follow(p[:2], p[2:], np.arange(last + 1), growth, capacity)
        return np.nan_to_num(np.log(curve / counts)).ravel()

    cross = least_squares(misses, [2.5, 0.4, 2, 2], diff_step=1e-5).x[:2]
    assert sum(cross < capacity / capacity[::-1]) == invades
    says(f"Days 0 to {last}, log scale: {name}", where="printed")


@pytest.mark.parametrize(
    ("r2", "left", "name"),
    [(0.5, [1, 0], "first wins"), (0.8, [1, 1], "coexistence"), (2.5, [0, 1], "second wins")],
)
def test_with_the_effects_held_the_growth_rates_decide(says, r2, left, name):
    effects = np.array([[0.01, 0.005], [0.006, 0.01]])
    run = solve_ivp(lambda t, x: x * ([1, r2] - effects @ x), (0, 500), [5, 5], rtol=1e-8)
    assert (run.y[:, -1] > 0.01).tolist() == left
    says(f"r2 = {r2}: {name}", where="printed")
    shares = effects / [[1], [r2]]  # Of species i's capacity, used by one of species j.
    assert [shares[0, 1] < shares[1, 1], shares[1, 0] < shares[0, 0]] == left
    says("with crowding measured as a share of the capacity")


def test_equal_growth_rates_make_the_separatrix_straight():
    for x in (1, 10, 60):
        assert [winner((1.5, 1.2), [x, k * x], growth=np.ones(2)) for k in (1.98, 2.02)] == [0, 1]


@pytest.mark.parametrize("guess", [[1, 0.1, 2, 2], [4, 0.8, 2, 2]])
def test_other_guesses_find_no_better_fit(alone, fits, guess):
    for last, best in fits.items():
        other = least_squares(gaps_to_mixture, guess, bounds=(0, 10), args=(alone, last), ftol=1e-5)
        assert other.cost > 0.999 * np.sum(gaps_to_mixture(best, alone, last) ** 2) / 2


def test_weak_help_settles_and_strong_help_runs_away(says):
    says("it is at $({:.0f}, {:.0f})$".format(*follow((-0.5, -0.25), [2, 2], [100])[-1]))
    assert follow((-1, -1), [2, 2], [6, 12])[-1].min() > 10 * CAPACITY.max()


def outcome_of_runs(cross, capacity):
    """Add a few of each species to the other, and see who is left."""
    ends = [
        follow(cross, capacity * start, [300], capacity=capacity)[-1]
        for start in ([1e-3, 1], [1, 1e-3])
    ]
    return {(True, False): "A", (False, True): "B", (True, True): "C", (False, False): "D"}[
        ends[0][0] > 1, ends[1][1] > 1
    ]


@pytest.mark.parametrize("name", ["two_barnacles", "two_lines", "two_invasions"])
def test_the_outcomes_of_the_pencil_questions(name):
    for q in solved(name, 6):
        assert q.outcome == outcome_of_runs((q.c12, q.c21), np.array([q.K1, q.K2]))


def test_the_crossings_of_the_pencil_questions():
    for q in solved("two_barnacles"):
        assert np.linalg.solve([[1, q.c12], [q.c21, 1]], [q.K1, q.K2]) == pytest.approx(
            [q.first, q.second]
        )
    for q in solved("ants_and_aphids", 4):
        end = follow((-q.m, -q.n), [2, 2], [100], capacity=np.array([q.K1, q.K2]))[-1]
        assert end == pytest.approx([q.ants, q.aphids])
        assert np.linalg.det([[1, -q.limit], [-q.n, 1]]) == pytest.approx(0)


def test_the_invasion_rates_of_the_beetles():
    for q in solved("two_invasions", 4):
        model = dict(growth=np.array([q.r1, q.r2]), capacity=np.array([q.K1, q.K2]))
        first = follow((q.c12, q.c21), [1e-6, q.K2], [1], **model)[-1, 0]
        second = follow((q.c12, q.c21), [q.K1, 1e-6], [1], **model)[-1, 1]
        assert np.log([first / 1e-6, second / 1e-6]) == pytest.approx([q.first, q.second], rel=1e-4)
