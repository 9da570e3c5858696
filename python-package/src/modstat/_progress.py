"""A one-line progress bar on standard error, or in a notebook's cell."""

import sys
import time
from typing import Any

import numpy as np

from ._errors import InputError

# Unasked, the bar appears only once a call has taken this long.
PATIENCE_SECONDS = 1.0
WIDTH = 30


def is_interactive() -> bool:
    return sys.stderr.isatty() or "ipykernel" in sys.modules


class ProgressBar:
    def __init__(self, name: str, wanted: bool | None) -> None:
        if not (wanted is None or isinstance(wanted, bool | np.bool_)):
            raise InputError(f"progress = {wanted!r} is not valid. Give True or False.")
        self._name = name
        self._wanted = wanted
        self._started = time.monotonic()
        self._line = ""
        self._cell: Any = None

    def show(self, fraction: float) -> None:
        if sys.stderr is None:
            return
        if self._wanted is None and time.monotonic() - self._started >= PATIENCE_SECONDS:
            self._wanted = is_interactive()
        line = f"{self._name} [{'#' * int(fraction * WIDTH):<{WIDTH}}] {int(100 * fraction):3}%"
        if self._wanted and line != self._line:
            self._line = line
            self._draw(line)

    def _draw(self, line: str) -> None:
        # Lines written over each other would all stay in a saved notebook.
        ipython = sys.modules.get("IPython")
        if self._cell is not None:
            self._cell.update({"text/plain": line}, raw=True)
        elif ipython and hasattr(ipython.get_ipython(), "kernel"):
            self._cell = ipython.display.display({"text/plain": line}, raw=True, display_id=True)
        else:
            print("\r" + line, end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._cell is not None:
            self._cell.update({"text/plain": ""}, raw=True)
        elif self._line:
            print("\r" + " " * len(self._line) + "\r", end="", file=sys.stderr, flush=True)
