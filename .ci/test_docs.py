"""Runs the code in the README and the manual, and checks their links."""

import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
JAR = ROOT / "java-core/target/modstat.jar"


def blocks(page, language):
    found = re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text(), re.M | re.S)
    assert found, f"{page} has no {language} code"
    return found


def run(command, folder=ROOT):
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture
def scratch(tmp_path):
    """A folder for the pictures that the code draws, with the example data in reach."""
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    return tmp_path


def unwrapped(text):
    return " ".join(text.split())


def output_of(page, language, folder, setting=""):
    script = folder / "script"
    script.write_text("\n".join([setting, *blocks(page, language)]))
    return unwrapped(run([{"python": sys.executable, "r": "Rscript"}[language], script], folder))


def test_the_readme_command_prints_what_it_shows():
    command = blocks("README.md", "sh")[0].splitlines()[0]
    assert unwrapped(blocks("README.md", "text")[0]) in unwrapped(run(["bash", "-c", command]))


@pytest.mark.parametrize("language", ["python", "r"])
def test_the_readme_scripts_print_what_it_shows(language, scratch):
    assert unwrapped(blocks("README.md", "text")[1]) in output_of("README.md", language, scratch)


@pytest.mark.parametrize("language", ["python", "r"])
def test_the_worked_examples_print_what_they_show(language, scratch):
    printed = output_of("docs/examples.md", language, scratch)
    shown = "".join(blocks("docs/examples.md", "text")).splitlines()
    assert [line for line in shown if line not in printed] == []


# The data that the manual's fragments suppose.
SETTINGS = {
    "python": """
import numpy as np, pandas as pd, xarray as xr, modstat
river = pd.read_csv("examples/data/nile.csv").rename(columns={"volume": "flow"})
frame = river.set_index("year")
sales = river.assign(week=river.year, units=river.flow, price=np.cos(river.year), shop="a")
years = pd.date_range("1871", periods=100, freq="YS")
values = np.tile(river.flow, (2, 2, 1)).T
temperature = xr.DataArray(values, {"time": years}, ("time", "lat", "lon"))
""",
    "r": """
river <- data.frame(year = 1871:1970, flow = as.numeric(Nile))
sales <- data.frame(week = river$year, units = river$flow, price = cos(river$year), shop = "a")
y <- sales$units
design <- sales["price"]
""",
}


@pytest.mark.parametrize(
    ("page", "language"),
    [
        (str(page.relative_to(ROOT)), language)
        for page in [*PAGES, ROOT / "python-package/README.md"]
        for language in SETTINGS
        # The first two are run above, and the last with Spark's tests.
        if f"```{language}\n" in page.read_text()
        and page not in (PAGES[0], ROOT / "docs/examples.md", ROOT / "docs/spark.md")
    ],
)
def test_the_fragments_run(page, language, scratch):
    output_of(page, language, scratch, SETTINGS[language])


def test_the_effect_is_what_the_manual_shows(scratch):
    (shown,) = blocks("docs/effects.md", "text")
    assert unwrapped(shown) in output_of("docs/effects.md", "r", scratch)


def test_the_file_reader_says_what_the_manual_shows():
    command, shown = blocks("docs/files.md", "console")[0].splitlines()
    assert shown in run(["bash", "-c", f"{command.removeprefix('$ ')} 2>&1"])


# The README's other commands are bin/test itself and the installs, which it covers.
@pytest.mark.parametrize("page", ["README.md", "docs/command-line.md", "docs/monitoring.md"])
def test_the_commands_run(page):
    lines = "".join(blocks(page, "sh")).splitlines()
    commands = [line for line in lines if line.startswith("bin/modstat")]
    assert commands
    for command in commands:
        # An alarm has the status 3.
        assert run(["bash", "-o", "pipefail", "-c", f"{command} || [[ $? == 3 ]]"])


def test_the_java_example_runs(tmp_path):
    source = tmp_path / "Example.java"
    source.write_text(blocks("docs/java.md", "java")[0])
    assert "The mean changed after" in run(["java", "-cp", JAR, source])


def test_both_packages_draw_earlier_results_alike():
    in_r = (ROOT / "r-package/inst/earlier-plots.json").read_text()
    assert in_r == (ROOT / "python-package/src/modstat/earlier-plots.json").read_text()


def test_the_jar_and_the_wheel_name_us_and_each_bundled_library():
    with zipfile.ZipFile(JAR) as jar:
        notice = jar.read("META-INF/NOTICE").decode()
        shaded = re.findall(r"modstat/shaded/(?:commons/)?([a-z]+)", " ".join(jar.namelist()))
    assert notice == (ROOT / "python-package/NOTICE").read_text()
    assert "The modstat developers" in notice.splitlines()[1]
    assert shaded
    assert {name for name in shaded if name not in notice.lower()} == set()


def test_every_command_and_flag_is_documented():
    manual = "".join((ROOT / "docs" / page).read_text() for page in ["command-line.md", "files.md"])
    commands = re.findall(r"^  ([a-z-]+)  ", run(["java", "-jar", JAR, "--help"]), re.M)
    assert "analyze" in commands
    for command in commands:
        flags = re.findall(r"--[a-z][a-z-]*", run(["java", "-jar", JAR, command, "--help"]))
        assert [name for name in [command, *flags] if name not in manual] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere_and_the_readme_lists_the_page(page):
    links = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text())
    assert [link for link in links if not (page.parent / link).exists()] == []
    assert page.name == "README.md" or f"({page.relative_to(ROOT)})" in PAGES[0].read_text()


@pytest.mark.parametrize(
    ("earlier", "status", "said"),
    [
        ([], 0, "1 of 30 runs"),
        ([10, 11, 10.5, 9, 10.2] * 7 + [60], 0, "No alarm"),
        ([10, 11, 10.5, 9, 10.2] * 7 + [60] * 4, 3, "the mean rose"),
    ],
)
def test_the_guard_fails_a_benchmark_that_stays_slow(earlier, status, said, tmp_path):
    log = tmp_path / "timings.csv"
    times = [seconds + run * run % 11 / 10 for run, seconds in enumerate(earlier)]
    log.write_text("".join(f"{line}\n" for line in ["seconds", *times, *times[:1]]))
    command = [ROOT / "examples/guard-benchmark", log, "echo", "measured"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout.startswith("measured")) == (status, True), done.stderr
    assert said in done.stdout
