"""What the searches add to the client: a shared design, lists of numbers, and their tables."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import modstat
from samples import OPTIONS

pytestmark = pytest.mark.filterwarnings("ignore::modstat.ModstatWarning")


@pytest.mark.parametrize("step", [1, -1], ids=["oldest first", "newest first"])
def test_many_responses_share_one_design(shapes, step):
    frame = shapes.set_axis(shapes.index.astype(str)).iloc[::step]
    single = modstat.regression_changes(shapes["y"], shapes[["x", "z"]], **OPTIONS)
    for design in (frame[["x", "z"]], frame[["x", "z"]].to_numpy()):
        table = modstat.regression_changes(frame[["spike", "y"]], design, **OPTIONS)
        assert table.loc["y", "statistic"] == single.statistic
        assert table.loc["y", "change_times"] == ["2012-12"]


def test_responses_with_no_times_are_not_paired_with_a_design_that_runs_backwards(shapes):
    frame = shapes.set_axis(shapes.index.astype(str)).iloc[::-1]
    with pytest.raises(modstat.InputError, match="oldest first"):
        modstat.regression_changes(frame[["spike", "y"]].to_numpy(), frame[["x"]])


def test_the_table_of_an_analysis_follows_its_search(shapes):
    analysis = modstat.analyze(shapes["spike"], **OPTIONS)
    row = analysis.to_frame().loc["mean"]
    assert (row["significant"], row["p_value"]) == (True, analysis.changes.p_value)
    assert row["change_time"] == analysis.changes.change_times[0]
    assert row["paper_p_value"] == analysis.mean_test.p_value
    paper = modstat.analyze(shapes["spike"], method="self-normalized", **OPTIONS)
    assert paper.to_frame().loc["mean", "p_value"] == analysis.mean_test.p_value


def test_an_analysis_with_no_test_of_the_papers_has_its_table_and_plot(shapes):
    analysis = modstat.analyze(shapes["counts"], **OPTIONS)
    assert analysis.mean_test is None
    assert analysis.to_frame().loc["mean", "change_point"] == analysis.changes.change_points[0]
    assert len(analysis.plot().axes) == 1


def test_a_grid_has_maps_of_every_list(shapes):
    cells = shapes[["seasonal", "spike", "steps", "bend"]].to_numpy().reshape(-1, 2, 2)
    grid = xr.DataArray(cells, {"time": shapes.index.to_timestamp().values}, ("time", "lat", "lon"))
    for function in (modstat.analyze, modstat.find_changes):
        maps = function(grid, **OPTIONS)
        assert maps["season_periods"][0, 0, 0] == 12
        assert maps["outlier_times"][0, 1, 0] == pd.Timestamp("2009-09-01")
        assert maps["change_sizes"].dims == maps["change_times"].dims
    maps = modstat.regression_changes(grid, shapes["x"].to_numpy(), **OPTIONS)
    assert maps["outlier_points"][0, 1, 0] == 21
    paper = modstat.analyze(grid, method="self-normalized", **OPTIONS)
    assert np.isnan(paper["change_points"]).all()
