"""Lesson 12's numbers, from the life cycle's own equation and with no eigenvalue routine."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

import lvcourse as lv
from tests.notebooks.sheets import sheet_says, solved

STAY, MOVE, EGGS = lv.dataset("loggerhead")[["stay", "move_on", "eggs"]].to_numpy().T
SURVIVAL = STAY + MOVE


@pytest.fixture
def says(lesson):
    def check(*phrases):
        text = lesson("12").prose + lesson("12").printed
        assert [phrase for phrase in phrases if phrase not in text] == []

    return check


def per_egg(factor, stay=STAY, move=MOVE):
    """Return the stable numbers, each stage from the one before."""
    return np.cumprod([1, *(move[:-1] / (factor - stay[1:]))])


def growth(stay=STAY, move=MOVE, eggs=EGGS):
    return brentq(lambda f: eggs @ per_egg(f, stay, move) - f, stay.max() + 1e-9, 3, xtol=1e-14)


def scaled(stage, gain):
    gains = np.where(np.arange(7) == stage, gain, 1)
    return STAY * gains, MOVE * gains


def protected(stage, share):
    return scaled(stage, 1 + share * (1 / SURVIVAL[stage] - 1))


def after(x, years, stay=STAY, move=MOVE, eggs=EGGS):
    for _ in range(years):
        x = stay * x + np.append(eggs @ x, (move * x)[:-1])
    return x


def test_growth_and_structure(says):
    factor = growth()
    shares = 100 * per_egg(factor) / per_egg(factor).sum()
    assert factor == approx(0.945031, abs=5e-7)
    assert shares == approx([20.65, 66.98, 11.46, 0.662, 0.036, 0.031, 0.185], rel=0.015)
    says(f"{factor:.6f}, so r = {np.log(factor):.4f}", *(f"{share:.3f}%" for share in shares))
    says(f"fall by {1 - factor:.1%}", f"halve every {np.log(0.5) / np.log(factor):.0f} years")
    says(f"one in {round(100 / shares[4:].sum(), -1):.0f} is a breeder")


def test_reproductive_value_is_the_size_of_the_population_founded(says):
    founded = np.array([after(start, 300).sum() for start in np.eye(7)])
    values = (founded / founded[0]).round(1)
    assert list(values) == [1, 1.4, 6.0, 115.8, 568.8, 507.4, 587.7]
    says(" ".join(map(str, values)), f"worth {values[-1]:.0f} eggs")


def test_transients(says):
    egg, subadult, stable = np.eye(7)[0], np.eye(7)[3], per_egg(growth())
    gaps = {t: abs(after(egg, t) / after(egg, t)[0] / stable - 1).max() for t in (10, 30, 130)}
    assert gaps[30] < 0.05 < gaps[10]
    assert (gaps[130] / gaps[30]) ** 0.01 == approx(0.82, abs=0.02)
    assert after(subadult, 4).sum() > 1.3 * after(subadult, 3).sum()
    assert after(egg, 3)[4] == 0 < after(egg, 4)[4]
    bird = np.linalg.matrix_power([[0, 2], [0.3, 0.7]], 5) @ [9, 2]
    assert bird == approx(1.2**5 * np.array([5, 3]) + (-0.5) ** 5 * np.array([4, -1]))


def test_nests_or_nets(says):
    nests, doubled = growth(*protected(0, 1)), growth(eggs=2 * EGGS)
    gain = brentq(lambda gain: growth(*scaled(2, gain)) - 1, 1, 1.4)
    assert [nests, doubled, gain] == approx([0.96496, 0.98148, 1.2737], abs=5e-5)
    says(f"nests:  {nests:.5f}", f"eggs: {doubled:.5f}", f"survive {gain:.4f} times")
    halved = [growth(*protected(stage, 0.5)) for stage in range(7)]
    assert np.argmax(halved) == 2 and growth(*protected(2, 0.55)) < 1 < growth(*protected(2, 0.6))
    says(f"large juveniles, with {halved[2]:.3f}")
    today = per_egg(growth())
    assert after(today, 4, *protected(2, 0.75))[4:].sum() < 0.9 * today[4:].sum()


def test_the_verdict_on_the_nests_rests_on_the_first_year_s_survival(says):
    needed = 1 / (EGGS @ per_egg(1))
    assert growth(eggs=needed * EGGS) == approx(1) and 1 / MOVE[0] == approx(1.5, abs=0.02)
    more_eggs = EGGS * MOVE[0] / 0.2
    assert growth(*scaled(0, 0.2 / MOVE[0]), more_eggs) == approx(growth())
    assert growth(*protected(0, 1), more_eggs) > 1
    says(f"take {needed:.1f} times as many", "only one in five")


def test_elasticities_by_nudging(says):
    def elasticity(*table, **eggs):
        return (growth(*table, **eggs) / growth() - 1) / 1e-6

    laying = elasticity(eggs=EGGS * (1 + 1e-6))
    living = np.array([elasticity(*scaled(stage, 1 + 1e-6)) for stage in range(7)])
    assert laying == approx(0.051, abs=5e-4) and (living > living[2]).sum() == 3
    says(f"egg laying {laying:.3f}, survival {living.sum():.3f}")
    says(f"{1 - SURVIVAL[2]:.0%} of them die each year, against {1 - SURVIVAL[6]:.0%}")
    says(f"this gives {growth(eggs=1.1 * EGGS):.3f}")


def test_the_advice_with_fixed_years(says):
    assert fixed_years(SURVIVAL)[1] == approx(MOVE, abs=1e-4)
    halved = [growth(*fixed_years(SURVIVAL + row * (1 - SURVIVAL) / 2)) for row in np.eye(7)]
    assert [factor > 1 for factor in halved] == [stage == 2 for stage in range(7)]
    says(" ".join(f"{factor:.3f}" for factor in halved))


DURATIONS = [1, 7, 8, 6, 1, 1]


def in_proportion(survival):
    return STAY * survival / SURVIVAL, MOVE * survival / SURVIVAL, EGGS


def fixed_years(survival):
    groups = [s ** np.arange(n) for s, n in zip(survival, DURATIONS, strict=False)]
    move = survival * [*(group[-1] / group.sum() for group in groups), 0]
    return survival - move, move, EGGS


def true_ages(survival):
    living, eggs = (np.repeat(column, [*DURATIONS, 1]) for column in (survival, EGGS))
    is_last = np.arange(25) == 24
    return living * is_last, living * ~is_last, eggs


def test_what_holds_and_what_changes_under_three_ways_to_grow_up(says):
    places, years = [], []
    for rule in (in_proportion, fixed_years, true_ages):
        old, saved = growth(*rule(SURVIVAL)), np.diag(1 - SURVIVAL)
        assert np.argmax([growth(*rule(SURVIVAL + row / 2)) for row in saved]) == 2
        assert growth(*rule(SURVIVAL + saved[0])) < 1
        nudged = np.array([growth(*rule(SURVIVAL * gain)) for gain in 1 + 1e-6 * np.eye(7)])
        says(" ".join(f"{e:.3f}" for e in (nudged / old - 1) / 1e-6), f"growth factor {old:.3f}")
        places.append((nudged >= nudged[2]).sum())
        today, better = per_egg(old, *rule(SURVIVAL)[:2]), rule(SURVIVAL + 0.75 * saved[2])
        breeders = [after(today, t, *better)[-3:].sum() / today[-3:].sum() for t in range(40)]
        years.append(np.argmax(np.array(breeders) >= 2))
    assert places == [4, 1, 1]
    says("double in {} years in our model, but in {} and {} years".format(*years))


def test_the_sheet_s_choice_reverses_if_few_eggs_survive():
    nests = growth(*protected(0, 1), EGGS * MOVE[0] / 0.2)
    nets = growth(*in_proportion(SURVIVAL + 0.4 * (1 - SURVIVAL) * (np.arange(7) >= 2)))
    assert nests > nets > 1
    sheet_says("12", f"growth factor {nests:.3f} and the nets {nets:.3f}")


def test_euler_and_lotka(says):
    daughters = np.array([0, 0.2, 0.5, 0.3, 0])
    alive = np.array([1, 0.98, 0.97, 0.95, 0.92])
    factor = growth(np.zeros(5), np.ones(5), 2 * daughters * alive / (daughters @ alive))
    says(f"Euler-Lotka {factor:.4f}, eigenvalue {factor:.4f}")
    says(f"generation time {10 * np.log(2) / np.log(factor):.0f} years")


def test_the_pencil_questions_against_projections():
    def long_run(f, p, s, start=(0, 1)):
        return np.linalg.matrix_power([[0, f], [p, s]], 200) @ start

    def factor_of(f, p, s):
        return growth(np.array([0, s]), np.array([p, 0]), np.array([0, f]))

    for q in solved("owl_life_cycle"):
        assert q.factor == approx(factor_of(q.f, q.p, q.s))
        assert long_run(q.f, q.p, q.s, (1, 0)) / long_run(q.f, q.p, q.s) == approx(q.value)
        assert (q.chicks + q.grown > q.young + q.adults) == (q.fate == "A")
    for q in solved("gull_eigenvalues"):
        young, adults = long_run(q.f, q.p, q.s)
        assert q.mixture == approx(young / adults) and q.f / q.s > q.mixture
        slope = (factor_of(q.f, q.p, q.s + 1e-6) - q.factor) / 1e-6
        assert q.sensitivity == approx(slope, rel=1e-4)
    for q in solved("hare_life_table"):
        eggs = np.array([0, q.early, q.late])
        factor = growth(np.zeros(3), np.array([q.one / 200, q.entry, 0]), eggs)
        assert (1 < factor < q.lifetime) if q.yearly == "B" else (q.lifetime < factor < 1)
        assert growth(np.zeros(3), np.array([q.steady, q.entry, 0]), eggs) == approx(1)
    for q in solved("tortoise_plans"):  # A power law has constant elasticities.
        assert q.fence == approx(q.factor * ((q.fenced / q.survival) ** q.adults - 1), rel=0.04)
        assert q.sites == approx(q.factor * ((1 + q.more / 100) ** q.eggs - 1), rel=0.2)


def test_momentum(says):
    alive = np.array([1, 0.98, 0.97, 0.95, 0.92, 0.86, 0.74, 0.5, 0.2])
    timing = np.array([0, 0.2, 0.5, 0.3, 0, 0, 0, 0, 0])
    births, age = timing / (alive @ timing), np.arange(9)

    def final(daughters):
        factor = brentq(lambda f: daughters * alive * births @ f ** -(age + 1.0) - 1, 0.5, 2)
        today = alive * factor**-age
        # At replacement, the daughters still to be born to the living never change.
        to_come = np.cumsum((alive * births)[::-1])[::-1] / alive
        return (to_come @ today) / (to_come @ alive) * alive.sum() / today.sum()

    says(f"rises by {final(2) - 1:.0%}", f"to {final(0.7):.0%} of its")
