"""Inference for time series whose variance changes over time. Start with `analyze`.

Columns of a data frame
-----------------------
value : str or list of str
    The values. One, with no `by`, gives the full result. By default, all the other columns.
time : str
    The times. By default they are the index, or else the column that is plainly the time.
by : str or list of str
    The groups of a long frame. The result has a row for each, which `plot_table` draws.

Common options
--------------
block_length : int
    The length of the blocks behind the long-run variance, from 4 to n/2. By default it follows
    from n.
replicates : int or "auto"
    The number of bootstrap replicates. With "auto" a test stops once its verdict is plain, and
    many series get enough to survive the adjustment; an interval draws 9,999. The default is
    "auto" for the searches and the adaptive test, and 9,999 for the paper's methods.
max_replicates : int
    The most that "auto" may draw. By default it is 9,999 or, for a long series, less, and it rises
    where many series need more. A row equals the single call with its seed and max_replicates.
seed : int
    Fixes every bit of the result. By default one is drawn, and the result reports it.
missing : {"error", "drop"}
    What a missing value inside the series does. Those at either end are always trimmed.
threads : int
    The most threads to use; every core by default. It never changes a result.
progress : bool
    Whether to draw a progress bar. By default long calls do, at a terminal or in a notebook.

Options of the methods that are not the paper's
-----------------------------------------------
season : {"auto", "none"}, float or list of float
    The periods of the season, in observations. By default they are found. The result reports them
    in `season_periods`.
min_length : int
    The fewest observations in a segment. By default the test tries 10, and the outline 3.
outliers : {"set-aside", "keep"}
    By default a search sets isolated extreme values aside, and lists them in `outlier_points`.
memory : {"long", "short"}
    By default a change is established only if slow wandering cannot explain it. "short" takes the
    noise to have one lag, and so establishes more.
scale : {"auto", "linear", "log"}
    Whether to search the values or their logarithms. `analyze` and target="auto" choose by default,
    and the other targets are linear. Results are in the data's units on either scale.
"""

from . import _drawing
from ._drawing import plot_table
from ._effect import EffectResult, effect_ci
from ._engine import EngineInfo, engine_info
from ._errors import (
    BeyondHorizonWarning,
    DominantBlockWarning,
    EdgeOfTrimWarning,
    EngineError,
    EngineMemoryError,
    FewReplicatesWarning,
    FlatBlocksWarning,
    HighLeverageWarning,
    InputError,
    JavaNotFoundError,
    MissingCodeWarning,
    ModstatError,
    ModstatWarning,
    Note,
    TiedValuesWarning,
    TimeColumnWarning,
    TrendWarning,
    UnevenSpacingWarning,
    UnstableHistoryWarning,
    WanderingWarning,
)
from ._inference import (
    analyze,
    change_test,
    contrast_ci,
    find_changes,
    long_run_variance,
    mean_ci,
    regression_changes,
    regression_ci,
    smooth_trend,
    trend_ci,
)
from ._monitor import MonitorResult, monitor
from ._result import Result
from ._results import (
    AnalysisResult,
    BlockLengthResult,
    ChangeTestResult,
    ContrastCIResult,
    FindChangesResult,
    LongRunVarianceResult,
    MeanCIResult,
    RegressionChangesResult,
    RegressionCIResult,
    SmoothTrendResult,
    TrendCIResult,
)
from ._simulation import (
    coverage_study,
    power_study,
    select_block_length,
    simulate_series,
    size_study,
)

__version__ = "0.1.0"

__all__ = [
    "AnalysisResult",
    "BeyondHorizonWarning",
    "BlockLengthResult",
    "ChangeTestResult",
    "ContrastCIResult",
    "DominantBlockWarning",
    "EdgeOfTrimWarning",
    "EffectResult",
    "EngineError",
    "EngineInfo",
    "EngineMemoryError",
    "FewReplicatesWarning",
    "FindChangesResult",
    "FlatBlocksWarning",
    "HighLeverageWarning",
    "InputError",
    "JavaNotFoundError",
    "LongRunVarianceResult",
    "MeanCIResult",
    "MissingCodeWarning",
    "ModstatError",
    "ModstatWarning",
    "MonitorResult",
    "Note",
    "RegressionCIResult",
    "RegressionChangesResult",
    "Result",
    "SmoothTrendResult",
    "TiedValuesWarning",
    "TimeColumnWarning",
    "TrendCIResult",
    "TrendWarning",
    "UnevenSpacingWarning",
    "UnstableHistoryWarning",
    "WanderingWarning",
    "analyze",
    "change_test",
    "contrast_ci",
    "coverage_study",
    "effect_ci",
    "engine_info",
    "find_changes",
    "long_run_variance",
    "mean_ci",
    "monitor",
    "plot_table",
    "power_study",
    "regression_changes",
    "regression_ci",
    "select_block_length",
    "simulate_series",
    "size_study",
    "smooth_trend",
    "trend_ci",
]

Result._draw = _drawing.draw

# Pickles and tracebacks then hold the public names, which never move.
for _name in __all__:
    globals()[_name].__module__ = __name__
del _name
