"""The panels of a monitor."""

from matplotlib.axes import Axes

from ._canvas import CHANGE, DATA, ESTIMATE, Timeline, drawn_series, timeline
from ._monitor import MonitorResult
from ._search_plots import mark_outliers


def mark_history(line: Timeline, watch: MonitorResult, label: str | None) -> None:
    ends = line.edge(0), line.edge(watch.history)
    line.ax.axvspan(*ends, color=ESTIMATE, alpha=0.1, linewidth=0, label=label)


def watched_series(ax: Axes, watch: MonitorResult) -> None:
    line = drawn_series(ax, watch)
    fit = watch.fit
    mark_history(line, watch, "History")
    line.line(fit["position"], fit["fitted"], color=ESTIMATE, linewidth=1.2, label="Its fit")
    change, alarm, size = watch.change_point, watch.alarm_point, watch.change_size
    if change is not None and alarm is not None and size is not None:
        shifted = fit[fit["position"].between(change + 1, alarm)]
        line.line(shifted["position"], shifted["fitted"] + size, color=CHANGE)
        line.change(change, "Shift")
        ax.axvline(line.at(alarm), color=CHANGE, linewidth=1.2, label="Alarm")
    mark_outliers(line, watch)


def detector_path(ax: Axes, watch: MonitorResult) -> None:
    line = timeline(ax, watch)
    path = watch.path
    mark_history(line, watch, None)
    line.line(path["position"], path["statistic"], color=ESTIMATE, linewidth=1.2, label="Detector")
    ax.axhline(watch.threshold, color="black", linestyle=":", linewidth=1.2, label="Threshold")
    if watch.alarm:
        at = line.at([watch.alarm_point])
        ax.plot(at, [watch.statistic], "o", color=CHANGE, markersize=5, label="Alarm")
    if watch.history + watch.horizon < len(line.times):
        line.change(watch.history + watch.horizon, "End of the horizon", "-.", DATA)
    # Long after a shift the detector would dwarf its threshold.
    highest = min(path["statistic"].to_numpy().max(initial=0), 3 * watch.threshold)
    ax.set(ylabel="Statistic", ylim=(0, 1.1 * max(highest, watch.threshold, watch.statistic, 1)))
