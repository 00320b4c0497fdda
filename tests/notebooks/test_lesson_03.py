"""The numbers of lesson 03, against closed forms and a solver that the package does not use."""

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp
from scipy.optimize import least_squares
from scipy.special import lambertw

import lvcourse as lv
from lvcourse.checking import catalogue
from lvcourse.checking.figures import drawn
from tests.notebooks.variants import solved

HARES = (0.5, 0.008, 0.008, 0.8)
SLOW = (0.04, 0.04 / 10, 0.04 / 50, 0.04)
FOXES = (0.3, 0.025, 0.0015, 0.2)
DEER = (2.5, 1.4, 1.1, 1.5)


@pytest.fixture
def text(lesson):
    return lesson("03")


def rates(t, state, a, b, g, d):
    x, y = state
    return np.array([x * (a - b * y), y * (g * x - d)])


def solve(system, start, until, **options):
    options |= dict(method="DOP853", rtol=1e-11, atol=1e-11, dense_output=True)
    return solve_ivp(rates, (0, until), start, args=system, **options)


def height(x, y, system=HARES):
    a, b, g, d = system
    u, v = g * x / d, b * y / a
    return d * (u - 1 - np.log(u)) + a * (v - 1 - np.log(v))


def prey_peak(system, start):
    *_, g, d = system
    return -d / g * lambertw(-np.exp(-1 - height(*start, system) / d), -1).real


def small_period(system):
    return 2 * np.pi / np.sqrt(system[0] * system[3])


def period_and_lag(system, start):
    peaks = [lambda t, state, *system, i=i: rates(t, state, *system)[i] for i in (0, 1)]
    for peak in peaks:
        peak.direction = -1
    prey, predators = solve(system, start, 4 * small_period(system), events=peaks).t_events
    period = prey[-1] - prey[-2]
    return period, (predators[-1] - prey[-1]) / period % 1


def test_first_rates_and_first_run(text):
    prey, predators = rates(0, [50, 25], *HARES)
    assert f"gaining {prey:.0f} thousand a year and the lynx losing {-predators:.0f}" in text.prose
    end = solve(HARES, [50, 25], 50).y[:, -1]
    assert end == pytest.approx([71.721463, 152.285191], rel=1e-7)
    assert f"after 50 years: {end.round(2)}" in text.printed


def test_equilibrium_and_eigenvalues(text):
    a, b, g, d = HARES
    assert f"= ({d / g:g}, {a / b:g})" in text.prose
    assert f"There are {a / b:g} thousand" in text.prose
    assert f"Start at ({d / g:g}, {a / b:g})" in text.prose
    assert f"from {a / b:g} to {2 * a / b:g}" in text.prose
    assert f"trace {a - d:.1f}, determinant {-a * d:.1f}" in text.printed
    assert f"0.+{np.sqrt(a * d):.4f}j" in text.printed
    assert f"= {small_period(HARES):.2f}$ years" in text.prose
    assert f"give a period of {small_period(HARES):.2f} years" in text.prose


def test_contours(text):
    level = height(50, 25)
    assert f"at the start {level:.6f}, after 50 years {level:.6f}" in text.printed
    assert f"contour of height {level:.2f}" in text.prose
    assert f"rise to {prey_peak(HARES, [5, 62.5]):.0f} thousand" in text.prose
    assert f"maximum=[{prey_peak(HARES, [50, 25]):.3f}," in text.printed


def test_large_orbits_are_slower_and_lag_less(text):
    period, _ = period_and_lag(HARES, [50, 25])
    assert period == pytest.approx(10.792401, rel=1e-7)
    assert f"$P$ is {period:.2f} years" in text.prose
    assert "found the means, 100 and 62.5" in text.prose
    assert "mean=[100, 62.5]" in text.printed
    periods, lags = np.transpose([period_and_lag(HARES, [x, 62.5]) for x in (101, 250, 500)])
    assert (periods[0], lags[0]) == pytest.approx((small_period(HARES), 0.25), rel=0.01)
    assert periods[0] < periods[1] < 15 < periods[2]
    assert lags[0] > lags[1] > 0.1 > lags[2]


def test_the_capacity_form(text):
    period, lag = period_and_lag(SLOW, [10, 2])
    path, short = solve(SLOW, [10, 2], period).sol, small_period(SLOW)
    wrong, right = (quad(lambda t: path(t)[0], 0, span)[0] / span for span in (short, period))
    peak = prey_peak(SLOW, [10, 2])
    assert (period, peak) == pytest.approx((201.770995, 200.34458), rel=1e-7)
    assert f"They reach {peak:.0f}." in text.prose
    assert f"{short:.2f} years, gives a mean of {wrong:.2f} instead of {right:.0f}" in text.prose
    assert f"is {period:.2f}. The lag, too, is {lag:.3f} of a cycle rather than 0.25" in text.prose
    assert f"lag {lag:.3f} cycles" in text.printed
    for span, mean in [(short, wrong), (period, right)]:
        assert f"mean over {span:.2f} years: {mean:.2f}" in text.printed


def test_the_practice_runs(text):
    misses = []
    for system, start in [(FOXES, [40, 10]), (FOXES, [150, 12]), (DEER, [1, 0.5])]:
        a, b, g, d = system
        period, estimate = period_and_lag(system, start)[0], small_period(system)
        assert (
            f"centre at ({d / g:.4g}, {a / b:.4g}), start {start}: estimate {estimate:.2f}, "
            f"period {period:.2f}, prey peak {prey_peak(system, start):.2f}"
        ) in text.printed
        assert f"| {a} | {b} | {g} | {d} | {tuple(start)} |" in text.prose
        misses.append(period - estimate)
    assert np.argmin(misses) == 1
    assert f"its {prey_peak(FOXES, [150, 12]):.0f} prey are already the peak" in text.prose


@pytest.mark.parametrize("step", [0.02, 0.25])
def test_euler_climbs_at_every_step_and_the_symplectic_error_does_not_build_up(step):
    a, b, g, d = HARES
    euler, symplectic = [np.array([50.0, 25.0])], [(50, 25)]
    for _ in range(round(30 / step)):
        euler.append(euler[-1] + step * rates(0, euler[-1], *HARES))
    for _ in range(round(300 / step)):
        x, y = symplectic[-1]
        x *= np.exp(step * (a - b * y))
        symplectic.append((x, y * np.exp(step * (g * x - d))))
    assert (np.diff(height(*np.transpose(euler))) > 0).all()
    early, *_, late = np.array_split(height(*np.transpose(symplectic)), 10)
    assert (late.min(), late.max()) == pytest.approx((early.min(), early.max()), rel=0.01)


def test_the_default_solver_drifts_and_a_tight_one_does_not(text):
    def drift(**options):
        path = solve_ivp(rates, (0, 300), [50, 25], args=HARES, **options).y
        return abs(height(*path) / height(50, 25) - 1).max()

    assert "about 0.1% in each step" in text.prose
    assert drift() == drift(rtol=0.001) > 0.1
    assert "`rtol=1e-10, atol=1e-10`" in text.prose
    assert drift(rtol=1e-10, atol=1e-10) < 1e-6


def test_the_scale_moves_the_fitted_peaks_but_not_the_period_or_the_centre(text):
    pelts = lv.dataset("hare_lynx")
    peaks, births = [], []
    for scale, reference, start in [
        ("log", (0.540159, 0.0271654, 0.0236946, 0.796386), [34.6024, 5.84451]),
        ("linear", (0.481199, 0.0248318, 0.0275330, 0.926018), [34.9143, 3.86187]),
    ]:
        a, b, g, d = reference
        period, _ = period_and_lag(reference, start)
        peaks.append(solve(reference, start, 11).sol(np.linspace(0, 11, 1000))[1].max())
        births.append(g / b)
        assert f"{scale}: a = {a:.2f}, b = {b:.3f}, g = {g:.3f}, d = {d:.2f}" in text.printed
        assert f"period {period:.1f} years, lynx peak {peaks[-1]:.0f}" in text.printed
        assert period == pytest.approx(10.35, rel=0.01)
        assert [d / g, a / b] == pytest.approx(pelts.mean().tolist(), rel=0.05)
    first, second = pelts.lynx.loc[:1909].max(), pelts.lynx.loc[1910:].max()
    assert peaks[0] < second < peaks[1] < first
    assert f"at {peaks[1]:.0f} thousand instead of {peaks[0]:.0f}" in text.prose
    assert f"the record's {first:.0f} and {second:.0f}" in text.prose
    assert "the record, ({:.1f}, {:.1f})".format(*pelts.mean()) in text.prose
    assert "make it {:.1f} and {:.1f}".format(*births) in text.prose


@pytest.mark.parametrize("death", [0.05, 5])
def test_a_larger_orbit_is_slower_and_lags_less_at_other_death_rates_too(death):
    system = (0.5, 0.5, death, death)
    periods, lags = np.transpose([period_and_lag(system, [x, 1]) for x in (1.02, 1.2, 1.5)])
    assert small_period(system) < periods[0] < periods[1] < periods[2]
    assert 0.25 > lags[0] > lags[1] > lags[2]


def test_the_sign_of_the_death_term_is_named():
    def wrong_sign(x, y, growth, hidden, attack, meals, death):
        eaten = attack * (1 - hidden) * x * y
        return growth * x - eaten, eaten / meals + death * y

    def two_mistakes(x, y, growth, hidden, attack, meals, death):
        return wrong_sign(x, y, growth, 0, attack, meals, death)

    message = "Your predators grow when prey are absent: check the sign of the death term."
    assert lv.check("predator_prey_rates", wrong_sign).message == message
    # A reply names one mistake. Mending it leaves wrong_sign.
    assert "if `hidden` were 0" in lv.check("predator_prey_rates", two_mistakes).message


@pytest.mark.parametrize("size", [1e-4, 1e-8])
def test_nudging_to_one_side_is_accepted(size):
    def one_sided(rates, state):
        rows = [(rates(0, state + nudge) - rates(0, state)) / size for nudge in size * np.eye(2)]
        return np.roots([1, -np.trace(rows), np.linalg.det(rows)])

    assert lv.check("nudged_eigenvalues", one_sided).passed


def test_the_usual_programming_mistakes_in_nudging_are_named():
    def changes(rates, state):
        return np.array([rates(0, state + nudge) - rates(0, state) for nudge in 1e-6 * np.eye(2)])

    def undivided(rates, state):
        return np.linalg.eigvals(changes(rates, state))

    def real_root(rates, state):
        J = changes(rates, state) / 1e-6
        with np.errstate(invalid="ignore"):
            root = np.sqrt(np.trace(J) ** 2 - 4 * np.linalg.det(J))
        return (np.trace(J) + root) / 2, (np.trace(J) - root) / 2

    assert "divide by the nudge" in lv.check("nudged_eigenvalues", undivided).message
    assert "Add `0j`" in lv.check("nudged_eigenvalues", real_root).message


def test_the_fewest_lynx_bring_the_hares_exactly_to_the_limit():
    forest = lv.givens("fewest_lynx")
    system = a, b, g, d = forest.a, forest.b, forest.g, forest.d
    spare = height(forest.limit, a / b, system) - height(forest.hares, a / b, system)
    lynx = -a / b * lambertw(-np.exp(-1 - spare / a)).real
    hares = solve(system, [forest.hares, lynx], 20).sol(np.linspace(0, 20, 4000))[0]
    assert hares.max() == pytest.approx(forest.limit, rel=1e-4)
    assert lv.check("fewest_lynx", lynx).passed


def test_a_symplectic_step_must_still_be_short(text):
    def stays_bounded(step):
        x, y = np.log([50, 25])
        for _ in range(3000):
            x += step * (0.5 - 0.008 * np.exp(y))
            y += step * (0.008 * np.exp(x) - 0.8)
            if max(abs(x), abs(y)) > 50:
                return False
        return True

    assert stays_bounded(0.25) and not stays_bounded(2)
    assert "With a step of two years, the computed populations soon become absurdly" in text.prose


def test_the_table_of_slopes(text):
    (_, gain), (loss, _) = (rates(0, state, *HARES) for state in ([101, 62.5], [100, 63.5]))
    assert f"| $0$ | ${loss:.1f}$ |" in text.prose and f"| ${gain:.1f}$ | $0$ |" in text.prose
    assert f"gain {gain:.1f} thousand a year" in text.prose
    assert rf"\pm {np.linalg.eigvals([[0, loss], [gain, 0]]).imag.max():.2f}\,i" in text.prose


@pytest.mark.parametrize("guess", [(0.4, 0.02, 0.03, 1.1), (0.8, 0.04, 0.015, 0.5)])
def test_the_fit_to_the_pelts_is_found_from_other_guesses(guess):
    pelts = lv.dataset("hare_lynx").to_numpy()

    def gaps(logs):
        *system, x, y = np.exp(logs)
        run = solve_ivp(rates, (0, 20), [x, y], "LSODA", range(21), args=system, rtol=1e-7)
        return np.log(run.y.T / pelts).ravel()

    found = np.exp(least_squares(gaps, np.log([*guess, 30, 4]), diff_step=1e-4).x[:4])
    assert found == pytest.approx([0.540159, 0.0271654, 0.0236946, 0.796386], rel=0.01)


def means(system, start):
    period, _ = period_and_lag(system, start)
    return solve(system, start, period).sol(np.linspace(0, period, 2000)[1:]).mean(axis=1)


def test_the_greenhouse_s_plane_has_the_model_s_own_arrows():
    for q in solved("greenhouse_mites", 4):
        system = (q.a, q.b, q.b / q.n, q.d)
        panels = drawn(vars(q), catalogue.find("greenhouse_mites").figure).axes
        fitting = [
            ax.get_title()
            for ax in panels
            for arrows in ax.collections
            if (np.sign(rates(0, [arrows.X, arrows.Y], *system)) == [arrows.U, arrows.V]).all()
        ]
        assert fitting == [q.plane]
        assert rates(0, [q.better, q.predators], q.a, q.b, 2 * q.b / q.n, q.d) == pytest.approx(0)


def test_the_rates_read_from_two_records_give_their_period():
    for q in solved("predator_or_prey", 3):
        system, start = (q.growth, q.growth, q.gain, q.d), [1.01 * q.level, 1]
        assert period_and_lag(system, start) == pytest.approx((q.period, 0.25), rel=0.02)


def test_trapping_foxes_changes_only_the_mean_of_the_rabbits():
    for q in solved("trapping_foxes", 3):
        system, start = (q.a, q.b, q.g, q.d), [q.rabbits, 1.3 * q.foxes]
        assert means(system, start) == pytest.approx([q.rabbits, q.foxes], rel=0.001)
        assert means((*system[:3], q.d + q.h), start) == pytest.approx([q.more, q.same], rel=0.001)
        rising = tuple(rates(0, [q.x, q.y], *system) > 0)
        assert q.way == {(1, 1): "A", (1, 0): "B", (0, 1): "C", (0, 0): "D"}[rising]


def test_the_four_slopes_have_the_stated_eigenvalues():
    for q in solved("four_slopes"):
        found = max(np.linalg.eigvals([[q.p, -q.q], [q.w, -q.s]]), key=np.imag)
        assert found == pytest.approx(complex(q.real, q.omega))
