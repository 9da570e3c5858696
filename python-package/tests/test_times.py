import datetime
import pickle

import numpy as np
import pandas as pd
import pytest

import modstat
from modstat._timelines import timeline_of
from support import QUICK

DAYS = pd.date_range("2021-03-01", periods=100)
HOURS = pd.date_range("2021-03-27", periods=100, freq="h", tz="Europe/Paris")
QUARTERS = pd.period_range("1990Q1", periods=100, freq="Q")
MONTHS = pd.period_range("1960-01", periods=100, freq="M")

# Each index, and how the engine writes its 28th time, after which the Nile falls.
ORDERED = {
    "range": (pd.RangeIndex(100), "27"),
    "integers": (pd.Index(np.arange(1871, 1971)), "1898"),
    "nullable integers": (pd.Index(range(1871, 1971), dtype="Int64"), "1898"),
    "object integers": (pd.Index(list(range(1871, 1971)), dtype=object), "1898"),
    "floats": (pd.Index(1990 + np.arange(100) / 4), "1996.75"),
    "days": (DAYS, "2021-03-28"),
    "days in seconds": (DAYS.as_unit("s"), "2021-03-28"),
    "days in a zone": (DAYS.tz_localize("America/New_York"), "2021-03-28"),
    "month ends": (MONTHS.to_timestamp(how="end").normalize(), "1962-04-30"),
    "business days": (pd.bdate_range("2021-03-01", periods=100), "2021-04-07"),
    "hours": (HOURS.tz_convert(None), "2021-03-28 02:00"),
    "hours over a clock change": (HOURS, "2021-03-28 04:00"),
    "hours by dateutil": (HOURS.tz_convert("dateutil/Asia/Tokyo"), "2021-03-28 11:00"),
    "hours at an offset": (HOURS.tz_convert("+05:30"), "2021-03-28 07:30"),
    "nanoseconds": (pd.date_range("2021", periods=100, freq="5ns", unit="ns"), "135"),
    "yearly periods": (pd.period_range("1871", periods=100, freq="Y"), "1898"),
    "quarters": (QUARTERS, "1996Q4"),
    "fiscal quarters": (pd.period_range("1990Q1", periods=100, freq="Q-MAR"), "1996Q4"),
    "months": (MONTHS, "1962-04"),
    "weekly periods": (pd.period_range("2021-03-01", periods=100, freq="W"), "2021-09-06"),
    "daily periods": (DAYS.to_period(), "2021-03-28"),
    "minute periods": (pd.period_range("2021-03-01", periods=100, freq="min"), "2021-03-01 00:27"),
    "durations in days": (DAYS - DAYS[0], "27"),
    "durations": (HOURS - HOURS[0], "97200"),
    "date objects": (pd.Index(DAYS.date), "2021-03-28"),
    "old dates": (pd.Index([datetime.date(622 + i, 7, 1) for i in range(100)]), "0649-07-01"),
    "datetime objects": (pd.Index(HOURS.to_pydatetime(), dtype=object), "2021-03-28 04:00"),
    "period objects": (QUARTERS.astype(object), "1996Q4"),
    "categories of dates": (pd.CategoricalIndex(DAYS), "2021-03-28"),
    "intervals": (pd.interval_range(0, 100), "27"),
    "dates as text": (DAYS.strftime("%Y-%m-%d"), "2021-03-28"),
    "stamps as text": (HOURS.tz_convert("+05:30").astype(str), "2021-03-28 07:30"),
    "months as text": (MONTHS.astype(str), "1962-04"),
    "quarters as text": (QUARTERS.astype(str), "1996Q4"),
}
TEXT = {"text": (pd.Index([f"week {i}" for i in range(100)]), "week 27")}

ordered = pytest.mark.parametrize("index", [index for index, _ in ORDERED.values()], ids=ORDERED)
labelled = pytest.mark.parametrize(("index", "text"), (ORDERED | TEXT).values(), ids=ORDERED | TEXT)


@labelled
def test_labels_come_back_in_their_own_type(nile, index, text):
    series = nile.set_axis(index)
    result = modstat.change_test(series, replicates=499, seed=1)
    for each in (result, pickle.loads(pickle.dumps(result))):
        assert each.change_point == 28
        assert each.change_time == index[27]
        assert type(each.change_time) is type(index.tolist()[27])
        assert f"after {text} " in each.conclusion
        assert each.path["time"].tolist() == index[each.path["position"] - 1].tolist()
    many = modstat.change_test(pd.DataFrame({"a": series, "flat": 1}), **QUICK)
    assert many.loc["a", "change_time"] == index[27]
    assert pd.isna(many.loc["flat", "change_time"])


@labelled
def test_break_times_are_labels_or_their_text(nile, index, text):
    series = nile.set_axis(index)
    expected = modstat.contrast_ci(series, breaks=28, **QUICK)
    for label in (index[27], [index[27]], index[[27]], text):
        assert modstat.contrast_ci(series, break_times=label, **QUICK) == expected


@ordered
def test_order_duplicates_and_gaps_are_pointed_out(nile, index):
    series = nile.set_axis(index)
    with pytest.raises(modstat.InputError, match="not sorted"):
        modstat.mean_ci(series.iloc[[1, 0, *range(2, 100)]], **QUICK)
    with pytest.raises(modstat.InputError, match="duplicated"):
        modstat.mean_ci(series.iloc[[0, *range(100)]], **QUICK)
    with pytest.warns(modstat.UnevenSpacingWarning):
        modstat.mean_ci(series.iloc[[*range(40), *range(60, 100)]], **QUICK)


@pytest.mark.parametrize("name", ORDERED)
def test_newest_first_is_reversed_if_text_and_otherwise_refused(nile, name):
    series = nile.set_axis(ORDERED[name][0])
    if name.endswith("as text"):
        assert modstat.mean_ci(series.iloc[::-1], **QUICK) == modstat.mean_ci(series, **QUICK)
    else:
        with pytest.raises(modstat.InputError, match="not sorted"):
            modstat.mean_ci(series.iloc[::-1], **QUICK)


@ordered
def test_an_ordered_index_crosses_as_numbers(index):
    assert timeline_of(index).axis.times.dtype == np.float64


@pytest.mark.parametrize("name", ["floats", "days", "hours over a clock change", "months"])
def test_a_missing_time_is_refused(nile, name):
    index = ORDERED[name][0].where(np.arange(100) != 4)
    with pytest.raises(modstat.InputError, match="time of observation 5 is missing"):
        modstat.mean_ci(nile.set_axis(index), **QUICK)


@pytest.mark.parametrize(
    ("label", "shown"),
    [
        (pd.Timestamp("1999-01-01"), "1999-01-01"),
        (28, "28"),
        ("2021-03", "2021-03"),
        ([[1]], ".1."),
    ],
)
def test_a_break_time_that_is_not_one_time_of_the_series_is_refused(nile, label, shown):
    with pytest.raises(modstat.InputError, match=f'"{shown}", which is not a time'):
        modstat.contrast_ci(nile.set_axis(DAYS), break_times=label, **QUICK)


def test_a_date_finds_its_time_stamp(nile):
    date = datetime.date(2021, 3, 28)
    assert modstat.contrast_ci(nile.set_axis(DAYS), break_times=date).periods["end"][0] == 28


def test_a_series_with_no_times_has_no_labels(nile):
    result = modstat.change_test(nile.tolist(), **QUICK)
    assert (result.change_point, result.change_time) == (28, None)
    assert result.path["time"].isna().all()


def test_positions_and_labels_refer_to_the_input_when_values_are_left_out(nile):
    result = modstat.change_test(nile.mask(nile.index.isin([1871, 1880])), missing="drop", **QUICK)
    assert (result.n, result.change_point, result.change_time) == (98, 28, 1898)


def test_a_multi_index_needs_one_level_that_varies(nile):
    assert modstat.change_test(pd.concat({"a": nile}), **QUICK).change_time == 1898
    with pytest.raises(modstat.InputError, match="groupby"):
        modstat.change_test(pd.concat({"a": nile, "b": nile}), **QUICK)
