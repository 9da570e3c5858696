"""What every result shares: frozen fields that are decoded when read, display, and pickling."""

import copy
import html
import json
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, ClassVar, Generic, NoReturn, TypeVar, overload

import numpy as np
import pandas as pd

from . import _decode, _document, _predict, _storage
from ._errors import Note
from ._inputs import Single
from ._times import Labels
from ._wire import Json, Reply

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

T = TypeVar("T")


class Field(Generic[T]):
    """A field of the engine's, under the same name. One that an older pickle lacks is None."""

    def __init__(self, doc: str) -> None:
        self.__doc__ = doc

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @overload
    def __get__(self, result: None, owner: type) -> "Field[T]": ...
    @overload
    def __get__(self, result: "Result", owner: type) -> T: ...
    def __get__(self, result: "Result | None", owner: type) -> Any:
        if result is None:
            return self
        return self.read(result, result._reply.fields.get(self.name))

    def __set__(self, result: "Result", value: NoReturn) -> None:
        raise AttributeError(f"A result is frozen, so {self.name} cannot be set.")

    def read(self, result: "Result", value: Any) -> Any:
        """Builds a new table or array each time, so that no caller can change the result."""
        if isinstance(value, list):
            return [Note(note["kind"], note["message"]) for note in value]
        if not isinstance(value, dict):
            return value
        if "$time" in value:
            return _decode.label_at(result._labels, value["$time"])
        if "$table" in value:
            return _decode.table(value, result._reply.numbers, result._labels)
        if "$vector" in value:
            return _decode.column(value, result._reply.numbers, result._labels)
        return result_of(Reply(value, result._reply.numbers), result._data)


class ListField(Field[list[T]]):
    """A short vector of numbers, positions or times."""

    def read(self, result: "Result", value: Any) -> Any:
        return value and _decode.items(value, result._reply.numbers, result._labels)


class PlainField(Field[T]):
    """Lists and dictionaries, as the engine gave them."""

    def read(self, result: "Result", value: Any) -> Any:
        return copy.deepcopy(value)


class Summary(str):
    """Text that a console or a notebook shows as it is."""

    __slots__ = ()

    def __repr__(self) -> str:
        return str(self)


class Result:
    """The base of every result. Results are frozen, and hold no Java object."""

    _classes: ClassVar[dict[str, type["Result"]]] = {}
    # The plots know every class of result, so the package sets this once they all exist.
    _draw: ClassVar[Callable[["Result", str | None, "Axes | None"], "Figure"]]
    _reply: Reply
    _data: Single | None

    operation = Field[str]("The function that made this result.")
    title = Field[str]("The method, in words.")
    conclusion = Field[str]("The answer, in a sentence or two.")
    report = Field[str]("What print shows.")
    method = Field[str]("The method used.")
    n = Field[int]("The number of observations used.")
    n_missing = Field[int]("The number of missing values left out.")
    block_length = Field[int]("The block length used.")
    replicates = Field[int | None]("The number of random replicates, if the method has any.")
    seed = Field[int | None]("The seed, given or drawn, which repeats this result.")
    warnings = Field[list[Note]]("Reasons to doubt the result.")
    plots = PlainField[list[Json] | None]("The panels that `plot` draws, each with its layers.")

    def __init__(self) -> None:
        raise TypeError("Results come from modstat's functions, such as modstat.analyze.")

    def __init_subclass__(cls, operation: str | None = None) -> None:
        if operation:
            Result._classes[operation] = cls

    @property
    def _labels(self) -> "Labels | None":
        if self._data is None:
            return None
        return self._data.labels if self._data.spelling is None else self._data.spelling

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            """A field that the class does not declare, so that an operation needs no class."""
            reply = vars(self).get("_reply")
            if reply is None or name not in reply.fields:
                # Raised again, since a property may have refused with a message of its own.
                return object.__getattribute__(self, name)
            return Field("").read(self, reply.fields[name])

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"A result is frozen, so {name} cannot be set.")

    def __delattr__(self, name: str) -> None:
        raise AttributeError(f"A result is frozen, so {name} cannot be deleted.")

    def __repr__(self) -> str:
        return self.report.rstrip("\n")

    def _repr_html_(self) -> str:
        answer, found, evidence = self.report.partition(self.conclusion)
        # The classes keep a notebook from typesetting labels that have dollar signs.
        classes = "modstat tex2jax_ignore mathjax_ignore"
        # Sentences may wrap, but tables may not. An exported page does not give <pre> its font.
        style = "font-family: Menlo, Consolas, 'DejaVu Sans Mono', monospace; margin: 0"
        return (
            f'<div class="{classes}"><pre style="{style}; white-space: pre-wrap">'
            f"{html.escape(answer)}<strong>{html.escape(found)}</strong></pre>"
            f'<pre style="{style}; white-space: pre; overflow-x: auto">{html.escape(evidence)}'
            "</pre></div>"
        )

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Result):
            return NotImplemented
        mine, theirs = self._reply, other._reply
        return mine.fields == theirs.fields and np.array_equal(
            mine.numbers, theirs.numbers, equal_nan=True
        )

    def __hash__(self) -> int:
        return hash(self.report)

    def __getstate__(self) -> Json:
        return _storage.store(self._reply, self._data)

    def __setstate__(self, state: Json) -> None:
        reply, data = _storage.restore(state)
        vars(self).update(_reply=reply, _data=data)

    def summary(self) -> Summary:
        """The answer with all its evidence, of which a search or an analysis prints only a part."""
        return Summary(self._reply.fields.get("details", self.report).rstrip("\n"))

    def to_frame(self) -> pd.DataFrame:
        """The result as a table: one row, unless the class says otherwise."""
        return pd.DataFrame([self._row()])

    def to_dict(self) -> dict[str, Any]:
        """Every field in built-in types, as the command line's --json gives them.

        A table is a list of rows, a time is its label as text, and what is absent is None.
        """
        return _document.document(self._reply, self._data)

    def to_json(self, *, indent: int | None = None) -> str:
        """`to_dict` as JSON, whose numbers keep every bit."""
        return json.dumps(self.to_dict(), indent=indent, allow_nan=False)

    def _row(self) -> Json:
        prose = ("operation", "title", "conclusion", "report", "details", "bootstrap")
        return {
            name: getattr(self, name)
            for name, value in self._reply.fields.items()
            if name not in prose and (not isinstance(value, dict | list) or "$time" in value)
        }

    def plot(self, kind: str | None = None, *, ax: "Axes | None" = None) -> "Figure":
        """Draw the result with matplotlib, and return the figure.

        Parameters
        ----------
        kind
            One panel to draw alone, such as "series", "path" or "bootstrap". The class says
            which it has. By default a search or an analysis draws its series, and others all.
        ax
            Axes to draw one panel on: the first, unless `kind` names another.
        """
        return Result._draw(self, kind, ax)


class _Fitted(Result):
    """A result that has a fitted value for each observation used."""

    def _fitted_values(self) -> tuple[Any, Any]:
        """Their positions, and the values."""
        fit = getattr(self, "fit", None)
        if fit is None:
            raise AttributeError(
                "This result has no fitted values. Those of trends, regressions and searches do."
            )
        return fit["position"].to_numpy(), fit["fitted"].to_numpy()

    @property
    def fitted(self) -> "pd.Series[float]":
        """The fit on the series' own index, oldest first; NaN where a value was left out."""
        assert self._data is not None
        positions, values = self._fitted_values()
        whole = np.full(len(self._data.values), np.nan)
        whole[positions - 1] = values
        index = None if self._labels is None else self._labels.copy(deep=True)
        return pd.Series(whole, index=index, name="fitted")

    @property
    def residuals(self) -> "pd.Series[float]":
        """The series less its `fitted` values."""
        assert self._data is not None
        fitted = self.fitted
        return pd.Series(self._data.values - fitted.to_numpy(), fitted.index, name="residuals")


class _Predictable(_Fitted):
    """A result whose fit is a function of the time."""

    def predict(
        self, times: Any, *, interval: str = "prediction", level: float | None = None
    ) -> pd.DataFrame:
        """The fit at any times, with its season: a table of `fitted`, `lower` and `upper`.

        The first and last lines are extended, on the supposition that nothing else changes. A
        smooth trend or a search of the variance is NaN beyond its ends, and needs interval="none".

        Parameters
        ----------
        times
            Like those of the series' index, or positions from 1 if it has none.
        interval
            "prediction" for a new observation, "confidence" for the fit, or "none".
        level
            The confidence level, 0.95 by default.
        """
        assert self._data is not None
        lead = getattr(self, "changes", None)
        reply = lead._reply if isinstance(lead, Result) else self._reply
        self._fitted_values()  # Refuses a result that has no fit.
        return _predict.predict(reply, self._data, times, interval=interval, level=level)


def result_of(reply: Reply, data: Single | None) -> Any:
    result = object.__new__(Result._classes.get(reply.fields["operation"], Result))
    vars(result).update(_reply=reply, _data=data)
    return result
