"""The numbers that lesson 00 states, and the check that it lets a student try."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

import lvcourse as lv


def hares_and_lynx(death, times, capacity=np.inf):
    def rates(t, state):
        x, y = state
        return [0.48 * x * (1 - x / capacity) - 0.025 * x * y, 0.0275 * x * y - death * y]

    return solve_ivp(rates, (0, times[-1]), [35, 4], "DOP853", times, rtol=1e-9, atol=1e-9).y.T


def miss(death):
    return np.abs(hares_and_lynx(death, np.arange(21)) - lv.dataset("hare_lynx").to_numpy()).mean()


def test_the_record_is_as_described(lesson):
    pelts, prose = lv.dataset("hare_lynx"), lesson("00").prose
    assert pelts.loc[:1909].idxmax().tolist() == [1903, 1904]
    assert pelts.loc[1910:].idxmax().tolist() == [1913, 1915]
    assert "hares peak in 1903 and 1913" in prose
    assert "peaks come in 1904 and 1915" in prose
    assert pelts.hare[1917] / pelts.hare[1913] == pytest.approx(0.1, abs=0.005)
    assert "nine tenths of their number in four years" in prose


def test_the_first_guess_starts_well_and_ends_absurdly(lesson):
    hares, text = lv.dataset("hare_lynx").hare, lesson("00")
    assert hares.loc[:1902].tolist() == pytest.approx([30, 45, 67.5], rel=0.05)
    thousands = 30 * 3**20 / 2**20
    assert f"{thousands:,.0f} thousand" in text.printed
    assert "45 thousand after one year, 67.5 after two" in text.prose
    assert 30 * 1.5**14 < 10_000 < 30 * 1.5**15  # The reply to the option of 10 million.
    assert thousands == pytest.approx(100_000, rel=0.01)
    assert f"100 million pelts, where the record has {1000 * hares[1920]:,.0f}" in text.prose


def test_the_best_position_of_the_slider(lesson):
    roughly = min(np.arange(3, 14) / 10, key=miss)
    best = min(np.round(roughly + np.arange(-9, 10) / 100, 2), key=miss)
    stated = f"About {miss(best):.0f} thousand pelts, with a death rate near {best} per year"
    assert stated in lesson("00").prose
    assert f"by {miss(0.5):.1f} thousand pelts" in lesson("00").printed


@pytest.mark.parametrize("death", [0.3, 0.91, 1.3])
def test_the_lynx_are_still_rising_at_the_hares_peak(death):
    hares, lynx = hares_and_lynx(death, np.linspace(0, 20, 2001)).T
    peak = hares.argmax()
    assert lynx[peak + 1] > lynx[peak]


def test_limited_food_stops_the_cycle():
    late = np.linspace(280, 300, 50)
    assert np.ptp(hares_and_lynx(0.91, late)[:, 0]) > 50
    assert np.ptp(hares_and_lynx(0.91, late, capacity=200)[:, 0]) < 0.01


@pytest.mark.parametrize("death", [0.3, 1.3])
def test_the_model_stays_in_the_picture(death):
    assert hares_and_lynx(death, np.linspace(0, 20, 201)).max() < 100


def test_the_mended_function_passes(lesson):
    assert "Not yet. Your hares gain the same number" in lesson("00").printed
    assert lv.check("doubling_hares", lambda start, years: start * 2**years).passed
    assert lv.check("doubling_hares", lambda start, years: start * np.exp2(years)).passed


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (lambda start, years: start * 2 * years, "same number every year"),
        (lambda start, years: start * 2 ^ years, "`**`"),
        (lambda start, years: start * (2 ^ years), "`**`"),
        (lambda start, years: (2 * start) ** years, "Only the factor"),
        (lambda start, years: start * 1.5**years, "grow by half"),
        (lambda start, years: 240, "returns 240"),
    ],
)
def test_a_wrong_function_is_told_why(answer, words):
    verdict = lv.check("doubling_hares", answer)
    assert verdict.outcome == "not yet"
    assert words in verdict.message
