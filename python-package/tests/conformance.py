"""Runs one case of conformance/ through the public API. pytest and JUnit both call it."""

import json
import warnings

import numpy as np
import pandas as pd

import modstat

INDEXES = {
    "year": lambda labels: pd.Index([int(label) for label in labels]),
    "quarter": lambda labels: pd.PeriodIndex(labels, freq="Q"),
    "month": lambda labels: pd.PeriodIndex(labels, freq="M"),
    "date": pd.DatetimeIndex,
    "datetime": lambda labels: pd.DatetimeIndex(labels, tz="UTC"),
}


def differences(case):
    """Every way in which Python's answer differs from Java's."""
    time = case.get("time")
    index = INDEXES[time["kind"]](time["labels"]) if time else None
    arguments = data(case, index)
    if case["operation"] == "effect_ci" and case["covariates"]:
        case = {**case, "options": {**case["options"], "controls": arguments.pop()}}
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            result = getattr(modstat, case["operation"])(*arguments, **case["options"])
        except modstat.InputError as error:
            return list(compare("error", str(error), case.get("error"), {}))
    if "error" in case:
        return [f"no error, where Java has: {case['error']}"]
    expected = dict(case["expected"])
    del expected["format_version"]
    labels = dict(zip(time["labels"], index, strict=True)) if time else {}
    given = [(type(warning.message).__name__, str(warning.message)) for warning in caught]
    wanted = [(class_name(note["kind"]), note["message"]) for note in expected["warnings"]]
    found = [] if given == wanted else [f"warnings: {given} != {wanted}"]
    if isinstance(result, modstat.Result):
        found += compare("to_json", json.loads(result.to_json()), case["expected"], {})
    else:
        del expected["operation"], expected["warnings"]
        name = "table" if isinstance(result, pd.DataFrame) else "values"
        is_panel = result.index.name == "series"
        result = {name: result.reset_index() if is_panel else result, **result.attrs}
    return [*found, *compare("result", result, expected, labels)]


def class_name(kind):
    return kind.title().replace("-", "") + "Warning"


def data(case, index):
    def container(columns):
        arrays = {name: np.array(values, dtype=float) for name, values in columns.items()}
        return arrays if index is None else pd.DataFrame(arrays, index=index)

    if not case["columns"]:
        return []
    first, *others = case["columns"]
    series = container(case["columns"]) if others else container(case["columns"])[first]
    return [series, container(case["covariates"])] if case["covariates"] else [series]


def compare(path, actual, expected, labels):
    if isinstance(actual, modstat.Result):
        # A field that the class does not expose raises here.
        actual = {name: getattr(actual, name) for name in expected}
    elif isinstance(actual, modstat.Note):
        actual = actual._asdict()
    elif isinstance(actual, pd.DataFrame):
        actual = actual.to_dict("records")
    elif isinstance(actual, np.ndarray | pd.Series | pd.Index):
        actual = actual.tolist()

    if isinstance(expected, dict):
        if not isinstance(actual, dict) or actual.keys() != expected.keys():
            yield f"{path}: {actual!r} has not the fields {list(expected)}"
        else:
            for name in expected:
                yield from compare(f"{path}.{name}", actual[name], expected[name], labels)
    elif isinstance(expected, list):
        if not isinstance(actual, list) or len(actual) != len(expected):
            yield f"{path}: {actual!r} != {expected!r}"
        else:
            for i, pair in enumerate(zip(actual, expected, strict=True)):
                yield from compare(f"{path}[{i}]", *pair, labels)
    elif not is_same(actual, labels.get(expected, expected) if is_time(path) else expected):
        yield f"{path}: {actual!r} != {expected!r}"


def is_time(path):
    return "time" in path.rpartition(".")[2]


def is_same(actual, expected):
    if expected is None:
        return pd.isna(actual) is True
    if type(actual) is not type(expected):
        return False
    return actual.hex() == expected.hex() if isinstance(expected, float) else actual == expected
