"""The public surface matches the engine's, and options reach it whatever their type."""

import inspect
import json
import re
import subprocess
import sys
import textwrap
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import modstat
from modstat import _engine, _errors
from support import QUICK, ROOT


@pytest.fixture(scope="module")
def operations():
    return json.loads(_engine.transport().info())["operations"]


def test_every_operation_is_a_function(operations):
    functions = {name for name in modstat.__all__ if inspect.isfunction(getattr(modstat, name))}
    assert functions == {*operations, "engine_info", "plot_table"}


def test_keywords_are_the_engines_options_and_have_no_defaults_of_their_own(operations):
    for name, options in operations.items():
        function = getattr(modstat, name)
        parameters = inspect.signature(function).parameters
        columns = {"value", "time", "by"} if {"x", "y"} & set(parameters) else set()
        assert columns <= set(parameters), name
        inputs = {"x", "y", "design", "controls", "progress", *columns}
        assert set(parameters) - inputs == set(options), name
        for parameter in parameters.values():
            assert re.search(rf"(^ +|, ){parameter.name}(,|$)", function.__doc__, re.M), parameter
            if parameter.default is not inspect.Parameter.empty:
                assert (parameter.kind, parameter.default) == (parameter.KEYWORD_ONLY, None)


def test_every_kind_of_warning_has_its_own_class():
    source = (ROOT / "java-core/src/main/java/org/modstat/core/Warning.java").read_text()
    kinds = re.findall(r"^ +([A-Z_]+),?$", source, re.M)
    assert set(_errors.WARNINGS) == {kind.lower().replace("_", "-") for kind in kinds}
    assert len(set(_errors.WARNINGS.values())) == len(kinds)
    for category in _errors.WARNINGS.values():
        assert issubclass(getattr(modstat, category.__name__), modstat.ModstatWarning)


def test_a_warning_points_at_the_users_line_and_stays_on_the_result(nile):
    with pytest.warns(modstat.UnevenSpacingWarning) as caught:
        result = modstat.mean_ci(nile.drop(1900), **QUICK)
    assert caught[0].filename == __file__
    assert result.warnings == [("uneven-spacing", str(caught[0].message))]


def test_an_unknown_kind_of_warning_takes_the_base_class(nile, monkeypatch):
    monkeypatch.delitem(_errors.WARNINGS, "uneven-spacing")
    with pytest.warns(modstat.ModstatWarning) as caught:
        modstat.mean_ci(nile.drop(1900), **QUICK)
    assert caught[0].category is modstat.ModstatWarning


def test_numpy_and_other_scalars_are_converted(nile):
    plain = modstat.trend_ci(nile, level=0.75, block_length=10, intercept=True, **QUICK)
    for level in (np.float32(0.75), np.array(0.75), Decimal("0.75"), Fraction(3, 4)):
        assert plain == modstat.trend_ci(
            nile,
            level=level,
            block_length=np.uint8(10),
            intercept=np.True_,
            method=np.str_("wild"),
            replicates=99.0,
            seed=np.int64(1),
        )


@pytest.mark.parametrize("kind", [tuple, np.array, pd.Series, pd.Index, iter])
def test_any_sequence_is_a_list(nile, kind):
    expected = modstat.contrast_ci(nile, breaks=[28, 60], weights=[1, -1, 0], **QUICK)
    options = {"breaks": kind([28, 60]), "weights": kind([1, -1, 0])}
    assert modstat.contrast_ci(nile, **options, **QUICK) == expected


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"level": float("nan")}, "level = NaN"),
        ({"level": float("inf")}, "level = Inf"),
        ({"level": "0.9"}, "Give a number"),
        ({"level": [0.9, 0.95]}, "level has 2 values"),
        ({"level": {"offset": 0, "length": 1}}, "Give a number"),
        ({"level": 1j}, "Give a number"),
        ({"seed": 2**53 + 1}, "seed"),
        ({"seed": 10**400}, "seed"),
        ({"seed": np.random.default_rng(0)}, "Give a whole number"),
        ({"replicates": True}, "Give a whole number"),
        ({"replicates": np.timedelta64(99, "D")}, "Give a whole number"),
        ({"method": 'a "b"\n\\n é'}, 'method = "a'),
        ({"progress": "yes"}, "Give True or False"),
    ],
)
def test_a_bad_option_is_a_value_error_that_names_it(nile, options, message):
    with pytest.raises(ValueError, match=message) as caught:
        modstat.mean_ci(nile, **options)
    assert caught.type is modstat.InputError


def test_a_drawn_seed_repeats_the_result(nile):
    first, second = (modstat.change_test(nile, replicates=99) for _ in range(2))
    assert first.seed != second.seed
    assert modstat.change_test(nile, replicates=99, seed=first.seed) == first


def test_a_simulated_series_carries_its_seed_and_takes_a_scale_vector():
    noise = modstat.simulate_series(20_000)
    scale = np.linspace(1, 2, 20_000)
    scaled = modstat.simulate_series(20_000, scale=scale, seed=noise.attrs["seed"])
    unit = modstat.simulate_series(20_000, scale=np.ones(20_000), seed=noise.attrs["seed"])
    pd.testing.assert_series_equal(scaled, unit * scale)


def test_a_type_checker_knows_each_result(tmp_path):
    assert (Path(modstat.__file__).parent / "py.typed").exists()
    script = tmp_path / "use.py"
    script.write_text(
        textwrap.dedent("""
        import numpy as np, pandas as pd, modstat
        from typing_extensions import assert_type

        def use(series: "pd.Series[float]", frame: pd.DataFrame) -> None:
            assert_type(modstat.change_test(series).p_value, float)
            assert_type(modstat.analyze([1.0, None]).mean_test, modstat.ChangeTestResult)
            assert_type(modstat.mean_ci(np.zeros(20)), modstat.MeanCIResult)
            noise = np.random.default_rng().normal(size=20)
            assert_type(modstat.mean_ci(noise), modstat.MeanCIResult)
            matrix = np.zeros((20, 2))
            assert_type(modstat.mean_ci(matrix), pd.DataFrame)
            assert_type(modstat.find_changes(series).change_points, list[int])
            assert_type(modstat.mean_ci(frame, level=0.9), pd.DataFrame)
            assert_type(modstat.mean_ci(frame, value="a", seed=1), modstat.MeanCIResult)
            assert_type(modstat.mean_ci(frame, value="a", by="b"), pd.DataFrame)
            assert_type(modstat.smooth_trend(series), modstat.SmoothTrendResult)
            assert_type(modstat.mean_ci({"a": series}), pd.DataFrame)
            assert_type(modstat.mean_ci(series.groupby(level=0)), pd.DataFrame)
            modstat.mean_ci(series, method="cusum")  # type: ignore[call-overload]
            modstat.mean_ci(series).lower = 0  # type: ignore[assignment]
        """)
    )
    command = [sys.executable, "-m", "mypy", script]
    checked = subprocess.run(command, cwd=ROOT / "python-package", capture_output=True, text=True)
    assert checked.returncode == 0, checked.stdout
