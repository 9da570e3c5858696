import io
import pickle
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from matplotlib import dates, pyplot

import modstat
from modstat import _canvas
from modstat._inputs import Single
from modstat._result import result_of
from modstat._wire import Reply
from samples import CALLS, OPTIONS
from test_times import ORDERED, TEXT

STORED = Path(__file__).parent / "stored/version-1.pickle"

pytestmark = pytest.mark.filterwarnings("ignore::modstat.DominantBlockWarning")


@pytest.fixture(autouse=True)
def close_figures():
    yield
    pyplot.close("all")


def render(figure):
    figure.savefig(io.BytesIO(), format="png", dpi=40)
    return figure


def mark(ax, label):
    (found,) = [artist for artist in ax.get_children() if artist.get_label() == label]
    return found


def bands(ax):
    boxes = [band.get_paths()[0].get_extents() for band in ax.collections]
    return [(box.y0, box.y1) for box in boxes]


def rules(ax, style):
    upright = (line for line in ax.lines if list(line.get_ydata()) == [0, 1])
    return [line.get_xdata()[0] for line in upright if line.get_linestyle() == style]


@pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)
def test_every_result_draws_labelled_panels(nile, call):
    result = call(nile.set_axis(ORDERED["quarters"][0]))
    figure = render(result.plot())
    assert len(figure.axes) == sum(panel["shown"] for panel in result.plots)
    for panel in result.plots:
        labels = render(result.plot(panel["name"])).axes[0].get_legend_handles_labels()[1]
        assert len(set(labels)) == len(labels)
        pyplot.close()
    assert all(ax.has_data() and ax.get_xlabel() for ax in figure.axes)


@pytest.mark.parametrize("index", [i for i, _ in (ORDERED | TEXT).values()], ids=ORDERED | TEXT)
def test_the_change_is_drawn_between_its_two_observations_on_any_index(nile, index):
    ax = CALLS["change_test"](nile.set_axis(index)).plot("series").axes[0]
    times = ax.lines[0].get_xdata()
    assert times[27] < mark(ax, "Change in mean").get_xdata()[0] < times[28]


def test_dates_are_drawn_as_dates(nile):
    days = ORDERED["days"][0]
    ax = CALLS["mean_ci"](nile.set_axis(days)).plot("series").axes[0]
    np.testing.assert_array_equal(ax.lines[0].get_xydata()[:, 0], dates.date2num(days))


def test_a_test_shows_its_evidence(nile):
    test = CALLS["change_test"](nile)
    series, path, bootstrap = test.plot().axes
    periods = modstat.contrast_ci(nile, breaks=28, **OPTIONS).periods
    np.testing.assert_array_equal(bands(series), periods[["lower", "upper"]])
    dates = list(mark(series, "95% interval for its date").get_xdata())
    assert dates == [test.change_time_lower + 0.5, test.change_time_upper + 0.5]
    assert max(path.lines[1].get_ydata()) == test.statistic
    assert mark(path, "5% critical value").get_ydata()[0] == test.critical_value
    assert mark(bootstrap, "Observed").get_xdata()[0] == test.statistic


def test_an_episode_is_shaded_and_has_one_label():
    x = modstat.simulate_series(300, seed=1).to_numpy() + np.repeat([0, 50, 0], 100)
    ax = CALLS["find_changes"](x).plot().axes[0]
    assert rules(ax, "-") == [100.5, 200.5]
    assert len(ax.patches) == 1
    assert [round(float(text.get_text())) for text in ax.texts] == [50]


def test_the_fit_has_the_main_changes_and_tentative_ones_are_dashed(shapes):
    found = modstat.find_changes(shapes["walk"].to_numpy(), **OPTIONS)
    ax = found.plot().axes[0]
    assert found.tentative_points
    assert rules(ax, "--") == [point + 0.5 for point in found.tentative_points]
    assert mark(ax, "Outline").get_ydata()[0] == found.fit["main_trend"][0]


def test_a_trend_and_a_season_are_drawn_from_the_fit(shapes):
    x = shapes["bend"] + 3 * np.sin(np.arange(144) * np.pi / 6)
    analysis = modstat.analyze(x, **OPTIONS)
    (ax,), (seasonal,), fit = (
        analysis.plot().axes,
        analysis.plot("season").axes,
        analysis.changes.fit,
    )
    np.testing.assert_array_equal(mark(seasonal, "Fit").get_ydata(), fit["main_fitted"])
    np.testing.assert_array_equal(mark(ax, "Outline").get_ydata(), fit["main_trend"])


def test_a_huge_outlier_does_not_flatten_the_series(shapes):
    ax = render(modstat.analyze(shapes["spike"], **OPTIONS).plot("series")).axes[0]
    assert shapes["spike"].nlargest(2).iloc[1] < ax.get_ylim()[1] < 10
    assert float(ax.texts[0].get_text()) == pytest.approx(shapes["spike"].max(), abs=0.05)


def test_an_analysis_shows_a_change_in_variance_as_a_band_about_the_fit():
    x = np.random.default_rng(1).normal(size=300) * np.repeat([1, 5], 150)
    analysis = modstat.analyze(x, **OPTIONS)
    ax, found = analysis.plot("series").axes[0], analysis.variance_changes
    assert mark(ax, "Change in variance").get_xdata()[0] == found.change_points[0] + 0.5
    top = found.fit["fitted"].max() + 2 * found.segments["standard_deviation"].max()
    assert bands(ax)[-1][1] == pytest.approx(top)


def test_coefficients_are_drawn_by_segment(shapes):
    found = modstat.regression_changes(shapes["y"], shapes[["x", "z"]], fixed="z", **OPTIONS)
    ax = found.plot("coefficients").axes[0]
    texts = [text.get_text() for text in ax.texts]
    assert texts[::3] == ["intercept", "x"]
    slopes = [float(text) for text in texts[4:]]
    assert slopes == pytest.approx([0.5, 2.5], abs=0.25)  # Three standard errors.


def test_a_coefficient_is_labelled_on_the_side_away_from_zero(shapes):
    for sign, side in ((1, "bottom"), (-1, "top")):
        found = modstat.regression_changes(
            sign * shapes["y"], shapes[["x", "z"]], fixed="z", **OPTIONS
        )
        assert found.plot("coefficients").axes[0].texts[-1].get_va() == side


def test_with_no_change_there_is_one_mean(nile):
    late = nile.loc[1900:]
    ax = CALLS["change_test"](late).plot("series").axes[0]
    mean = modstat.mean_ci(late, **OPTIONS)
    assert bands(ax) == [(mean.lower, mean.upper)]
    assert ax.get_legend_handles_labels()[1] == ["95% interval", "Mean"]


def test_a_change_in_variance_shows_the_spread():
    x = modstat.simulate_series(400, scale=np.repeat([1, 4], 200), seed=1).to_numpy()
    test = modstat.change_test(x, target="variance", **OPTIONS)
    parts = np.split(x, [test.change_point])
    expected = [
        part.mean() + np.array([-2, 2]) * np.sqrt(np.mean((part - x.mean()) ** 2)) for part in parts
    ]
    np.testing.assert_allclose(bands(test.plot("series").axes[0]), expected)


def test_a_test_stored_without_periods_is_drawn_with_its_means_alone(nile):
    test = pickle.loads(STORED.read_bytes())["results"]["change_test"]
    ax = test.plot("series").axes[0]
    assert bands(ax) == []
    assert mark(ax, "Mean").get_ydata()[0] == pytest.approx(nile.loc[:1898].mean())


def test_results_stored_without_layers_keep_their_panels():
    stored = pickle.loads(STORED.read_bytes())["results"]
    assert all(ax.has_data() for result in stored.values() for ax in render(result.plot()).axes)
    assert stored["analyze"].plots is None
    assert rules(stored["analyze"].plot("series").axes[0], "-") == [1898.5]
    assert stored["analyze"].plot("variance_path").axes[0].has_data()


def test_an_operation_needs_no_class_of_its_own(nile):
    state = CALLS["mean_ci"](nile).__getstate__()
    reply = Reply(state["fields"] | {"operation": "new_ci"}, np.frombuffer(state["numbers"][1]))
    result = result_of(reply, Single(nile.to_numpy(float)))
    assert result.estimate == pytest.approx(nile.mean())
    assert len(render(result.plot()).axes) == 2


def test_plotting_never_starts_java(nile, tmp_path, output_of):
    results = [call(x) for call in CALLS.values() for x in (nile, nile.loc[1900:])]
    results += pickle.loads(STORED.read_bytes())["results"].values()
    (tmp_path / "results").write_bytes(pickle.dumps(results))
    script = """
        import pickle, pathlib
        from matplotlib import pyplot
        from modstat._gateway import GATEWAY
        for result in pickle.loads(pathlib.Path(os.environ["RESULTS"]).read_bytes()):
            pyplot.close(result.plot())
        print(GATEWAY.process is None)
        modstat.engine_info()
        print(GATEWAY.process is None)
    """
    output = output_of(script, RESULTS=tmp_path / "results", MPLBACKEND="Agg")
    assert output.split() == ["True", "False"]


def test_one_panel_goes_on_the_users_axes(nile):
    figure, (left, right) = pyplot.subplots(1, 2)
    assert CALLS["analyze"](nile).plot("path", ax=right) is figure
    assert (left.has_data(), right.get_ylabel()) == (False, "Statistic")


def test_a_panel_that_the_result_lacks_is_refused(nile):
    with pytest.raises(modstat.InputError, match=r'Give "series"\.'):
        modstat.mean_ci(nile, method="asymptotic").plot("bootstrap")


def test_the_users_text_is_not_read_as_mathematics(nile):
    name = r"$\notacommand$"
    series = nile.rename(name).set_axis(pd.Index([f"{name}{i}" for i in range(100)], name=name))
    figure = render(CALLS["change_test"](series).plot())
    assert figure.axes[0].get_ylabel() == r"\$\notacommand\$"


def test_a_long_series_is_thinned_and_keeps_its_extremes():
    values = np.random.default_rng(1).normal(size=1_000_003)
    values[[0, 5]] = np.nan
    kept = _canvas.extremes(values)
    assert len(kept) <= _canvas.MOST_POINTS + 2
    assert {np.nanargmin(values), np.nanargmax(values), len(values) - 1} <= set(kept)


def test_without_matplotlib_the_error_says_what_to_install(nile, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    with pytest.raises(ImportError, match=r"modstat\[plot\]"):
        CALLS["mean_ci"](nile).plot()
