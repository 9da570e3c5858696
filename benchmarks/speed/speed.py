"""Prints the tables of docs/performance.md: all of them, or the sections that are named."""

import sys
import warnings

import calls
import in_java
import metrics
import searches

import modstat

SECTIONS = {
    "screening": searches.screening,
    "searches": searches.searches,
    "real": metrics.real,
    "seasons": metrics.seasons,
    "growth": searches.growth,
    "cold": calls.cold,
    "test": calls.change_tests,
    "interval": calls.intervals,
    "overhead": calls.overhead,
    "kernels": in_java.kernels,
}


def main(names: list[str]) -> None:
    if not set(names) <= set(SECTIONS):
        raise SystemExit(f"The sections are {', '.join(SECTIONS)}. Name some, or none for all.")
    warnings.simplefilter("ignore", modstat.ModstatWarning)
    for name in names or SECTIONS:
        SECTIONS[name]()


if __name__ == "__main__":
    main(sys.argv[1:])
