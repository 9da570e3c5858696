from itertools import permutations
from unittest import mock

import cftime
import numpy as np
import pandas as pd
import pytest
import xarray as xr

import modstat
from modstat import _engine
from support import QUICK

pytestmark = pytest.mark.filterwarnings("ignore::modstat.ModstatWarning")

MONTHS = pd.date_range("2001-01-01", periods=90, freq="MS")
MODEL_MONTHS = [cftime.Datetime360Day(2001 + i // 12, i % 12 + 1, 30) for i in range(90)]


@pytest.fixture
def grid():
    """Two cells of sea, one that is constant, one with two steps, and two with one."""
    values = np.random.default_rng(1).normal(size=(90, 2, 3))
    values[30:] += 20
    values[60:, 1, 2] += 20
    values[:, 0, :2] = np.nan
    values[:, 0, 2] = 1
    coordinates = {
        "time": MONTHS,
        "lat": ("lat", [50.0, 40.0], {"units": "degrees_north"}),
        "lon": [0, 10, 20],
        "height": (("lat", "lon"), np.arange(6).reshape(2, 3)),
        "month": ("time", MONTHS.month),
    }
    return xr.DataArray(values, coordinates, ("time", "lat", "lon"))


@pytest.fixture
def stations(grid):
    return xr.DataArray(grid.to_numpy()[:, 1, :2].T, {"station": ["a", "b"]}, ("station", "when"))


@pytest.mark.parametrize(
    ("name", "coordinate"),
    [
        ("when", MONTHS),
        ("when", MONTHS.strftime("%b %Y")),
        ("when", MODEL_MONTHS),
        ("when", ("when", np.arange(90), {"axis": "T"})),
        ("valid_time", ("when", MONTHS)),
    ],
)
def test_two_dimensions_give_a_row_for_each_station(stations, name, coordinate):
    array = stations.assign_coords({name: coordinate})
    for each in (array, array.T):
        table = modstat.change_test(each, **QUICK)
        assert table["change_point"].to_dict() == {"a": 30, "b": 30}
        assert table.loc["a", "change_time"] == array[name].to_index()[29]


def test_a_time_that_is_not_clear_is_refused_and_naming_it_works(stations, grid):
    for array in (stations, grid.drop_vars(["time", "month"]).rename(time="when")):
        with pytest.raises(modstat.InputError, match=r"not clear.*rename"):
            modstat.change_test(array, **QUICK)
        assert modstat.change_test(array.rename({"when": "time"}), **QUICK)["n"].max() == 90


def test_with_no_sign_of_time_series_lie_in_columns(stations):
    assert modstat.change_test(stations.T, **QUICK)["n"].to_dict() == {"a": 90, "b": 90}


def test_a_model_calendar_is_never_analysed_backwards(stations):
    with pytest.raises(modstat.InputError, match="not sorted"):
        modstat.change_test(stations.assign_coords(when=MODEL_MONTHS[::-1]), **QUICK)


@pytest.mark.parametrize("order", list(permutations(["time", "lat", "lon"])))
def test_a_grid_gives_maps_on_its_coordinates_in_one_call(grid, order):
    with mock.patch.object(_engine, "run", wraps=_engine.run) as run:
        maps = modstat.change_test(grid.transpose(*order), **QUICK)
    assert run.call_count == 1
    assert maps["p_value"].dims == tuple(name for name in order if name != "time")
    assert set(maps.coords) == {"lat", "lon", "height", "season_number"}
    assert maps["lat"].attrs == {"units": "degrees_north"}
    assert maps.attrs["seed"] == 1
    assert maps["change_time"].sel(lat=40, lon=0) == MONTHS[29]


@pytest.mark.parametrize(
    "function", ["analyze", "change_test", "mean_ci", "trend_ci", "long_run_variance"]
)
def test_the_sea_is_missing_and_the_land_is_as_if_alone(grid, function):
    maps = getattr(modstat, function)(grid, **QUICK)
    table = getattr(modstat, function)(grid.sel(lat=40).to_pandas(), **QUICK)
    assert list(maps) == list(table)
    for name, column in table.items():
        assert maps[name].sel(lat=50, lon=[0, 10]).isnull().all()
        if not any(isinstance(cell, list) for cell in column):
            assert maps[name].sel(lat=40).to_series().dropna().tolist() == column.dropna().tolist()
    assert maps["error"].notnull().to_numpy().tolist() == [[False, False, True], [False] * 3]


def test_lists_lie_along_a_further_dimension(grid):
    maps = modstat.find_changes(grid, replicates=499, seed=1)
    assert maps["change_times"].dims == ("lat", "lon", "change_number")
    land = maps.sel(lat=40)
    np.testing.assert_array_equal(land["change_points"], [[30, np.nan], [30, np.nan], [30, 60]])
    assert land["change_times"].sel(lon=20, change_number=2) == MONTHS[59]
    assert maps["change_times"].sel(lat=50).isnull().all()
    quiet = modstat.find_changes(grid.isel(time=slice(30)), replicates=499, seed=1, level=0.01)
    assert quiet["change_times"].sel(change_number=1).isnull().all()


def test_a_coordinate_keeps_a_name_that_a_field_has_too(grid):
    maps = modstat.mean_ci(grid.expand_dims(level=[850, 500]), level=0.9, **QUICK)
    assert maps["level"].to_numpy().tolist() == [850, 500]
    assert maps["level_"].max() == 0.9


def test_text_dates_newest_first_and_whole_numbers_serve(grid):
    land = grid.sel(lat=[40]).astype(int).assign_coords(time=MONTHS.strftime("%b %Y"))
    maps = modstat.change_test(land[::-1], **QUICK)
    assert maps["change_time"].sel(lon=0).item() == "Jun 2003"
    assert (maps["significant"].dtype, maps["n"].dtype) == (bool, np.int64)


def test_what_is_no_grid_of_numbers_is_refused(grid):
    for x, cause in [
        (grid * np.nan, "Every value"),
        (grid.copy(data=np.full(grid.shape, "a")), "not numbers"),
        (xr.Dataset({"a": grid, "b": grid}), "Pass one"),
    ]:
        with pytest.raises(modstat.InputError, match=cause):
            modstat.mean_ci(x, **QUICK)
    with pytest.raises(modstat.InputError, match="takes one series"):
        modstat.smooth_trend(grid)


def test_a_dataset_along_time_has_a_series_in_each_variable(grid):
    cell = grid.sel(lat=40, lon=0).reset_coords(drop=True)
    table = modstat.change_test(xr.Dataset({"a": cell, "b": -cell}), **QUICK)
    assert table["change_time"].to_dict() == {"a": MONTHS[29], "b": MONTHS[29]}
