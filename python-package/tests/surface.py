"""What a Python program can rely on, a fact to a line. As a script, it prints the lines."""

import inspect
from inspect import Parameter

import pandas as pd

import modstat
import modstat.spark
from samples import CALLS
from support import ROOT


def lines():
    found = set()
    for module in (modstat, modstat.spark):
        for name in module.__all__:
            value = getattr(module, name)
            describe = class_facts if inspect.isclass(value) else function_facts
            found.update(f"{module.__name__}.{name}{fact}" for fact in describe(value))
    nile = pd.read_csv(ROOT / "examples/data/nile.csv", index_col="year")["volume"]
    for operation, call in CALLS.items():
        found.update(f"modstat.{operation}(){fact}" for fact in result_facts(call(nile)))
    return sorted(found)


def function_facts(function):
    required = []
    for position, (name, parameter) in enumerate(inspect.signature(function).parameters.items()):
        if parameter.kind in (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD):
            yield f": takes {parameter.kind.description} arguments"
            continue
        if name == "self":
            continue
        if parameter.kind != Parameter.KEYWORD_ONLY:
            yield f": argument {position} is {name}"
        if parameter.default is Parameter.empty:
            required.append(name)
        if parameter.kind != Parameter.POSITIONAL_ONLY:
            default = "" if parameter.default is Parameter.empty else repr(parameter.default)
            yield f": takes {name}={default}"
    yield f": requires {required}"


def class_facts(cls):
    own = [base for base in cls.__mro__ if base.__module__.startswith("modstat")]
    for base in cls.__mro__[1:]:
        if not base.__name__.startswith("_"):
            yield f": is a {base.__name__}"
    for base in own:
        for name in (*vars(base), *inspect.get_annotations(base)):
            if not name.startswith("_"):
                yield f".{name}"
                if inspect.isfunction(method := getattr(cls, name, None)):
                    yield from (f".{name}{fact}" for fact in function_facts(method))
    for position, name in enumerate(getattr(cls, "__match_args__", ())):
        yield f": field {position} is {name}"


def result_facts(result):
    yield f": is a {type(result).__name__}"
    frame = result.to_frame()
    yield f".to_frame(): index {frame.index.name}"
    yield from (f".to_frame(): column {name}" for name in frame.columns)


if __name__ == "__main__":
    print(*lines(), sep="\n")
