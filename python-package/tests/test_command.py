"""The `modstat` command that the package installs."""

import json
import os
import subprocess
import sys
from types import SimpleNamespace
from unittest import mock

import modstat
from modstat import __main__
from support import ROOT

NILE = ROOT / "examples/data/nile.csv"


def run(*arguments, text="", **variables):
    command = [sys.executable, "-m", "modstat", *arguments]
    environment = {**os.environ, **variables}
    return subprocess.run(command, input=text, capture_output=True, text=True, env=environment)


def test_it_reads_standard_input_and_writes_what_to_dict_gives(nile):
    done = run("analyze", "-", "--json", "--seed", "1", text=NILE.read_text())
    assert json.loads(done.stdout) == modstat.analyze(nile, seed=1).to_dict()


def test_bad_input_has_its_own_status():
    for done, cause in (run("mean-ci", "absent.csv"), "absent"), (run(MODSTAT_HEAP="x"), "HEAP"):
        assert (done.returncode, done.stdout) == (2, "")
        assert cause in done.stderr


def test_a_java_that_is_too_old_is_passed_over(tmp_path):
    java = tmp_path / "bin/java"
    java.parent.mkdir()
    java.write_text("#!/bin/sh\necho 'java version \"1.8.0\"' >&2\n")
    java.chmod(0o755)
    assert modstat.__version__ in run("--version", JAVA_HOME=str(tmp_path)).stdout


def test_an_accented_path_opens_in_a_locale_that_is_not_installed(tmp_path):
    file = tmp_path / "débit.csv"
    file.write_text(NILE.read_text())
    absent = {"LANG": "xx_XX.UTF-8", "LC_ALL": "", "LC_CTYPE": "", "PYTHONUTF8": "1"}
    assert "919" in run("mean-ci", str(file), **absent).stdout


def test_on_windows_the_jars_path_is_no_argument_and_the_users_paths_still_work(monkeypatch, capfd):
    monkeypatch.chdir(NILE.parent)
    monkeypatch.setattr(
        __main__, "sys", SimpleNamespace(platform="win32", argv=["", "mean-ci", NILE.name])
    )
    with mock.patch.object(subprocess, "call", wraps=subprocess.call) as call:
        assert __main__.main() == 0
    assert "modstat.jar" in call.call_args.args[0]
    assert "919" in capfd.readouterr().out
