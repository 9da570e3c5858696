import pickle
import re

import dateutil.tz
import pandas as pd
import pytest

import modstat
import pickles
from support import QUICK, ROOT

HOURS = pd.date_range("2021-03-27", periods=100, freq="h", tz="UTC")


def test_every_kind_of_label_survives_a_pickle():
    assert pickles.misread(pickle.dumps(pickles.results())) == []


def test_what_the_first_release_stored_under_the_oldest_pandas_opens():
    """Never rewrite this file."""
    stored = ROOT / "python-package/tests/stored/version-1-pandas-2.0.pickle"
    names = pickles.misread(stored.read_bytes())
    # That one names /etc/localtime, whose zone depends on the machine.
    assert set(names) <= {"a zone by a file"}


def test_a_zoned_arrow_index_that_was_stored_with_pytz_opens():
    """Never rewrite this file."""
    stored = (ROOT / "python-package/tests/stored/version-1-arrow-zone.pickle").read_bytes()
    assert b"pytz" in stored
    assert pickle.loads(stored).change_time.isoformat() == "2021-03-27T09:00:00+01:00"


@pytest.mark.parametrize(
    ("path", "offset"),
    [("/var/db/timezone/zoneinfo/Asia/Kolkata", "+05:30"), ("/no/such/file", "+00:00")],
)
def test_a_zone_stored_as_another_machines_path_keeps_its_instants(nile, path, offset):
    result = modstat.change_test(nile.set_axis(HOURS), **QUICK)
    state = result.__getstate__()
    state["labels"]["zone"] = path
    result.__setstate__(state)
    assert result.change_time == HOURS[27]
    assert result.change_time.isoformat().endswith(offset)


def test_the_local_zone_survives(nile):
    index = HOURS.tz_convert(dateutil.tz.tzlocal())
    result = pickle.loads(pickle.dumps(modstat.trend_ci(nile.set_axis(index), **QUICK)))
    assert pickles.shown(result.fit["time"]) == pickles.shown(index)


def test_the_oldest_versions_that_are_tested_are_those_declared():
    declared = (ROOT / "python-package/pyproject.toml").read_text().partition("[project]")[2]
    bounds = dict(re.findall(r'"(\w+)>=([\d.]+)', declared))
    pins = dict(re.findall(r"(\w+)==(\S+)", (ROOT / "requirements/oldest.txt").read_text()))
    assert "pandas" in bounds
    assert {name: re.sub(r"(\.[0*])+$", "", pins[name]) for name in bounds} == {
        name: re.sub(r"(\.0)+$", "", bound) for name, bound in bounds.items()
    }
