"""Removes each special rule in turn, and prints the design that misses it most.

Arguments: the number of series (300 by default), and a pattern for the names of the rules.
"""

import math
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from markdown_table import print_table
from rules import RULES, Rule

HERE = Path(__file__).resolve().parent
CORE = HERE.parent.parent / "java-core"
JAR = CORE / "target/modstat.jar"
Verdicts = dict[str, str]


def source_of(rule: Rule) -> Path:
    return CORE / f"src/main/java/org/modstat/{rule.file}.java"


def verdicts(series: int, designs: str, without: Rule | None = None) -> Verdicts:
    """An edited class goes ahead of the jar's own, so the product holds no switches."""
    with tempfile.TemporaryDirectory() as folder:
        sources = [HERE / "src/Designs.java"]
        if without:
            sources.append(Path(folder, source_of(without).name))
            sources[-1].write_text(source_of(without).read_text().replace(without.old, without.new))
        subprocess.run(["javac", "-proc:none", "-cp", JAR, "-d", folder, *sources], check=True)
        command = ["java", "-cp", f"{folder}{os.pathsep}{JAR}", "Designs", str(series), designs]
        lines = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout
    return dict(line.split("\t") for line in lines.splitlines())


def harm(kept: str, removed: str) -> float:
    """McNemar's z for the verdicts that the removal spoils, since both saw the same series."""
    pairs = list(zip(kept, removed, strict=True))
    spoilt, mended = pairs.count(("1", "0")), pairs.count(("0", "1"))
    return (spoilt - mended) / math.sqrt(max(1, spoilt + mended))


def percent_right(marks: str) -> str:
    return f"{100 * marks.count('1') / len(marks):.0f}"


def rows(series: int, rules: list[Rule]) -> Iterator[list[str]]:
    kept = verdicts(series, ".*")
    for rule in rules:
        removed = verdicts(series, rule.designs, rule)
        z, design = max((harm(kept[name], marks), name) for name, marks in removed.items())
        rights = [percent_right(marks[design]) for marks in (kept, removed)]
        yield [rule.name, design, *rights, f"{z:.1f}"]


if __name__ == "__main__":
    count = int(sys.argv[1]) if sys.argv[1:] else 300
    chosen = [rule for rule in RULES if re.search("".join(sys.argv[2:]), rule.name)]
    stale = [rule.name for rule in chosen if rule.old not in source_of(rule).read_text()]
    if stale:
        sys.exit(f"These edits no longer apply: {', '.join(stale)}. Mend them in rules.py.")
    headings = ["Rule", "Design that misses it most", "Right, with it", "Without", "z"]
    print_table("Each rule removed", headings, rows(count, chosen))
