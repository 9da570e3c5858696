"""Dates as text mean what they mean on the command line. Typed dates give the expected values."""

import json
import pickle
import subprocess
from unittest import mock

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from matplotlib import dates
from matplotlib.figure import Figure

import modstat
from modstat import _engine
from support import JAR, QUICK

DAYS = pd.date_range("2021-12-01", periods=100, name="day")
MONTHS = pd.date_range("2001-01-01", periods=100, freq="MS", name="day")
US = "%m/%d/%Y"
SPELLINGS = [
    (DAYS, US),
    (DAYS, "%d.%m.%Y"),
    (DAYS, "%d %b %Y"),
    (DAYS, "%Y%m%d"),
    (MONTHS, "%b %Y"),
    (MONTHS, "%YM%m"),
    (pd.date_range("2021-12-30", periods=100, freq="h", name="day"), "%d/%m/%Y %H:%M"),
]


@pytest.fixture
def newest_first(nile):
    return nile.set_axis(DAYS.strftime(US)).iloc[::-1]


@pytest.mark.parametrize(("times", "spelling"), SPELLINGS, ids=[each for _, each in SPELLINGS])
def test_the_answer_is_the_command_lines(nile, tmp_path, times, spelling):
    series = nile.set_axis(times.strftime(spelling)).iloc[::-1]
    series.to_csv(tmp_path / "flow.csv")
    command = ["change-test", tmp_path / "flow.csv", "--json", "--seed", "1", "--replicates", "99"]
    done = subprocess.run(["java", "-jar", JAR, *command], capture_output=True, check=True)
    result = modstat.change_test(series, **QUICK)
    assert result.report == json.loads(done.stdout)["report"]
    assert (result.change_point, result.change_time) == (28, times[27].strftime(spelling))


FORMS = {
    "index": lambda x: x.to_frame(),
    "column": lambda x: x.reset_index(),
    "categories": lambda x: x.reset_index().astype({"day": "category"}),
    "beside other text": lambda x: x.reset_index().assign(note="a", code="1999"),
    "polars": lambda x: pl.DataFrame(x.reset_index().to_dict("list")),
    "arrow": lambda x: pa.table(x.reset_index().to_dict("list")),
    "dict of lists": lambda x: x.reset_index().to_dict("list"),
    "dict of columns": lambda x: dict(x.reset_index()),
    "dict": lambda x: {"volume": x, "other": x.iloc[::-1]},
    "groups": lambda x: pd.concat({"volume": x, "other": x.iloc[::-1]}).groupby(level=0),
    "groups with a column": lambda x: (
        pd.concat({"volume": x, "other": x.iloc[:9:-1]}, names=["key"]).reset_index().groupby("key")
    ),
}


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_every_container_is_put_in_time_order(nile, newest_first, form):
    table = modstat.change_test(form(newest_first), **QUICK)
    assert "day" not in table.index
    expected = modstat.change_test(nile, **QUICK)
    assert table.loc["volume", "statistic"] == expected.statistic
    assert set(table["change_time"].dropna()) == {"12/28/2021"}


@pytest.mark.parametrize("to_frame", [lambda table: table, lambda table: table.to_pandas()])
def test_date_objects_in_a_column_are_the_times(nile, to_frame):
    table = pa.table({"day": DAYS.date, "flow": nile.to_numpy()})
    for frame in (to_frame(table), table.to_pandas(types_mapper=pd.ArrowDtype)):
        times = modstat.change_test(frame, **QUICK)["change_time"]
        assert times.to_dict() == {"flow": DAYS[27].date()}
    with pytest.raises(modstat.InputError, match="not sorted"):
        modstat.smooth_trend(to_frame(table.take(np.arange(100)[::-1].copy())))


def test_covariates_stay_beside_their_response(nile, newest_first):
    x = np.cos(np.arange(100) ** 2)
    expected = modstat.regression_ci(nile, {"x": x}, **QUICK)
    labelled = pd.DataFrame({"x": x[::-1]}, newest_first.index)
    for y, design in [
        (newest_first, {"x": x[::-1]}),
        (newest_first, labelled),
        (newest_first.to_numpy(), labelled.reset_index()),
    ]:
        result = modstat.regression_ci(y, design, **QUICK)
        pd.testing.assert_frame_equal(result.coefficients, expected.coefficients)
        assert result.fit["time"].tolist() == DAYS.strftime(US).tolist()
        assert result.fit["fitted"].tolist() == expected.fit["fitted"].tolist()
    with pytest.raises(modstat.InputError, match="different time indexes"):
        modstat.regression_ci(newest_first, labelled.iloc[::-1], **QUICK)


def test_break_times_take_any_spelling_that_is_clear(nile, newest_first):
    typed = nile.set_axis(DAYS)
    expected = modstat.contrast_ci(typed, breaks=33, **QUICK).estimate
    for time in ("2022-01-02", "2 Jan 2022", DAYS[32], DAYS[32].date()):
        for series in (newest_first, typed):
            assert modstat.contrast_ci(series, break_times=time, **QUICK).estimate == expected
    assert modstat.contrast_ci(newest_first, break_times="01/02/2022", **QUICK).estimate == expected
    with pytest.raises(modstat.InputError, match=r"break_times.*2020-01-31"):
        modstat.contrast_ci(typed, break_times="01/02/2022", **QUICK)


def test_a_stored_result_draws_oldest_first_on_a_calendar_without_java(nile, newest_first):
    stored = pickle.dumps(modstat.change_test(newest_first, **QUICK))
    with mock.patch.object(_engine, "run", side_effect=AssertionError):
        result = pickle.loads(stored)
        line = result.plot(ax=Figure().add_subplot()).axes[0].lines[0]
    assert result.change_time == "12/28/2021"
    np.testing.assert_array_equal(line.get_xydata().T, [dates.date2num(DAYS), nile])


@pytest.mark.parametrize(
    ("labels", "cause"),
    [
        ([f"01/02/{2000 + i}" for i in range(100)], "Convert them to dates"),
        ([*DAYS.strftime(US)[:99], "soon"], '"soon" on row 100'),
        ([*DAYS.strftime(US)[:99], None], "row 100"),
        (sorted(DAYS.strftime(US)), "not sorted"),
        ([f"harvest of {2020 - i}" for i in range(100)], "oldest row first"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(nile, labels, cause):
    series = nile.set_axis(labels)
    for x in (series, series.reset_index()):
        with pytest.raises(modstat.InputError, match=cause):
            modstat.mean_ci(x, **QUICK)
    errors = modstat.mean_ci({"bad": series, "good": nile}, **QUICK)["error"]
    assert cause in errors["bad"]
    assert pd.isna(errors["good"])


def test_two_time_columns_are_refused_only_if_the_order_is_in_doubt(nile, newest_first):
    frame = newest_first.reset_index().assign(end=lambda frame: frame["day"])
    with pytest.raises(modstat.InputError, match="2 time columns"):
        modstat.change_test(frame, **QUICK)
    forwards = frame.iloc[::-1].reset_index(drop=True)
    assert modstat.change_test(forwards, **QUICK).loc["volume", "change_point"] == 28


def test_dates_that_rise_in_runs_are_categories(nile):
    frame = pd.DataFrame({"month": DAYS.strftime("%Y-%m"), "fetched": "2024-05-01"})
    frame["flow"] = nile.to_numpy()
    assert modstat.change_test(frame, **QUICK).loc["flow", "change_point"] == 28
    with pytest.raises(modstat.InputError, match="duplicated"):
        modstat.change_test(frame.iloc[::-1].reset_index(drop=True), **QUICK)


def test_an_index_of_numbers_does_not_hide_dates_that_run_backwards(newest_first):
    frame = newest_first.reset_index().rename_axis("id")
    with pytest.raises(modstat.InputError, match="set_index"):
        modstat.change_test(frame, **QUICK)
    assert modstat.change_test(frame.set_index("day"), **QUICK).loc["volume", "change_point"] == 28
