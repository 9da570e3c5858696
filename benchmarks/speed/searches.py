"""Times the screening of many series, and our own methods beside the peers and as n grows."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
import ruptures
from in_java import megabytes
from markdown_table import print_table
from numpy.typing import NDArray
from timing import THREADS, beside, from_r, in_turn, ratio, seconds, shown

import modstat


def with_bump(n: int) -> NDArray[np.float64]:
    """White noise whose middle third is higher by one standard deviation."""
    x = np.random.default_rng(1).normal(size=n)
    x[n // 3 : 2 * n // 3] += 1
    return x


def screening() -> None:
    length, count, changed = 200, 10_000, 100
    values = np.random.default_rng(1).normal(size=(length, count))
    values[length // 2 :, :changed] += 3
    panel = pd.DataFrame(values)
    tables: dict[str, pd.DataFrame] = {}

    def run(name: str, function: Callable[..., Any], **options: object) -> None:
        tables[name] = function(panel, seed=1, threads=THREADS, **options)

    names = ["`change_test`, 9,999 replicates", '`change_test`, "auto"', "`find_changes`"]
    auto = partial(run, names[1], modstat.change_test, replicates="auto")
    auto()
    times = in_turn(partial(run, names[0], modstat.change_test), auto, rounds=2)
    times += in_turn(partial(run, names[2], modstat.find_changes), rounds=1)
    rows = []
    for name, taken in zip(names, times, strict=True):
        found = tables[name]["p_adjusted"].to_numpy() <= 0.05
        drawn = f"{tables[name]['replicates'].mean():,.0f}"
        counts = [f"{found[:changed].sum()} of {changed}", found[changed:].sum()]
        rows.append([name, shown(taken), ratio(times[0], taken), drawn, *counts])
    headings = ["", "Time", "Speed", "Mean replicates", "Steps found", "False discoveries"]
    print_table("Screening", headings, rows)


def with_ruptures(x: NDArray[np.float64]) -> list[int]:
    search = ruptures.KernelCPD(kernel="linear", min_size=10).fit(x)
    ends: list[int] = search.predict(pen=3 * np.log(len(x)))
    return ends[:-1]


def searches() -> None:
    in_r = from_r("searches")
    rows = [
        [
            name,
            "1,000",
            shown(in_r[key]),
            "strucchange's `breakpoints`",
            beside(in_r[f"{key} peer"], in_r[key]),
            f"{in_r[f'{key} found']:.0f} and {in_r[f'{key} peer found']:.0f}",
        ]
        for name, key in [
            ("`find_changes`, from R", "steps"),
            ("`regression_changes`, three terms, from R", "regression"),
        ]
    ]
    x = with_bump(100_000)
    call = partial(modstat.find_changes, x, seed=1, threads=THREADS)
    seconds(call, warm_up=3, at_least=1, duration=0)
    found: list[list[int]] = []
    peer, ours = in_turn(lambda: found.append(with_ruptures(x)), call, rounds=2)
    counts = f"{len(call().change_points)} and {len(found[0])}"
    name = "`find_changes`, from Python"
    rows.append([name, "100,000", shown(ours), "ruptures' `KernelCPD`", beside(peer, ours), counts])
    print_table("Searches", ["", "n", "modstat", "Peer", "Its time", "Changes found"], rows)


def growth() -> None:
    calls: list[tuple[str, str, Callable[..., object]]] = [
        ("`change_test`", "test", modstat.change_test),
        ("`change_test`, adaptive", "adaptive", partial(modstat.change_test, method="adaptive")),
        ("`find_changes`", "search", modstat.find_changes),
    ]
    lengths = (10_000, 100_000, 1_000_000)
    rows = []
    for name, key, function in calls:
        sized = [partial(function, with_bump(n), seed=1, threads=THREADS) for n in lengths]
        seconds(sized[0], at_least=1, duration=0)
        short, long, longest = in_turn(*sized, rounds=2)
        less, more = (megabytes(key, n) for n in lengths[1:])
        times = [shown(short), beside(long, short), beside(longest, long)]
        rows.append([name, *times, f"{less:.0f} MB", f"{more:.0f} MB: {ratio(more, less)}"])
    headings = [f"Time, n = {n:,}" for n in lengths] + [f"Memory, n = {n:,}" for n in lengths[1:]]
    print_table("Long series", ["", *headings], rows)
