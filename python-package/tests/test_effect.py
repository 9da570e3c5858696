import numpy as np
import pandas as pd

import modstat
from support import QUICK


def test_controls_are_series_or_the_names_of_columns():
    noise = np.random.default_rng(1).normal(size=(2, 80))
    days = pd.date_range("2024-01-01", periods=80)
    frame = pd.DataFrame({"other": 9 * noise[0], "shop": 9 * noise[0] + noise[1]}, days)
    frame.loc["2024-02-10":, "shop"] += 6
    options = {"history_until": "2024-02-09", **QUICK}
    result = modstat.effect_ci(frame["shop"], controls=frame["other"], **options)
    assert abs(result.estimate - 6) < 4 * result.standard_error
    assert (result.history, result.history_time) == (40, days[39])
    assert modstat.effect_ci(frame, controls="other", **options).estimate == result.estimate
    table = modstat.effect_ci(frame.assign(city="a"), controls=["other"], by="city", **options)
    assert table["estimate"].item() == result.estimate
    assert modstat.plot_table(table).axes
