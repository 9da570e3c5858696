from unittest import mock

import numpy as np
import pandas as pd
import polars as pl
import pytest

import modstat
from modstat import _engine
from support import QUICK

DAYS = pd.date_range("2020-01-01", periods=100, name="day")


@pytest.fixture
def wide(nile):
    return pd.DataFrame({"b": nile.to_numpy(), "a": nile.to_numpy()[::-1]}, DAYS)


@pytest.fixture
def long(wide):
    return wide.reset_index().melt("day", var_name="key").sort_values("day", kind="stable")


FORMS = {
    "frame": lambda wide, long: wide,
    "nullable frame": lambda wide, long: wide.convert_dtypes(),
    "frame with a column of dates": lambda wide, long: wide.reset_index(),
    "dict": lambda wide, long: dict(wide),
    "groups": lambda wide, long: long.set_index("day").groupby("key")["value"],
    "unsorted groups": lambda wide, long: long.set_index("day").groupby("key", sort=False),
    "groups with a column of dates": lambda wide, long: long.groupby("key"),
    "groups not as index": lambda wide, long: long.groupby("key", as_index=False),
    "selected columns": lambda wide, long: long.assign(z=1).groupby("key")[["day", "value"]],
    "groups by level": lambda wide, long: wide.stack().groupby(level=1),
    "groups by category": lambda wide, long: long.astype(
        {"key": pd.CategoricalDtype(["unused", "b", "a"])}
    ).groupby("key", observed=False),
    "polars": lambda wide, long: pl.DataFrame(
        {"day": DAYS.as_unit("us").to_numpy(), **wide.to_dict("list")}
    ),
}


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_each_row_equals_the_single_call_and_all_take_one_engine_call(wide, long, form):
    with mock.patch.object(_engine, "run", wraps=_engine.run) as run:
        table = modstat.change_test(form(wide, long), **QUICK)
    assert run.call_count == 1
    assert type(table) is pd.DataFrame
    assert sorted(table.index) == ["a", "b"]
    for key in wide:
        single = modstat.change_test(wide[key], **QUICK).to_frame().iloc[0].dropna()
        assert table.loc[key, single.index].to_dict() == single.to_dict()


@pytest.mark.parametrize("layout", [np.ascontiguousarray, np.asfortranarray, np.ma.array])
def test_a_matrix_has_its_series_in_columns(wide, layout):
    table = modstat.change_test(layout(wide.to_numpy()), **QUICK)
    assert table["change_point"].to_dict() == {0: 28, 1: 72}
    assert table["change_time"].tolist() == [None, None]


def test_a_mask_on_a_matrix_is_seen(wide):
    matrix = np.ma.array(wide.to_numpy())
    matrix[5, 1] = np.ma.masked
    assert modstat.mean_ci(matrix, missing="drop", **QUICK)["n"].tolist() == [100, 99]


def test_polars_dates_come_back_as_dates(wide):
    frame = pl.DataFrame({"day": DAYS.date.tolist(), **wide.to_dict("list")})
    assert modstat.change_test(frame.lazy(), **QUICK).loc["b", "change_time"] == DAYS.date[27]
    assert modstat.change_test(frame.drop("day"), **QUICK).loc["b", "change_time"] is None
    with pytest.raises(modstat.InputError, match="value and by"):
        modstat.change_test(frame.group_by("day"))


def test_keys_keep_their_types_and_may_repeat(wide):
    for keys in (pd.Index([7, 7], name="id"), pd.MultiIndex.from_tuples([("a", 1), ("b", 2)])):
        table = modstat.mean_ci(wide.set_axis(keys, axis=1), **QUICK)
        pd.testing.assert_index_equal(table.index, keys)
    keys = [1, "1", ("a", 2), 'é"\\\n']
    assert modstat.mean_ci(dict.fromkeys(keys, wide["a"]), **QUICK).index.tolist() == keys


def test_several_keys_and_columns_make_a_multi_index(long):
    frame = long.assign(site=3, double=2 * long["value"])
    estimates = modstat.mean_ci(frame.groupby(["site", "key"]), **QUICK)["estimate"]
    assert estimates.index.names == ["site", "key", "series"]
    assert estimates[3, "a", "double"] == 2 * estimates[3, "a", "value"]


def test_groups_of_time(nile):
    series = nile.set_axis(pd.date_range("2020-01-01", periods=100))
    table = modstat.mean_ci(series.groupby(pd.Grouper(freq="MS")), **QUICK)
    expected = series.resample("MS").mean()[:3]
    pd.testing.assert_series_equal(table["estimate"][:3], expected, check_names=False)
    assert "only 9 observations" in table["error"].iloc[3]


def test_each_series_has_its_own_times(nile, wide):
    table = modstat.change_test({"y": nile, "none": nile.tolist(), "d": wide["b"]}, **QUICK)
    assert table["change_time"].dropna().to_dict() == {"y": 1898, "d": DAYS[27]}


def test_break_times_are_found_in_each_series(long):
    late = long[(long["key"] == "a") | (long["day"] >= DAYS[10])]
    table = modstat.contrast_ci(late.groupby("key"), break_times=DAYS[27], **QUICK)
    values = late[late["key"] == "b"]["value"].to_numpy()
    assert table.loc["b", "estimate"] == pytest.approx(values[18:].mean() - values[:18].mean())


def test_several_changes_are_list_cells(nile):
    noise = modstat.simulate_series(300, seed=1).to_numpy()
    index = pd.date_range("2020", periods=300)
    series = {"nile": nile, "bump": pd.Series(noise + np.repeat([0, 50, 0], 100), index)}
    table = modstat.find_changes({**series, "bad": "text"}, replicates=499, seed=1)
    assert table.loc["bump", "change_points"] == [100, 200]
    assert table.loc["bump", "change_times"] == [index[99], index[199]]
    assert table.loc["bad", "change_times"] is None


def test_a_series_that_fails_stops_no_other(nile):
    table = modstat.change_test({"text": ["a"] * 20, "good": nile, "back": nile[::-1]}, **QUICK)
    assert "the text 'a'" in table.loc["text", "error"]
    assert "not sorted" in table.loc["back", "error"]
    assert table["error"].isna().tolist() == [False, True, False]
    assert table.loc["good", "change_time"] == 1898
    assert table["change_point"].dtype == "Int64"


def test_a_row_with_no_group_is_not_dropped_in_silence(long):
    long.loc[long["key"] == "a", "key"] = None
    with pytest.raises(modstat.InputError, match="missing in 100 of the rows"):
        modstat.mean_ci(long.groupby("key"), **QUICK)
    assert modstat.mean_ci(long.groupby("key", dropna=False), **QUICK)["n"].tolist() == [100, 100]


def test_no_series_at_all_is_an_error(long):
    for nothing in ({}, pd.DataFrame(), long[:0].groupby("key"), long[["key"]].groupby("key")):
        with pytest.raises(modstat.InputError, match="no series"):
            modstat.mean_ci(nothing)


def test_a_function_of_one_series_says_so(wide):
    with pytest.raises(modstat.InputError, match="takes one series"):
        modstat.smooth_trend(wide)
    for one_column in (wide[["a"]], pl.DataFrame({"a": wide["a"].to_numpy()})):
        assert modstat.smooth_trend(one_column).n == 100


@pytest.mark.filterwarnings("ignore::modstat.DominantBlockWarning")
def test_a_large_panel_keeps_its_columns_apart():
    matrix = np.random.default_rng(1).normal(size=(50, 3000)) + np.arange(3000)
    table = modstat.mean_ci(pd.DataFrame(matrix), method="asymptotic", block_length=5)
    np.testing.assert_allclose(table["estimate"], matrix.mean(axis=0))
