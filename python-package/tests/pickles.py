"""Results whose labels pandas has spelled in more than one way.

`pickles.py write FILE` under one pandas, then `pickles.py read FILE` under another.
"""

import pickle
import sys
import warnings
from datetime import timedelta, timezone
from pathlib import Path

import dateutil.tz
import numpy as np
import pandas as pd

import modstat

LENGTH = 20


def indexes():
    frequencies = ["Y", "2Y", "Q-MAR", "M", "W-SAT", "D", "h", "6h", "min", "s", "ms"]
    for frequency in [*frequencies, "us", "ns"]:
        yield f"periods of {frequency}", pd.period_range("2001", periods=LENGTH, freq=frequency)
    fiscal = pd.period_range("2001", periods=LENGTH, freq=pd.offsets.YearEnd(month=6))
    yield "fiscal years", fiscal
    yield "periods as objects", fiscal.astype(object)
    hours = pd.date_range("2021-03-27 18:00", periods=LENGTH, freq="h", tz="UTC")
    zones = {
        "a name": "Europe/Paris",
        "timezone": timezone(timedelta(hours=5, minutes=30)),
        "an offset of dateutil's": dateutil.tz.tzoffset(None, 19_800),
        "a negative offset": dateutil.tz.tzoffset(None, -12_600),
        "a name of dateutil's": dateutil.tz.gettz("Asia/Kolkata"),
        "a file": dateutil.tz.gettz("/etc/localtime"),
    }
    for name, zone in zones.items():
        yield f"a zone by {name}", hours.tz_convert(zone)
    yield "text", pd.Index(hours.strftime("%d %b %Y %H:%M"))
    yield "dates", pd.Index(pd.date_range("2021", periods=LENGTH).date)


def shown(times):
    """What no version of pandas should change: the span of a period, the clock and its offset."""
    return [
        f"{time.start_time.isoformat()} {time.ordinal}"
        if isinstance(time, pd.Period)
        else str(time)
        for time in times
    ]


def results():
    values = np.sin(np.arange(LENGTH) ** 2)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", modstat.ModstatWarning)
        return {
            name: (modstat.trend_ci(pd.Series(values, index), replicates=99, seed=1), shown(index))
            for name, index in indexes()
        }


def misread(stored):
    """The names of the results whose labels are no longer what they were."""
    opened = pickle.loads(stored)
    return [name for name, (result, times) in opened.items() if shown(result.fit["time"]) != times]


if __name__ == "__main__":
    action, file = sys.argv[1:]
    if action == "write":
        Path(file).write_bytes(pickle.dumps(results()))
    elif names := misread(Path(file).read_bytes()):
        sys.exit(f"pandas {pd.__version__} misreads: {names}")
