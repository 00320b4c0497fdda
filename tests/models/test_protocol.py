"""A model that knows only the public names of `lv.Model` works with every tool."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import lvcourse as lv

pytestmark = pytest.mark.filterwarnings("error")


@dataclass(frozen=True)
class Islands(lv.Model):
    """Species arrive on an island and die out there: MacArthur and Wilson's equation."""

    arrival: float
    loss: float

    names = ("species",)
    traits = lv.Traits(depends_on_time=False)

    def rates(self, t, x):
        return self.arrival - self.loss * np.asarray(x, dtype=float)


@dataclass(frozen=True)
class Brusselator(lv.Model):
    """It rests at (1, feed), and starts to cycle at feed = 2."""

    feed: float

    names = ("activator", "substrate")
    traits = lv.Traits(depends_on_time=False)

    def rates(self, t, x):
        u, v = np.moveaxis(np.asarray(x, dtype=float), -1, 0)
        return np.stack([1 - (self.feed + 1) * u + u * u * v, self.feed * u - u * u * v], axis=-1)


class Ring(lv.Model):
    """Diffusion round a ring of 200 patches. It declares nothing about itself."""

    names = tuple(f"patch {i}" for i in range(200))

    def rates(self, t, x):
        return np.roll(x, 1, axis=-1) + np.roll(x, -1, axis=-1) - 2 * np.asarray(x)


ISLAND = Islands(arrival=6, loss=0.3)


def filled(t, start=2):
    return 20 + (start - 20) * np.exp(-0.3 * t)


def test_it_is_simulated():
    run = lv.simulate(ISLAND, [[0], [2]], until=10)
    assert_allclose(run["species"], [filled(run.t, 0), filled(run.t)], rtol=1e-8)
    assert lv.euler(ISLAND, [2], until=1, step=1).x[-1] == pytest.approx(7.4)


def test_200_states_are_simulated():
    wave = np.cos(2 * np.pi * 10 * np.arange(200) / 200)
    fading = np.exp(-5 * 4 * np.sin(np.pi / 20) ** 2)
    assert_allclose(lv.simulate(Ring(), 2 + wave, until=5).x[-1], 2 + fading * wave, rtol=1e-8)


def test_it_is_analysed():
    [point] = lv.equilibria(ISLAND)
    assert_allclose([*point.state, *point.eigenvalues], [20, -0.3], rtol=1e-8)
    assert lv.lyapunov(ISLAND, [2], until=200) == pytest.approx(-0.3, abs=1e-4)
    [hopf] = lv.bifurcations(Brusselator(feed=1), "feed", 1.5, 2.6)
    assert (hopf.kind, hopf.value) == ("hopf", pytest.approx(2, rel=1e-6))
    # Averaging the sum of the two equations over a period gives a mean activator of 1.
    assert lv.cycle(Brusselator(feed=3), [1, 1]).mean[0] == pytest.approx(1, rel=1e-5)


def test_it_takes_seasons():
    seasons = lv.Seasonal(ISLAND, amplitude=0.1).replace(arrival=3)
    assert seasons.rates(0.25, [10]) == pytest.approx(3 - 3 + 1)
    assert seasons.parameter("arrival").value == 3


def test_it_is_fitted():
    t = np.arange(12.0)
    fit = lv.fit(Islands(arrival=2, loss=1), pd.Series(filled(t), t, name="species"))
    assert fit.estimates == pytest.approx({"arrival": 6, "loss": 0.3, "start_species": 2}, 1e-5)


def test_it_is_plotted():
    ax = lv.phase_plane(Brusselator(feed=1.5), starts=[[1, 1]])
    ax.figure.draw_without_rendering()
    drawn = {line.get_label(): line.get_xydata() for line in ax.lines}
    assert_allclose(drawn["stable spiral"], [[1, 1.5]], rtol=1e-7)
    assert lv.phase_line(ISLAND).get_xlabel() == "species"


def test_it_is_explored():
    explorer = lv.explore(ISLAND, start=[2], until=10, arrival=(1, 10))
    explorer.sliders["arrival"].value = 9
    assert explorer.status == "stable at 30"


def test_a_class_that_declares_nothing_is_told_what_to_add():
    with pytest.raises(ValueError, match=r"traits = lv.Traits\(depends_on_time=False\)"):
        lv.equilibria(Ring())


@pytest.mark.parametrize("species", [2, 3])
def test_rates_that_would_mix_up_a_table_of_states_are_refused(species):
    class ByIndex(lv.Model):
        names = tuple("xyz"[:species])

        def rates(self, t, x):
            return np.array([x[i] * (1 - x[i - 1]) for i in range(species)])

    with pytest.raises(TypeError, match=r"x\[..., 0\] for x\[0\]"):
        lv.simulate(ByIndex(), [[1] * species, [3] * species], until=1)


class HuntedByRates(lv.PredatorPrey):
    def rates(self, t, x):
        return super().rates(t, x) - 0.3 * np.asarray(x)


class HuntedPerHead(lv.PredatorPrey):
    def per_capita(self, t, x):
        return super().per_capita(t, x) - 0.3


@pytest.mark.parametrize("kind", [HuntedByRates, HuntedPerHead])
def test_a_subclass_that_changes_the_equations_is_not_taken_for_its_parent(kind):
    given = {"prey_growth": 0.5, "predation": 0.01, "predator_gain": 0.01, "predator_death": 0.8}
    same = lv.PredatorPrey(**given | {"prey_growth": 0.2, "predator_death": 1.1})
    run = lv.simulate(kind(**given), [50, 25], until=20)
    assert same.conserved(run.x) == pytest.approx(same.conserved([50, 25]), rel=1e-7)
    with pytest.raises(ValueError, match=r"traits = lv.Traits\(depends_on_time=False\)"):
        lv.equilibria(kind(**given))

    class Declared(kind):
        traits = lv.Traits(depends_on_time=False)

    centre = lv.equilibria(Declared(**given))[-1]
    assert centre.state == pytest.approx([110, 20])
    assert centre.eigenvalues == pytest.approx(np.sqrt(0.2 * 1.1) * np.array([1j, -1j]), abs=1e-7)


def test_a_subclass_that_adds_a_brief_event_has_it_solved():
    class Culled(lv.Logistic):
        def rates(self, t, x):
            return super().rates(t, x) - (10 if 40 < t < 40.1 else 0) * np.asarray(x)

    run = lv.simulate(Culled(growth=0, capacity=100), [50], until=100)
    assert run.x[-1] == pytest.approx([50 / np.e], rel=1e-7)


class Growing(lv.Model):
    names = ("x",)

    def per_capita(self, t, x):
        return np.ones_like(x)


@pytest.mark.parametrize(
    ("parent", "given"),
    [
        (Growing, {}),
        (lv.Logistic, {"growth": 1, "capacity": np.inf}),
        (lv.Seasonal, {"model": lv.Logistic(growth=1, capacity=np.inf), "amplitude": 0.5}),
    ],
)
def test_rates_that_are_replaced_twice_over_are_solved_whatever_the_parent(parent, given):
    class Culling:
        def rates(self, t, x):
            return super().rates(t, x) - 0.3 * np.asarray(x)

    class Culled(Culling, parent):
        pass

    class Poached(Culled):
        def rates(self, t, x):
            return super().rates(t, x) - 0.2 * np.asarray(x)

    for kind, growth in (Culled, 0.7), (Poached, 0.5):
        end = lv.simulate(kind(**given), [1], until=2).x[-1]
        assert end == pytest.approx([np.exp(2 * growth)], rel=1e-7)
