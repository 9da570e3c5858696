"""What a container says of its own times, gaps, coordinates and categories."""

import pickle
from dataclasses import dataclass

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import xarray as xr

import modstat
from support import QUICK

NOISE = np.random.default_rng(0).normal(size=120)
STEP = NOISE + 9 * (np.arange(120) >= 70)
MONTHS = pd.date_range("2000-01-01", periods=120, freq="MS")
WITH_GAP = np.r_[0:60, 120:180]
SHIFTS = np.random.default_rng(1).choice(["night", "day", "late"], 120)


def model_dates(count, frequency):
    make = getattr(xr, "date_range", None) or xr.cftime_range
    return make("0850-01-01", periods=count, freq=frequency, calendar="360_day", use_cftime=True)


@dataclass(frozen=True)
class Shift:
    number: int


class DatedShift(Shift):
    def date(self):
        return MONTHS[self.number].date()


@pytest.mark.parametrize(("frequency", "per_year"), [("MS", 12), ("D", 360)])
def test_a_gap_in_a_models_calendar_is_a_gap(frequency, per_year):
    dates = model_dates(180, frequency)
    line = xr.DataArray(WITH_GAP / per_year + NOISE / 1e6, {"time": dates[WITH_GAP]})
    with pytest.warns(modstat.UnevenSpacingWarning):
        fit = modstat.trend_ci(line, **QUICK)
    assert fit.coefficients["slope_per_time"].iloc[-1] == pytest.approx(1, abs=1e-4)
    assert fit.predict([dates[90]])["fitted"].item() == pytest.approx(90 / per_year, abs=1e-4)
    assert fit.plot().axes[0].get_xlim()[0] == pytest.approx(850, abs=1)


def test_a_class_is_asked_for_its_dates_or_its_spacing_is_said_to_be_assumed():
    dated = pd.Series(STEP, [DatedShift(i) for i in range(120)])
    result = modstat.change_test(dated, **QUICK)
    assert result.change_time == DatedShift(69)
    assert "2005-10-01" in result.conclusion
    with pytest.warns(modstat.UnevenSpacingWarning, match='"Shift".*assumed'):
        modstat.change_test(dated.set_axis([Shift(i) for i in range(120)]), **QUICK)


@pytest.mark.parametrize("name", ["time", "valid"])
def test_dates_along_a_numbered_dimension_are_its_times(name):
    array = xr.DataArray(STEP, {name: ("obs", MONTHS), "obs": np.arange(120)}, "obs")
    assert modstat.change_test(array, **QUICK).change_time == MONTHS[69]
    with pytest.raises(modstat.InputError, match="not sorted"):
        modstat.change_test(array[::-1].assign_coords(obs=np.arange(120)), **QUICK)


def test_coordinates_are_neither_series_nor_covariates_unless_named():
    coordinates = {"time": MONTHS, "lat": 10.0, "month": ("time", MONTHS.month)}
    cell = xr.Dataset({"tas": ("time", NOISE)}, coordinates)
    assert list(modstat.change_test(cell, **QUICK).index) == ["tas"]
    fit = modstat.regression_ci(NOISE[::-1], cell, **QUICK)
    assert list(fit.coefficients["term"]) == ["intercept", "tas"]
    fit = modstat.regression_ci(cell, ["month"], value="tas", **QUICK)
    assert list(fit.coefficients["term"]) == ["intercept", "month"]


def test_an_arrays_own_code_for_no_value_is_missing():
    array = xr.DataArray(np.r_[NOISE[1:], 3.5], {"time": MONTHS}, attrs={"_FillValue": 3.5})
    assert modstat.mean_ci(array, **QUICK).n == 119


@pytest.mark.parametrize("make", [pa.array, lambda x: pa.chunked_array([x]), xr.DataArray])
def test_no_times_are_invented(make):
    result = modstat.change_test(make(STEP), **QUICK)
    assert (result.change_point, result.change_time) == (70, None)
    assert modstat.change_test(pa.table({"a": STEP}), **QUICK)["change_time"].item() is None


def test_a_map_of_model_dates_with_an_empty_cell_holds_years():
    values = np.stack([STEP, np.full(120, np.nan)], axis=1)[:, None]
    grid = xr.DataArray(values, {"time": model_dates(120, "MS")}, ("time", "y", "x"))
    times = modstat.change_test(grid, **QUICK)["change_time"]
    np.testing.assert_array_equal(times, [[850 + 69 / 12, np.nan]])


@pytest.mark.parametrize("make", [pd.DataFrame, pl.DataFrame, pa.table])
def test_a_covariate_of_text_gives_what_its_dummies_give(make):
    dummies = pd.get_dummies(SHIFTS, prefix="shift", prefix_sep="", drop_first=True)
    expected = modstat.regression_ci(NOISE, dummies, **QUICK).coefficients
    frame = make({"y": NOISE, "shift": SHIFTS.tolist()})
    found = modstat.regression_ci(frame, ["shift"], value="y", **QUICK).coefficients
    pd.testing.assert_frame_equal(found, expected)


def test_categories_keep_their_order_and_are_fixed_together():
    shift = pd.Categorical(SHIFTS, ["night", "unused", "late", "day"])
    fit = modstat.regression_ci(NOISE, {"shift": shift}, **QUICK)
    assert list(fit.coefficients["term"]) == ["intercept", "shiftlate", "shiftday"]
    fit = modstat.regression_ci(NOISE, {"shift": shift}, intercept=False, **QUICK)
    means = pd.Series(NOISE).groupby("shift" + pd.Series(SHIFTS)).mean().to_dict()
    assert fit.coefficients.set_index("term")["estimate"].to_dict() == pytest.approx(means)
    frame = pd.DataFrame({"y": STEP, "shift": shift, "site": "a"})
    table = modstat.regression_changes(
        frame, ["shift"], value="y", by="site", fixed="shift", seed=1
    )
    assert table["change_points"].item() == [70]


def test_numbers_as_text_are_not_categories():
    with pytest.raises(modstat.InputError, match="to_numeric"):
        modstat.regression_ci(NOISE, {"price": ["1.5", "2.5", "n/a"] * 40}, **QUICK)


def test_a_year_with_a_point_and_a_month_is_a_month():
    frame = pd.DataFrame({"date": MONTHS.year + MONTHS.month / 100, "y": STEP})
    assert "2005-10" in modstat.change_test(frame, value="y", time="date", **QUICK).conclusion


def test_a_zoned_arrow_index_is_stored_without_its_zones_library():
    hours = pd.date_range("2021-03-27", periods=120, freq="h", tz="Europe/Paris")
    index = pd.Index(pd.arrays.ArrowExtensionArray(pa.array(hours)))
    stored = pickle.dumps(modstat.change_test(pd.Series(STEP, index), **QUICK))
    assert b"pytz" not in stored
    assert pickle.loads(stored).change_time.isoformat() == hours[69].isoformat()
