"""What is measured inside a JVM of its own: the kernels, and the memory of a call."""

import json
import os
import subprocess
import sys
from functools import cache
from pathlib import Path

from markdown_table import print_table
from timing import output

JAVA = str(Path(os.environ["JAVA_HOME"], "bin", "java")) if os.environ.get("JAVA_HOME") else "java"


@cache
def _jar() -> str:
    build = "mvn --batch-mode --quiet --activate-profiles bench -Dmaven.test.skip package"
    subprocess.run(build.split(), check=True, stdout=sys.stderr)
    return "benchmarks/speed/kernels/target/kernels.jar"


def megabytes(call: str, n: int) -> float:
    """The most live memory that a call adds. It fails unless the call fits in a heap of 512 MB."""
    program = "org.modstat.benchmarks.PeakMemory"
    return float(output(JAVA, "-Xmx512m", "-cp", _jar(), program, call, str(n))) / 2**20


def kernels() -> None:
    file = Path("build/kernels.json")
    options = ["-rf", "json", "-rff", str(file), "-o", "build/kernels.log"]
    output(JAVA, "-cp", _jar(), "org.openjdk.jmh.Main", *options)
    found = {
        (run["benchmark"].rsplit(".", 1)[1], int(run["params"]["n"])): run["primaryMetric"]
        for run in json.loads(file.read_text())
    }
    lengths = sorted({n for _, n in found})
    print_table(
        "The kernels",
        ["", *(f"n = {n:,}" for n in lengths)],
        (
            [name]
            + [
                f"{found[key, n]['score'] / n:.2f} ± {found[key, n]['scoreError'] / n:.2f}"
                for n in lengths
            ]
            for name, key in [("`change_test`", "changeTest"), ("`mean_ci`", "meanCi")]
        ),
    )
