"""Times `analyze` on real series beside MSTL and Rbeast, and on long series with two seasons."""

import json
import os
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
import Rbeast
from in_java import megabytes
from markdown_table import print_table
from statsmodels.tsa.seasonal import MSTL
from timing import THREADS, beside, in_turn, ratio, shown

import modstat


def with_beast(values: "pd.Series[float]", periods: list[float]) -> None:
    season = {"period": max(periods)} if periods else {"season": "none"}
    quiet = {"print_param": False, "print_progress": False, "print_warning": False}
    Rbeast.beast(values.to_numpy(float), **season, **quiet, quiet=True, mcmc_seed=1)


def real() -> None:
    if "MODSTAT_REFERENCE_DATA" not in os.environ:
        raise SystemExit("Set MODSTAT_REFERENCE_DATA to the folder that holds real/.")
    folder = Path(os.environ["MODSTAT_REFERENCE_DATA"], "real")
    answers = json.loads((folder / "answers.json").read_text())
    names = [answer["name"] for answer in answers if not answer["formula"]]
    frames = {name: pd.read_csv(folder / f"{name}.csv") for name in names}
    analyze = partial(
        modstat.analyze, value="value", time="time", missing="drop", seed=1, threads=THREADS
    )
    periods = {name: list(analyze(frame).season_periods) for name, frame in frames.items()}
    ours, theirs = {}, {}
    for name, frame in frames.items():
        peer = partial(with_beast, frame["value"], periods[name])
        ours[name], theirs[name] = in_turn(partial(analyze, frame), peer, rounds=1)
    decomposition = MSTL(frames["nab_taxi"]["value"].to_numpy(float), periods=(48, 336))
    taxi, mstl = in_turn(partial(analyze, frames["nab_taxi"]), decomposition.fit, rounds=3)
    slowest = max((name for name in names if name != "nab_taxi"), key=ours.__getitem__)
    total = sum(ours.values())
    rows = [
        ["`nab_taxi`", shown(taxi), "statsmodels' `MSTL`", beside(mstl, taxi)],
        [f"The slowest of the rest, `{slowest}`", shown(ours[slowest]), "", ""],
        [
            f"All {len(names)}",
            shown(total),
            "Rbeast's `beast`",
            beside(sum(theirs.values()), total),
        ],
    ]
    print_table("Real series", ["", "`analyze`", "Peer", "Its time"], rows)


def with_two_seasons(n: int) -> "pd.Series[float]":
    """Hourly working hours and weekends in white noise, with a higher middle third."""
    hours = np.arange(n)
    x = np.random.default_rng(1).normal(size=n)
    x += 5.0 * (abs(hours % 24 - 13) < 5) * (hours // 24 % 7 < 5)
    x[n // 3 : 2 * n // 3] += 1
    return pd.Series(x, pd.date_range("2000-01-03", periods=n, freq="h"))


def seasons() -> None:
    lengths = (10_000, 100_000)
    calls = [
        partial(modstat.analyze, with_two_seasons(n), seed=1, threads=THREADS) for n in lengths
    ]
    in_turn(*calls, rounds=1)
    short, long = in_turn(*calls, rounds=3)
    less, more = (megabytes("seasons", n) for n in lengths)
    rows = [
        ["Time", shown(short), beside(long, short)],
        ["Memory", f"{less:.1f} MB", f"{more:.0f} MB: {ratio(more, less)}"],
    ]
    print_table("Two seasons", ["`analyze`", *(f"n = {n:,}" for n in lengths)], rows)
