import array
import collections
import datetime
from decimal import Decimal

import numpy as np
import pandas as pd
import polars as pl
import pytest

import modstat
from support import QUICK

VALUES = [(i * i) % 23 for i in range(60)]
GAPPED = [*VALUES[:9], None, *VALUES[10:]]


def interval(x, **options):
    result = modstat.mean_ci(x, **QUICK, **options)
    return result.n, result.estimate, result.lower, result.upper


CONTAINERS = {
    "tuple": tuple,
    "deque": collections.deque,
    "array.array": lambda values: array.array("h", values),
    "decimals": lambda values: [Decimal(value) for value in values],
    "strided": lambda values: np.repeat(values, 3).astype(float)[::3],
    "reversed": lambda values: np.array(values[::-1], dtype=float)[::-1],
    "read-only": lambda values: np.frombuffer(np.array(values, dtype=float).tobytes()),
    "index": pd.Index,
    "extension array": pd.array,
    "polars": pl.Series,
    "polars decimals": lambda values: pl.Series(values).cast(pl.Decimal(10, 2)),
    **{
        f"numpy {dtype}": lambda values, dtype=dtype: np.array(values, dtype=dtype)
        for dtype in ("i1", "u2", ">i4", "u8", "f2", "f4", ">f8", "longdouble", "object")
    },
    **{
        f"pandas {dtype}": lambda values, dtype=dtype: pd.Series(values, dtype=dtype)
        for dtype in ("int32", "Int64", "UInt8", "Float32", "object", "Sparse[float]")
    },
}


@pytest.mark.parametrize("container", CONTAINERS.values(), ids=CONTAINERS)
def test_every_container_gives_the_same_bits(container):
    assert interval(container(VALUES)) == interval(VALUES)
    assert interval(VALUES)[:2] == (60, pytest.approx(sum(VALUES) / 60))


@pytest.mark.parametrize("container", [list, np.array, pd.array, pl.Series])
def test_booleans_count_as_zero_and_one(container):
    flags = [value > 8 for value in VALUES]
    assert interval(container(flags)) == interval([int(flag) for flag in flags])


@pytest.mark.parametrize(
    "x",
    [
        GAPPED,
        [pd.NA if value is None else value for value in GAPPED],
        np.array(GAPPED, dtype=float),
        np.ma.array(VALUES, mask=np.arange(60) == 9),
        np.ma.array(VALUES, mask=np.arange(60) == 9, dtype=object),
        pd.Series(GAPPED, dtype="Int64"),
        pl.Series(GAPPED),
    ],
    ids=["None", "NA", "NaN", "masked", "masked objects", "nullable", "polars"],
)
def test_every_mark_of_a_missing_value_is_seen(x):
    with pytest.raises(modstat.InputError, match=r"missing value at .*observation 10"):
        interval(x)
    assert interval(x, missing="drop") == interval(VALUES[:9] + VALUES[10:])


@pytest.mark.parametrize(
    ("x", "message"),
    [
        (None, "None, not a sequence"),
        (3.5, "3.5, not a sequence"),
        (np.float64(3.5), "3.5, not a sequence"),
        ("nile.csv", "read it first"),
        (set(VALUES), "type set"),
        (iter(VALUES), "not a sequence"),
        ([], "empty"),
        ([None] * 20, "Every value"),
        ([*VALUES, "7"], "the text '7' at observation 61"),
        (np.array(VALUES).astype(str), "the text '0' at observation 1"),
        (pd.Series(VALUES).astype(str), "the text '0' at observation 1"),
        (pl.Series(VALUES).cast(str), "the text '0' at observation 1"),
        ([*VALUES, [1, 2]], "type list at observation 61"),
        ([datetime.date(2020, 1, 1)] * 20, "type date"),
        ([*VALUES, 10**400], "infinite value"),
        (np.array(VALUES) * 1j, "complex"),
        (pd.Series(VALUES, dtype="category"), "categorical"),
        (pd.Series(pd.date_range("2020", periods=20)), "dates"),
        (pd.Series(pd.to_timedelta(VALUES)), "durations"),
        (np.zeros((20, 2, 2)), "3 dimensions"),
        ([VALUES, VALUES], "as a dict"),
        (dict(enumerate(VALUES)), "pandas.Series"),
    ],
)
def test_what_is_not_a_series_of_numbers_is_refused(x, message):
    with pytest.raises(modstat.InputError, match=message):
        interval(x)


@pytest.mark.parametrize(
    "make",
    [
        lambda: range(10**11),
        lambda: np.broadcast_to(np.int8(1), 10**11),
        lambda: np.broadcast_to(1.0, (10**11, 2)),
    ],
)
def test_a_huge_series_is_refused_before_it_is_copied(make):
    with pytest.raises(modstat.InputError, match="100,000,000,000 observations, and the limit is"):
        interval(make())


class TestDesign:
    @pytest.fixture
    def design(self, nile):
        return pd.DataFrame({"after dam": nile.index > 1898, "é": np.cos(range(100))}, nile.index)

    def test_names_are_kept_and_estimates_are_least_squares(self, nile, design):
        table = modstat.regression_ci(nile, design, **QUICK).to_frame()
        matrix = np.column_stack([np.ones(100), design.to_numpy(float)])
        assert table.index.tolist() == ["intercept", "after dam", "é"]
        np.testing.assert_allclose(table["estimate"], np.linalg.lstsq(matrix, nile, rcond=None)[0])

    def test_every_form_gives_the_same_fit(self, nile, design):
        expected = modstat.regression_ci(nile, design, **QUICK).coefficients["lower"].tolist()
        matrix = design.to_numpy(float)
        for form in (matrix, matrix.tolist(), dict(design), pl.DataFrame(design.to_dict("list"))):
            fit = modstat.regression_ci(nile.to_frame(), form, **QUICK)
            assert fit.coefficients["lower"].tolist() == expected

    def test_one_covariate_can_be_a_series(self, nile, design):
        for column, name in ((design["é"], "é"), (design["é"].tolist(), "x1")):
            assert modstat.regression_ci(nile, column, **QUICK).to_frame().index[1] == name

    @pytest.mark.parametrize(
        ("spoil", "message"),
        [
            (lambda design: design.set_axis(design.index + 1), "different time indexes"),
            (lambda design: design[::-1], "different time indexes"),
            (lambda design: {"a": design["é"], "b": design["é"][::-1]}, "different time indexes"),
            (lambda design: design[1:], "same length"),
            (lambda design: design.assign(city="Cairo"), 'Column "city" is text with 1 different'),
            (lambda design: design.set_axis(["a", "a"], axis=1), 'two columns named "a"'),
            (lambda design: [[1, 2], [3]], "differ in length"),
            (lambda design: [[1, [2]], [3, 4]], "type list at observation 1"),
            (lambda design: None, "not a sequence"),
        ],
    )
    def test_a_bad_design_is_refused(self, nile, design, spoil, message):
        with pytest.raises(modstat.InputError, match=message):
            modstat.regression_ci(nile, spoil(design), **QUICK)
