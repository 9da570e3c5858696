"""Times calls, here and in other processes, and words the times."""

import json
import statistics
import subprocess
import time
from collections.abc import Callable
from pathlib import Path

THREADS = 2


def seconds(
    call: Callable[[], object], warm_up: float = 2, at_least: int = 3, duration: float = 1
) -> float:
    """The median time of a call, repeated for a while once it is warm."""
    start = time.perf_counter()
    while time.perf_counter() - start < warm_up:
        call()
    times: list[float] = []
    while len(times) < at_least or sum(times) < duration:
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def in_turn(*calls: Callable[[], object], rounds: int = 5) -> list[float]:
    """The median time of each call. They alternate, so that a slow spell hits all of them."""
    times: list[list[float]] = [[] for _ in calls]
    for _ in range(rounds):
        for call, taken in zip(calls, times, strict=True):
            taken.append(seconds(call, warm_up=0, at_least=1, duration=0.2))
    return [statistics.median(taken) for taken in times]


def output(*command: str) -> str:
    finished = subprocess.run(command, check=False, capture_output=True, text=True)
    if finished.returncode:
        raise SystemExit(f"{' '.join(command)} failed:\n{finished.stderr}")
    return finished.stdout


def from_r(section: str) -> dict[str, float]:
    """The figures of a section of calls.R."""
    script = Path(__file__).resolve().with_name("calls.R")
    figures: dict[str, float] = json.loads(output("Rscript", str(script), section))
    return figures


def shown(time_taken: float) -> str:
    return f"{time_taken:.2f} s" if time_taken >= 0.9995 else f"{1000 * time_taken:.3g} ms"


def ratio(larger: float, smaller: float) -> str:
    return f"{larger / smaller:.{1 if larger < 20 * smaller else 0}f}x"


def beside(peer: float, ours: float) -> str:
    """A peer's time, and how many times ours that is."""
    return f"{shown(peer)}: {ratio(peer, ours)}"
