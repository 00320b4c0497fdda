"""The capstones' model reports: their own functions against theory, and against their claims."""

import ast

import numpy as np
import pytest
from pytest import approx
from scipy import stats

import lvcourse as lv
from lvcourse import material
from tests.notebooks.sheets import sheet_says


def functions_of(number):
    """The functions that a solution defines, without its runs and figures."""
    [path] = material.folder("solutions").glob(f"{number}_*.py")
    tree = ast.parse(path.read_text("utf-8"))
    tree.body = [node for node in tree.body if isinstance(node, ast.FunctionDef)]
    namespace = {"np": np, "lv": lv}
    exec(compile(tree, path, "exec"), namespace)
    return namespace


@pytest.mark.parametrize(("prevented", "kept"), [(0, 0.22), (0.4, 0.51), (0.9, 0.86)])
def test_the_agency_s_verdicts_follow_from_the_scatter_of_a_fitted_slope(prevented, kept):
    calm = functions_of(16)["log_nests"](prevented, np.zeros((6, 1)))[:, 0]
    years = np.arange(6) - 2.5
    slope, error = years @ calm / (years @ years), 0.3 / np.sqrt(years @ years)
    assert stats.norm.cdf(slope / error) == approx(kept, abs=0.02)


@pytest.mark.parametrize(
    ("rule", "old", "new", "in_year_20", "useless"),
    [
        ("in proportion", 0.945, 0.985, 1 / 6, 0.04),
        ("fixed years", 0.945, 1.008, 0.96, 0.04),
        ("true ages", 0.964, 1.005, 0.96, 1 / 3),
    ],
)
def test_only_a_bar_set_from_the_old_slope_suits_every_rule(rule, old, new, in_year_20, useless):
    matrices = [functions_of(16)["turtle_matrix"](prevented, rule) for prevented in (0, 0.4)]
    assert abs(np.linalg.eigvals(matrices)).max(axis=1) == approx([old, new], abs=5e-4)
    sheet_says("16", str(old), str(new))
    report, luck = functions_of(16), np.random.default_rng(0).normal(size=(21, 4000))

    def chance_kept(prevented, year, bar, weather=0.3):
        return report["kept"](report["log_nests"](prevented, weather * luck, rule), year, bar)

    assert chance_kept(0.4, 20, 0) == approx(in_year_20, abs=0.025)
    assert chance_kept(0, 15, -0.03) == approx(useless, abs=0.025)
    for weather, least in [(0.3, 0.9), (0.5, 0.8)]:
        kept = [chance_kept(p, 15, np.log(old) + 0.025, weather) for p in (0, 0.4, 0.9)]
        assert min(1 - kept[0], *kept[1:]) > least


def test_the_start_decides_the_rhythm_of_measles_only_at_low_birth_rates():
    births, starts = np.meshgrid([0.015, 0.02, 0.035], [26.02 / 500, 0.045, 0.06, 0.07])
    logs = np.log(functions_of(17)["yearly_cases"](0.1, births, start=starts))
    repeats = abs(logs[-2::-1] - logs[-1]) < 0.05
    assert (1 + repeats.argmax(axis=0)).tolist() == [[1, 2, 1]] * 3 + [[3, 2, 1]]
    assert repeats.any(axis=0).all()


def test_only_strong_seasons_keep_a_two_year_rhythm_while_births_double():
    amplitudes, births = np.array([0.1, 0.1, 0.2, 0.2]), np.array([0.018, 0.036, 0.018, 0.036])
    cases = functions_of(17)["yearly_cases"](amplitudes, births, steps=50)
    assert cases[-1] == approx(cases[-3], rel=0.01)
    assert list(abs(np.log(cases[-1] / cases[-2])) > 0.1) == [True, False, True, True]


def test_the_critical_town_depends_on_the_seasons():
    lost_in_ten_years, rng = functions_of(17)["lost_in_ten_years"], np.random.default_rng(0)
    city = np.array([1_000_000])
    [mild], mean_share = lost_in_ten_years(city, 0.1, rng)
    [strong], _ = lost_in_ten_years(city, 0.2, rng)
    assert mean_share == approx(0.02 / 26.02 - 0.02 / 500, rel=0.05)
    assert mild < 0.05 and strong > 0.25


def test_rabid_foxes_thin_out_across_the_strip_as_the_linear_theory_says():
    rabies_run = functions_of(18)["rabies_run"]
    strips = [np.append(np.ones(100), np.full(width - 1, 0.2)) for width in (20, 30)]
    narrow, wide = (rabies_run(strip, 4, open_end=True)[1] for strip in strips)
    assert np.log(narrow / wide) == approx(10 * np.sqrt((12 - 24 * 0.2) / 50), rel=0.02)
    assert narrow == approx(0.07, abs=0.005)


@pytest.mark.parametrize(
    "D, kept, width", [(50, 0.2, 23), (100, 0.2, 34), (50, 0.35, 31), (100, 0.35, 46)]
)
def test_each_recommended_strip_lets_the_first_wave_through_once_in_a_hundred(D, kept, width):
    strip = np.append(np.ones(100), np.full(width - 1, kept))
    crossing = functions_of(18)["rabies_run"](strip, 4, D, open_end=True)[1]
    assert stats.poisson(crossing / 2).sf(0) == approx(0.01, rel=0.2)


def test_later_waves_of_rabies_add_to_the_risk():
    rabies_run, strip = functions_of(18)["rabies_run"], np.append(np.ones(100), np.full(22, 0.2))
    first, all_waves = (rabies_run(strip, years, open_end=True)[1] for years in (4, 30))
    assert round(all_waves / first) == 5
