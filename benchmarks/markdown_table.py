"""Prints results in the form in which the manual holds them."""

from collections.abc import Iterable, Sequence
from itertools import chain


def print_table(title: str, headings: Sequence[object], rows: Iterable[Sequence[object]]) -> None:
    print(f"\n## {title}\n")
    for row in chain([headings, ["---"] * len(headings)], rows):
        print("| " + " | ".join(map(str, row)) + " |", flush=True)
