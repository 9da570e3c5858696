"""One call for each class of result."""

import numpy as np

import modstat

OPTIONS = {"replicates": 499, "seed": 1}

CALLS = {
    "analyze": lambda x: modstat.analyze(x, **OPTIONS),
    "change_test": lambda x: modstat.change_test(x, **OPTIONS),
    "find_changes": lambda x: modstat.find_changes(x, **OPTIONS),
    "regression_changes": lambda x: modstat.regression_changes(
        x, np.cos(np.arange(len(x))), **OPTIONS
    ),
    "monitor": lambda x: modstat.monitor(x, history=25, horizon=75, **OPTIONS),
    "effect_ci": lambda x: modstat.effect_ci(x, history=28, **OPTIONS),
    "mean_ci": lambda x: modstat.mean_ci(x, **OPTIONS),
    "contrast_ci": lambda x: modstat.contrast_ci(x, breaks=28, **OPTIONS),
    "trend_ci": lambda x: modstat.trend_ci(x, **OPTIONS),
    "regression_ci": lambda x: modstat.regression_ci(x, np.arange(len(x)) >= 28, **OPTIONS),
    "smooth_trend": lambda x: modstat.smooth_trend(x, **OPTIONS),
    "long_run_variance": lambda x: modstat.long_run_variance(x, **OPTIONS),
    "select_block_length": lambda x: modstat.select_block_length(len(x), **OPTIONS),
}
