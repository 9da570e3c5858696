import os
import subprocess
import sys
import textwrap

import matplotlib
import pandas as pd
import pytest

from support import PATIENCE, ROOT

matplotlib.use("Agg")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="count a skipped test as failed")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and item.config.getoption("--no-skips"):
        report.outcome = "failed"
    return report


@pytest.fixture
def nile():
    return pd.read_csv(ROOT / "examples/data/nile.csv", index_col="year")["volume"]


@pytest.fixture
def python(tmp_path):
    """Starts a script in a Python of its own, with `x` a series and `modstat` imported."""
    started = []

    def start(script, **variables):
        path = tmp_path / f"script{len(started)}.py"
        prelude = "import os, sys, modstat\nx = [(i * i) % 23 for i in range(100)]\n"
        path.write_text(prelude + textwrap.dedent(script))
        process = subprocess.Popen(
            [sys.executable, path],
            env={**os.environ, **{name: str(value) for name, value in variables.items()}},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            start_new_session=True,
        )
        started.append(process)
        return process

    yield start
    for process in started:
        with process:
            process.kill()


@pytest.fixture
def output_of(python):
    """Runs such a script, which must succeed in silence on standard error."""

    def run(script, **variables):
        process = python(script, **variables)
        out, err = process.communicate(timeout=PATIENCE)
        assert (process.returncode, err) == (0, "")
        return out

    return run


@pytest.fixture
def shapes():
    frame = pd.read_csv(ROOT / "conformance/data/shapes.csv", index_col="month")
    return frame.set_axis(pd.PeriodIndex(frame.index, freq="M"))
