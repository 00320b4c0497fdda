"""Lesson 14's numbers, from closed forms and from plain SciPy runs that share no code with it."""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import odeint
from scipy.optimize import least_squares, minimize
from scipy.special import lambertw

import lvcourse as lv
from tests.notebooks.sheets import sheet_says, solved

IN_BED = lv.dataset("influenza")["in_bed"].to_numpy()


@pytest.fixture
def says(lesson):
    def check(*phrases):
        text = lesson("14").prose + lesson("14").printed
        assert [phrase for phrase in phrases if phrase not in text] == []

    return check


def final_size(R0, s=1.0, i=0.0):
    return s + lambertw(-R0 * s * np.exp(-R0 * (s + i))).real / R0


def shares(start, times, beta, gamma, births=0.0, vaccinated=0.0):
    def rates(logs, t):
        s, i = np.exp(logs)
        return [births * (1 - vaccinated) / s - beta * i - births, beta * s - gamma - births]

    return np.exp(odeint(rates, np.log(start), times, rtol=1e-10, atol=1e-10))


def test_peaks_and_final_sizes(says):
    assert [final_size(2), final_size(3)] == approx([0.796812, 0.940480], abs=5e-7)
    for R0 in (1.2, 2, 3):
        s, i = shares([1, 1e-10], np.linspace(0, 250, 250_001), R0, 1).T
        assert 1 - s[-1] == approx(final_size(R0), abs=1e-6)
        says(f"R0 = {R0}: peak {i.max():.6f}, final size {final_size(R0):.6f}")
    says("peak 0.300463", f"never infected {0.999 - final_size(3, 0.999, 0.001):.3f}")
    assert final_size(1.657) == approx(512 / 763, abs=5e-4)
    says("give 1.66")
    peak = shares([1, 1e-10], np.linspace(0, 100, 10_001), 1.66, 1)[:, 1].max()
    says(f"gives {763 * peak:.0f} boys", f"{IN_BED.max():.0f} were in bed")


def test_vaccination_and_overshoot(says):
    none, half = final_size(3), final_size(3, 0.5)
    says(f"from {none:.0%} to {half:.0%}, so 100 doses prevent {200 * (none - half):.0f}")
    says(f"from {none:.0%} to {2 * half:.0%}")
    says("It is {:.0%}, {:.0%} and {:.0%}".format(*(overshoot(R0) for R0 in (1.25, 2.25, 6))))
    steps = np.arange(20) / 20
    first = [next(v for v in steps if final_size(R0, 1 - v) < 1e-9) for R0 in (3, 6)]
    says(f"{first[0]} and {first[1]}.")


def overshoot(R0):
    return final_size(R0) - 1 + 1 / R0


def closure(cut, begin):
    before = shares([0.999, 0.001], np.linspace(0, begin, 200), 1.5, 0.5)
    during = shares(before[-1], np.linspace(0, 30, 200), 1.5 * (1 - cut), 0.5)
    total = 1 - during[-1, 0] + final_size(3, *during[-1])
    return total, max(before[:, 1].max(), during[:, 1].max())


def test_a_closure_can_remove_the_overshoot_and_no_more(says):
    says(f"ends with {closure(0.4, 4)[0]:.0%} infected", f"one with {closure(0.8, 4)[0]:.0%}")
    says(f"the weak one with {closure(0.1, 4)[0]:.0%}")
    total, peak = closure(0.8, 7)
    assert total < 0.7
    says(f"a peak of {peak:.0%}")
    assert all(closure(cut, day)[0] > 2 / 3 for cut in (0.5, 0.7, 0.9) for day in range(1, 13))


def test_measles_cycles_and_its_honeymoon(says):
    times = np.linspace(0, 60, 6001)
    s, i = shares([0.075, 0.0007], times, 390.3, 26, 0.02).T
    peaks = times[1:-1][(i[1:-1] > i[:-2]) & (i[1:-1] > i[2:])]
    age = 1 / (390.3 * i[-1] + 0.02)
    says(f"age at infection {age:.1f} years, period {np.diff(peaks)[-5:].mean():.1f} years")

    def programme(vaccinated):
        return shares([s[1000], i[1000]], np.arange(10, 500, 0.1), 390.3, 26, 0.02, vaccinated)

    says(f"from {age:.1f} to {1 / (390.3 * programme(0.6)[-1, 1] + 0.02):.1f} years")
    back = {v: 12 + 0.1 * np.flatnonzero(programme(v)[20:, 1] > 5e-5) for v in (0.86, 0.92, 0.94)}
    quiet = programme(0.86)[:, 1]  # its trough is where s passes the threshold
    says(f"from year {10 + 0.1 * quiet.argmin():.0f},", f"until year {back[0.86][0]:.0f}.")
    assert quiet.min() == approx(1e-9, rel=0.5)
    assert back[0.92][0] > 45
    assert not back[0.94].size


def school(guess, susceptible=762, scale=np.array):
    def boys(beta, gamma, cases=1):
        return 763 * shares([susceptible / 763, cases / 763], np.arange(100), beta, gamma)

    found = least_squares(lambda p: scale(boys(*p)[1:15, 1]) - scale(IN_BED), guess, bounds=(0, 9))
    run = boys(*found.x)
    return found.x, np.sum((run[1:15, 1] - IN_BED) ** 2), run[0].sum() - run[-1, 0]


def test_the_school_s_fit(says):
    (beta, gamma), squares, ill = school([1.5, 0.5])
    assert [beta, gamma, beta / gamma] == approx([1.66923, 0.44345, 3.7642], rel=2e-5)
    assert [squares, ill] == approx([4121.9, 743.6], abs=0.05)
    says(f"beta {beta:.3f}, gamma {gamma:.3f}, R0 {beta / gamma:.2f}, sum of squares {squares:.0f}")


@pytest.mark.parametrize(
    ("name", "settings"),
    [
        ("as above", dict(guess=[1.5, 0.5])),
        ("on the log scale", dict(guess=[1.5, 0.5], scale=np.log)),
        ("start fitted too", dict(guess=[1.5, 0.5, 1])),
        ("251 were immune", dict(guess=[2.5, 0.4, 0.3], susceptible=512)),
        ("the same in logs", dict(guess=[2.5, 0.4, 0.3], susceptible=512, scale=np.log)),
    ],
)
def test_the_rival_fits(says, name, settings):
    found, squares, ill = school(**settings)
    R0, miss = found[0] / found[1], np.sqrt(squares / 14)
    says(f"{name}: R0 {R0:.1f}, typical miss {miss:.0f} boys, {ill:.1f} fall ill")


@pytest.mark.parametrize(
    ("stages", "share_ill", "guess", "R0", "ill", "squares"),
    [
        (1, 1, [2, 0.5, 2, 1], 3.4, 730, 2900),
        (2, 1, [2, 0.5, 2, 1], 4.0, 750, 2400),
        (2, 1, [4, 2.5, 3, 0.2], 1.65, 510, 2600),
        (4, 0.68, [2, 0.5, 2, 1], 4.2, 510, 2200),
        (4, 0.68, [5, 3, 4, 0.05], 1.7, 360, 1900),
    ],
)
def test_with_beds_the_counts_allow_two_values_of_R0(stages, share_ill, guess, R0, ill, squares):
    def boys(beta, gamma, stay, cases):
        def rates(x, t):
            flows = np.array([beta * x[0] * x[1] / 763, gamma * x[1], *(x[2:] * stages / stay)])
            return np.append(0, flows[:-1]) - flows

        return odeint(rates, [762, cases] + [0] * stages, np.arange(31), rtol=1e-9, atol=1e-9)

    def misses(logs):
        return share_ill * boys(*np.exp(logs))[1:15, 2:].sum(axis=1) - IN_BED

    found = least_squares(misses, np.log(guess), diff_step=1e-5, ftol=1e-6)
    beta, gamma, *_ = best = np.exp(found.x)
    assert beta / gamma == approx(R0, abs=0.05) and round(2 * found.cost, -2) == squares
    assert round(share_ill * (762 - boys(*best)[-1, 0]), -1) == ill
    assert R0 != 1.65 or round(24 / gamma) == 10
    sheet_says("14", f"{squares:,}", f"{ill} ")


def test_the_fit_to_new_cases(says):
    def cases(rates):
        return -10_000 * np.diff(shares([0.999, 0.001], np.arange(26), *rates)[:, 0])

    reports = np.random.default_rng(14).poisson(cases([1.5, 0.5]))
    beta, gamma = minimize(
        lambda rates: np.sum(cases(rates) - reports * np.log(cases(rates))),
        [1.5, 0.5],
        method="Nelder-Mead",
    ).x
    says(f" {beta:.3g}  ", f" {gamma:.3g}  ")


@pytest.mark.parametrize("latent", [0.5, 2, 8])
def test_a_latent_period_means_a_larger_R0_at_the_same_speed(latent):
    R0, duration = 3, 2
    speed = np.linalg.eigvals([[-1 / latent, R0 / duration], [1 / latent, -1 / duration]]).max()
    assert 1 + speed * duration < R0


def test_the_next_generation_matrix(says):
    earlier, later = (np.linalg.matrix_power([[2, 0.5], [1, 1.5]], n)[0, 0] for n in (30, 31))
    says(f"so $R_0 = {later / earlier:.1f}$")


def test_the_pencil_questions_against_runs():
    for q in solved("flu_from_words"):
        beta = q.meetings * q.chance
        s, i = shares([1 - q.immune, 1e-6], np.linspace(0, 900, 10), beta, 1 / q.days).T
        assert (s[0] - s[-1] > 0.01) == (q.outcome == "D") and s[-1] < 1 - q.threshold
        assert q.rate(s=1 - q.threshold, i=0.1) == approx(0)
    for q in solved("read_an_epidemic"):
        s, i = shares([q.start, 1e-7], np.linspace(0, 100, 10_001), q.basic, 1).T
        assert [s[i.argmax()], s[0] - s[-1]] == approx([q.peak, q.infected], abs=0.0051)
    for q in solved("no_immunity"):
        extra = np.array([0, q.halve, q.remove])
        run = odeint(lambda i, t, q, u: q.rate(i=i) - u * i, [0.1] * 3, [0, 5000], (q, extra))
        assert run[-1] == approx([q.share, q.share / 2, 0], abs=1e-3)
    for q in solved("children_and_adults"):
        K = np.array([[q.a, q.b], [q.c, q.d]])
        assert K @ [q.mixture, 1] == approx(q.basic * np.array([q.mixture, 1])) and q.mixture > 0
        works = [np.linalg.eigvals(K * left).max() < 1 for left in ([[0], [1]], [[1], [0]])]
        assert works == [q.group in "AC", q.group in "BC"]
