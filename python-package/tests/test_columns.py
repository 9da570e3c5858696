"""value, time and by; a column of numbers as the time; and the picture of a table."""

import io

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from matplotlib import pyplot

import modstat
from samples import OPTIONS

DAYS = pd.date_range("2020-01-01", periods=100)


@pytest.fixture
def river(nile):
    return nile.reset_index()


@pytest.fixture
def long(nile):
    flows = np.column_stack([nile, nile[::-1]]).ravel()
    columns = {"site": ["b", "a"] * 100, "day": DAYS.repeat(2), "flow": flows}
    return pd.DataFrame({**columns, "x": np.cos(np.arange(200))})


@pytest.mark.parametrize("kind", [pd.DataFrame, pl.from_pandas, pa.table, dict])
def test_one_value_gives_the_full_result(river, nile, kind):
    expected = modstat.change_test(nile, **OPTIONS)
    assert modstat.change_test(kind(river), value="volume", time="year", **OPTIONS) == expected
    assert modstat.change_test(kind(river), time="year", **OPTIONS) == expected


@pytest.mark.parametrize("kind", [pd.DataFrame, pl.from_pandas, pa.table])
def test_a_column_that_is_plainly_the_time_is_used_as_such_with_a_note(river, kind):
    with pytest.warns(modstat.TimeColumnWarning, match='"year"') as caught:
        table = modstat.change_test(kind(river), **OPTIONS)
    assert table["change_time"].to_dict() == {"volume": 1898}
    assert caught[0].filename == __file__


@pytest.mark.filterwarnings("ignore::modstat.ModstatWarning")
def test_other_rising_columns_stay_series_and_covariates(river):
    totals = river.assign(sales_to_date=river["volume"].cumsum()).drop(columns="year")
    assert modstat.mean_ci(totals, **OPTIONS).index.tolist() == list(totals)
    fit = modstat.regression_ci(river["volume"], river[["year"]], **OPTIONS)
    assert fit.coefficients["term"].tolist() == ["intercept", "year"]
    fit = modstat.regression_ci(river, "year", value="volume", **OPTIONS)
    assert (fit.coefficients["term"][1], fit.fitted.index[0]) == ("year", 1871)
    compact = river.assign(year=DAYS.strftime("%Y%m%d").astype(int))
    test = modstat.change_test(compact, time="year", **OPTIONS)
    assert (test.change_time, test.warnings) == ("20200128", [])


@pytest.mark.parametrize(
    "kind", [pd.DataFrame, pl.from_pandas, lambda x: x.set_index(["site", "day"])]
)
def test_by_gives_a_row_for_each_group(long, nile, kind):
    for time in ({}, {"time": "day"}):
        table = modstat.change_test(kind(long), value="flow", by="site", **time, **OPTIONS)
        assert table["change_time"].to_dict() == {"a": DAYS[71], "b": DAYS[27]}
    assert table.loc["b", "p_value"] == modstat.change_test(nile, **OPTIONS).p_value
    assert list(table)[:3] == ["change_time", "change_point", "p_value"]


def test_each_group_of_a_regression_has_its_own_design_in_its_own_order(long):
    own = long[long["site"] == "b"].set_index("day")
    single = modstat.regression_changes(own["flow"], own[["x"]], **OPTIONS)
    short = pd.concat([long, long[:1].assign(site="c")], ignore_index=True)
    for frame in (long, long.astype({"day": str})[::-1], short):
        table = modstat.regression_changes(frame, ["x"], value="flow", by="site", **OPTIONS)
        assert table.loc["b", "statistic"] == single.statistic
    assert table["error"].notna().tolist() == [False, False, True]
    stacked = modstat.regression_ci(short, "x", value="flow", by="site", **OPTIONS)
    slope = np.polyfit(own["x"], own["flow"], 1)[0]
    assert stacked.loc[("b", "x"), "estimate"] == pytest.approx(slope)
    assert stacked["error"].notna().sum() == 1
    smooth = modstat.smooth_trend(short, value="flow", by="site", seed=1)
    expected = modstat.smooth_trend(own["flow"], seed=1).estimate
    np.testing.assert_array_equal(smooth.loc["b", "estimate"], expected)


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"value": "flwo"}, 'Choose from "site", "day"'),
        ({"value": np.zeros(200)}, 'value="name"'),
        ({"value": "flow", "by": "flow"}, "named twice"),
        ({"value": "flow", "time": ["day", "x"]}, "several columns"),
        ({"value": "flow"}, "duplicated"),
    ],
)
def test_columns_that_cannot_be_used_are_refused(long, columns, message):
    with pytest.raises(modstat.InputError, match=message):
        modstat.mean_ci(long, **columns)


def test_a_table_draws_the_dates_and_sizes_of_its_changes(long):
    table = modstat.find_changes(long, value="flow", by="site", **OPTIONS)
    (ax,) = modstat.plot_table(table).axes
    marks = {line.get_label(): line.get_xdata()[0] for line in ax.lines}
    assert marks == {"Rise": DAYS[71], "Fall": DAYS[27]}
    assert [text.get_text() for text in ax.texts] == ["+248", "-248"]
    pyplot.close("all")


@pytest.mark.filterwarnings("ignore::modstat.ModstatWarning")
@pytest.mark.parametrize(
    "function",
    ["analyze", "change_test", "find_changes", "mean_ci", "trend_ci", "long_run_variance"],
)
def test_every_kind_of_table_draws(nile, function):
    noise = pd.DataFrame(np.random.default_rng(1).normal(size=(100, 40)), nile.index)
    failing = nile.to_frame().assign(flat=1).set_axis(DAYS.to_period("D"))
    for x in (failing, noise.to_numpy()[:, :2], noise.assign(nile=nile)):
        figure = modstat.plot_table(getattr(modstat, function)(x, replicates=99, seed=1))
        figure.savefig(io.BytesIO(), format="png", dpi=30)
        assert figure.axes[0].get_title("left")
        pyplot.close(figure)


def test_a_failed_series_is_not_drawn_as_unchanged(nile):
    table = modstat.find_changes({"flow": nile, "short": [1, 2, 3]}, **OPTIONS)
    title = modstat.plot_table(table).axes[0].get_title("left")
    assert title.startswith("1 of 1 series changed")
    assert title.endswith("; 1 more failed")
    pyplot.close("all")


def test_a_monitor_takes_columns_and_its_table_draws(long, nile):
    table = modstat.monitor(long, value="flow", by="site", history=25, horizon=75)
    single = modstat.monitor(nile, history=25, horizon=75)
    assert table.loc["b", "alarm_point"] == single.alarm_point
    assert single.residuals.index.equals(nile.index)
    (ax,) = modstat.plot_table(table).axes
    assert ax.texts[-1].get_text() == f"{single.change_size:+.3g}"
    pyplot.close("all")


def test_fitted_values_and_residuals_are_on_the_series_own_index(nile):
    x = nile.where(nile.index != 1900)
    analysis = modstat.analyze(x, missing="drop", **OPTIONS)
    expected = x.groupby(x.index > 1898).transform("mean").where(x.notna())
    pd.testing.assert_series_equal(analysis.fitted, expected, check_names=False)
    pd.testing.assert_series_equal(analysis.residuals, x - expected, check_names=False)
    assert not hasattr(modstat.analyze(nile, method="self-normalized", **OPTIONS), "fitted")
