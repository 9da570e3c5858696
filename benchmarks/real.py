"""Scores the main changes of real series against their known answers, beside two peers.

The folder, by default real/ under MODSTAT_REFERENCE_DATA, holds NAME.csv and answers.json.
"""

import json
import os
import subprocess
import sys
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import ruptures
from markdown_table import print_table

import modstat

SEEDS = range(1, 6)
Answer = dict[str, Any]


def is_exact(points: Sequence[int], answer: Answer) -> bool:
    """Every change is found, and nothing is found away from the changes and the optional ones."""
    allowed = answer["changes"] + answer["optional"]
    found_all = all(any(abs(p - at) <= slack for p in points) for at, slack in answer["changes"])
    return found_all and all(any(abs(p - at) <= slack for at, slack in allowed) for p in points)


def search(frame: pd.DataFrame, seed: int) -> Any:
    return modstat.find_changes(
        frame, value="value", time="time", target="auto", missing="drop", seed=seed
    )


def pelt(values: "pd.Series[float]") -> list[int]:
    standardized = ((values - values.mean()) / values.std()).to_numpy()
    ends = ruptures.KernelCPD(kernel="linear").fit(standardized)
    return list(ends.predict(pen=3 * np.log(len(values)))[:-1])


def breakpoints(values: "pd.Series[float]") -> list[int]:
    script = Path(__file__).with_name("breakpoints.R")
    text = " ".join(map(str, values))
    done = subprocess.run(
        ["Rscript", script], input=text, capture_output=True, text=True, check=True
    )
    return [int(point) for point in done.stdout.split()]


def of_peer(peer: Callable[["pd.Series[float]"], list[int]], frame: pd.DataFrame) -> list[int]:
    """The peers take no missing values, so their counts are turned back into the file's."""
    values = frame["value"].dropna()
    return [int(values.index[point - 1]) + 1 for point in peer(values)]


def main(folder: Path) -> None:
    answers = [a for a in json.loads((folder / "answers.json").read_text()) if not a["formula"]]
    exact: dict[str, list[bool]] = {}
    rows = []
    for answer in answers:
        frame = pd.read_csv(folder / f"{answer['name']}.csv")
        first, *others = (search(frame, seed) for seed in SEEDS)
        found = {
            "modstat, main changes": first.main_points,
            "modstat, established changes": first.change_points,
            "ruptures' PELT": of_peer(pelt, frame),
            "strucchange's `breakpoints`": of_peer(breakpoints, frame),
            "Always no change": [],
        }
        for method, points in found.items():
            exact.setdefault(method, []).append(is_exact(points, answer))
        rows.append(
            [
                answer["name"],
                ", ".join(str(at) for at, _ in answer["changes"]),
                ", ".join(map(str, first.main_points)),
                "yes" if is_exact(first.main_points, answer) else "no",
                "yes" if any(each.main_points != first.main_points for each in others) else "no",
            ]
        )
    totals = [(method, sum(verdicts)) for method, verdicts in exact.items()]
    print_table(f"Exact, of {len(answers)} series", ["Method", "Exact"], totals)
    print_table("Each series", ["Series", "Answer", "Main", "Exact", "Moves with the seed"], rows)


if __name__ == "__main__":
    warnings.simplefilter("ignore", modstat.ModstatWarning)
    if sys.argv[1:]:
        main(Path(sys.argv[1]))
    elif "MODSTAT_REFERENCE_DATA" in os.environ:
        main(Path(os.environ["MODSTAT_REFERENCE_DATA"], "real"))
    else:
        sys.exit("Name the folder of real series, or set MODSTAT_REFERENCE_DATA to its parent.")
