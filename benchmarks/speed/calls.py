"""Times the paper's methods from Python and R beside the peers, and the cost of a call."""

import statistics
import sys
from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd
import peers
from arch.bootstrap import MovingBlockBootstrap
from markdown_table import print_table
from timing import THREADS, beside, from_r, in_turn, output, ratio, seconds, shown

import modstat

REPLICATES = 9999
LENGTHS = (222, 10_000)
GENERATOR = np.random.default_rng(1)


def check_peer(replicates: peers.Floats, critical_value: float) -> None:
    """A peer that computed something else would prove nothing."""
    share = np.mean(replicates > critical_value)
    if abs(share - 0.05) > 4 * np.sqrt(2 * 0.05 * 0.95 / REPLICATES):
        raise SystemExit(f"A peer has {share:.1%} of its replicates above our 5% critical value.")


def change_tests() -> None:
    in_r = from_r("test")
    rows = []
    for n in LENGTHS:
        x = GENERATOR.normal(size=n)
        test = modstat.change_test(x, seed=1)
        parts = np.split(x, [test.change_point])
        residuals = np.concatenate([part - part.mean() for part in parts])
        in_numpy = partial(peers.with_numpy, residuals, test.block_length, REPLICATES)
        in_numba = partial(peers.with_numba, residuals, test.block_length, REPLICATES, THREADS)
        check_peer(in_numpy(), test.critical_value)
        check_peer(in_numba(), test.critical_value)
        call = partial(modstat.change_test, x, seed=1, threads=THREADS)
        seconds(call, warm_up=5)
        numba_time, numpy_time, from_python = in_turn(in_numba, in_numpy, call, rounds=3)
        for client, ours in [("Python", from_python), ("R", in_r[f"change_test {n}"])]:
            rows.append(
                [
                    f"{n:,}",
                    client,
                    shown(ours),
                    beside(numpy_time, ours),
                    beside(numba_time, ours),
                ]
            )
    print_table("The paper's test", ["n", "From", "modstat", "NumPy", "Numba"], rows)


def with_arch(x: peers.Floats, k: int) -> object:
    return MovingBlockBootstrap(k, x, seed=1).conf_int(np.mean, reps=REPLICATES)


def intervals() -> None:
    timings = from_r("interval")
    rows = []
    for n in LENGTHS:
        x = GENERATOR.normal(size=n)
        k = modstat.long_run_variance(x).block_length
        for method in ("wild", "block"):
            call = partial(modstat.mean_ci, x, method=method, seed=1, threads=THREADS)
            seconds(call)
            arch_time, ours = in_turn(partial(with_arch, x, k), call)
            in_r, tsboot = timings[f"{method} {n}"], timings[f"tsboot {n}"]
            rows.append(
                [
                    f"{n:,}",
                    method,
                    shown(ours),
                    beside(arch_time, ours),
                    shown(in_r),
                    beside(tsboot, in_r),
                ]
            )
    print_table(
        "The interval for the mean",
        ["n", "Method", "From Python", "arch", "From R", "tsboot"],
        rows,
    )


def scaling() -> list[list[str]]:
    def test(x: object, replicates: int = 999, **options: object) -> Callable[[], object]:
        call: Callable[..., object] = modstat.change_test
        return partial(call, x, replicates=replicates, seed=1, **{"threads": THREADS, **options})

    longer = GENERATOR.normal(size=1_000_000)
    panel = pd.DataFrame(GENERATOR.normal(size=(500, 10_000)))
    one, two = in_turn(test(longer, threads=1), test(longer), rounds=9)
    rows = [["Two threads over one, a million points", ratio(one, two)]]
    # With this many replicates of one series, next to all of the time is the kernel's.
    one, two, tenth = in_turn(
        test(panel, threads=1), test(panel), test(panel[0], 999_000), rounds=2
    )
    rows.append(["Two threads over one, the panel", ratio(one, two)])
    share = f"{10 * tenth / two:.0%} ({shown(two)})"
    return [*rows, ["Panel of 10,000 series of 500, share of the kernel's rate", share]]


def bridge() -> list[list[str]]:
    """Whole calls with 19 replicates, which bound what the bridge adds from above."""
    in_r = from_r("bridge")
    dates = pd.date_range("2000-01-01", periods=1_000_000, freq="min")
    inputs = {
        "small": ("100 points", pd.Series(GENERATOR.normal(size=100))),
        "large": ("a million dated points", pd.Series(GENERATOR.normal(size=10**6), dates)),
    }
    rows = []
    for size, (name, x) in inputs.items():
        from_python = seconds(partial(modstat.change_test, x, replicates=19, seed=1))
        for client, ours in [("Python", from_python), ("R", in_r[size])]:
            rows.append([f"Call with 19 replicates, {name}, {client}", shown(ours)])
    return rows


def overhead() -> None:
    print_table("Threads and overhead", ["", "Measured"], [*scaling(), *bridge()])


def cold() -> None:
    nile = "examples/data/nile.csv"
    in_python = (
        f"import time, pandas, modstat; x = pandas.read_csv('{nile}', index_col=0).volume;"
        " start = time.perf_counter(); modstat.analyze(x); print(time.perf_counter() - start)"
    )
    in_r = "library(modstat); cat(system.time(analyze(Nile))[['elapsed']])"
    times = {
        "Command line": seconds(partial(output, "bin/modstat", "analyze", nile), 0, 7),
        "Python": statistics.median(
            float(output(sys.executable, "-c", in_python)) for _ in range(7)
        ),
        "R": statistics.median(float(output("Rscript", "-e", in_r)) for _ in range(7)),
    }
    print_table(
        "A first call", ["", *times], [["`analyze` of the Nile", *map(shown, times.values())]]
    )
