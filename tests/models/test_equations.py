"""Each model's rates, against its equations written out by hand."""

import copy
import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

import lvcourse as lv
from tests.models.examples import (
    DEER,
    HARES,
    LIONS,
    classic,
    custom,
    enrichment,
    hutchinson,
    rivals,
)

EQUATIONS = {
    "logistic": (LIONS, lambda t, x: [0.65 * x * (1 - x / 5.4)]),
    "harvested": (
        lv.Harvested(growth=2, capacity=9, quota=0.3, effort=0.1, predation=1.2, half_saturation=3),
        lambda t, x: [2 * x * (1 - x / 9) - 0.3 - 0.1 * x - 1.2 * x**2 / (9 + x**2)],
    ),
    "predator and prey": (
        classic(2, 3, 5, 7, prey_capacity=11, predator_crowding=13),
        lambda t, x, y: [2 * x * (1 - x / 11) - 3 * x * y, 5 * x * y - 7 * y - 13 * y**2],
    ),
    "capacity form": (
        lv.PredatorPrey.from_capacities(
            prey_growth=2, predator_death=3, prey_threshold=50, predator_threshold=10
        ),
        lambda t, x, y: [2 * (1 - y / 10) * x, -3 * (1 - x / 50) * y],
    ),
    "competition": (
        rivals(0.5, 0.6),
        lambda t, x, y: [x * (1 - (x + 0.5 * y) / 100), 0.8 * y * (1 - (0.6 * x + y) / 80)],
    ),
    "general": (
        lv.LotkaVolterra(growth=[1, -2, 3], interactions=[[-1, 2, 0], [0, -3, 4], [5, 0, -6]]),
        lambda t, x, y, z: [x * (1 - x + 2 * y), y * (-2 - 3 * y + 4 * z), z * (3 + 5 * x - 6 * z)],
    ),
    "seasonal": (
        lv.Seasonal(classic(1, 2, 3, 4), amplitude=[0.2, -0.1], period=4),
        lambda t, x, y: [
            x * (1 - 2 * y + 0.2 * np.sin(np.pi * t / 2)),
            y * (3 * x - 4 - 0.1 * np.sin(np.pi * t / 2)),
        ],
    ),
    "custom": (custom(enrichment, 2, capacity=4), lambda t, x, y: enrichment(t, [x, y], 4)),
}
every_model = pytest.mark.parametrize(("model", "by_hand"), EQUATIONS.values(), ids=EQUATIONS)


@given(st.integers(0, 2**32), st.sampled_from([(), (3,), (2, 3)]))
def test_the_matrix_form_agrees_with_the_equations(seed, shape):
    rng = np.random.default_rng(seed)
    a, b, g, d, capacity, crowding = rng.uniform(0.1, 9, 6)
    growth, capacities, *competition = rng.uniform(0.1, 9, (5, 3))
    for model in [
        lv.Logistic(growth=a, capacity=capacity),
        lv.Logistic(growth=a, capacity=np.inf),
        classic(a, b, g, d),
        classic(a, b, g, d, prey_capacity=capacity, predator_crowding=crowding),
        lv.Competition(growth=growth, capacity=capacities, competition=competition),
    ]:
        x, linear = rng.uniform(0, 9, (*shape, len(model.names))), model.traits.linear
        per_head = linear.growth + x @ linear.interactions.T
        assert_allclose(model.rates(0, x), x * per_head, rtol=1e-12, atol=1e-11)
        assert_allclose(model.per_capita(0, x), per_head, rtol=1e-12, atol=1e-12)


def test_the_rates_follow_a_class_that_replaces_the_growth_per_head():
    class Fished(lv.Logistic):
        def per_capita(self, t, x):
            return super().per_capita(t, x) - 0.25

    assert Fished(growth=1, capacity=8).rates(0, [4]).tolist() == [1]


@every_model
def test_rates_of_one_state_and_of_many(model, by_hand):
    states = np.random.default_rng(1).uniform(0.5, 5, (4, len(model.names)))
    expected = np.array([by_hand(0.7, *state) for state in states])
    assert_allclose(model.rates(0.7, states[0].tolist()), expected[0], rtol=1e-12)
    assert_allclose(model.rates(0.7, states), expected, rtol=1e-12)
    assert_allclose(model.per_capita(0.7, states), expected / states, rtol=1e-12)


@every_model
@pytest.mark.parametrize("first", [0.0, 1.3])
def test_jacobian_equals_the_complex_step_derivative(model, by_hand, first):
    state = np.array([first, 2.1, 0.8][: len(model.names)])
    columns = [np.imag(by_hand(0.7, *(state + 1e-30j * way))) / 1e-30 for way in np.eye(len(state))]
    assert_allclose(model.jacobian(state, 0.7), np.transpose(columns), rtol=1e-8, atol=1e-8)


@every_model
def test_a_copy_has_the_same_rates(model, by_hand):
    state = np.ones(len(model.names))
    for twin in (copy.deepcopy(model), pickle.loads(pickle.dumps(model)), model.replace()):
        assert_allclose(twin.rates(0.7, state), by_hand(0.7, *state), rtol=1e-12)


@pytest.mark.parametrize("start", [0, 0.5, 5.4, 20])
def test_exact_logistic_solution(start):
    t = np.linspace(0, 30, 7)
    grown = start * np.exp(0.65 * t)
    assert_allclose(LIONS.exact(t, start), 5.4 * grown / (5.4 - start + grown), rtol=1e-12)


def test_conserved_quantity():
    assert classic(2, 3, 5, 7).conserved([np.e, 1]) == pytest.approx(5 * np.e - 7 + 3)
    with pytest.raises(ValueError, match="Only the classic model"):
        HARES.replace(prey_capacity=400).conserved([1, 1])


@pytest.mark.parametrize(
    "rates",
    [
        lambda t, x: [x[0] * (1 - sum(x)), -x[1]],
        lambda t, x: (x[0] * (1 - np.sum(x)), -x[1]),
        lambda t, x: x * (np.array([1, -1]) + np.array([[-1, -1], [0, 0]]) @ x),
        lambda t, x: [x[0] * (1 - x[0] - x[1]) if x[0] > 0 else 0, -float(x[1])],
    ],
    ids=["sum", "numpy sum", "matrix", "if"],
)
def test_a_custom_function_need_not_be_written_for_many_states(rates):
    assert_allclose(custom(rates, 2).rates(0, [[1, 2], [3, 4]]), [[-2, -2], [-18, -4]])


def test_a_custom_function_cannot_alter_the_state():
    def careless(t, x):
        x *= -1
        return x

    assert lv.simulate(custom(careless, 1), [1], until=1).x[-1] == pytest.approx(np.exp(-1))


@pytest.mark.parametrize(
    ("model", "fragment"),
    [
        (LIONS, r"0.65 x \left(1 - \frac{x}{5.4}\right)"),
        (DEER, r"- 1.2 \frac{x^2}{1 + x^2}"),
        (HARES, r"y \left(- 0.8 + 0.008 x\right)"),
        (lv.Seasonal(HARES, amplitude=[0.2, 0], period=3), r"0.2 \sin\left(\frac{2 \pi t}{3}"),
        (hutchinson(1, lv.FixedDelay(2)), "- 0.01 x(t - 2)"),
    ],
)
def test_a_model_shows_its_equations(model, fragment):
    assert fragment in " ".join(model._repr_latex_().split())
