"""Errors and warnings."""

import sys
from typing import NamedTuple


class ModstatError(Exception):
    """The base of every error that modstat raises."""


class InputError(ModstatError, ValueError):
    """The data or an option cannot be used. The message names the cause and the way out."""


class EngineError(ModstatError, RuntimeError):
    """The engine could not start, or failed for a reason other than the input."""


class JavaNotFoundError(EngineError):
    """There is no Java 17 or later to run the engine."""


class EngineMemoryError(EngineError, MemoryError):
    """The engine ran out of memory. The environment variable MODSTAT_HEAP gives it more."""


class ModstatWarning(UserWarning):
    """The base of every warning that modstat gives."""


class FlatBlocksWarning(ModstatWarning):
    """Blocks with no variation were left out of the long-run variance."""


class DominantBlockWarning(ModstatWarning):
    """One block supplies most of the long-run variance."""


class UnevenSpacingWarning(ModstatWarning):
    """The times are not evenly spaced."""


class FewReplicatesWarning(ModstatWarning):
    """There are too few replicates for the level."""


class HighLeverageWarning(ModstatWarning):
    """A regression all but fits one observation exactly."""


class TiedValuesWarning(ModstatWarning):
    """A change rests on a run of equal values."""


class WanderingWarning(ModstatWarning):
    """The series, or what a fit leaves of it, wanders too slowly for the method."""


class TrendWarning(ModstatWarning):
    """A series that is tested for a step follows a trend."""


class EdgeOfTrimWarning(ModstatWarning):
    """A change was placed at the edge of the dates that were tried, and may lie beyond."""


class UnstableHistoryWarning(ModstatWarning):
    """The history that a monitor or an effect takes as stable holds a change."""


class BeyondHorizonWarning(ModstatWarning):
    """A monitored series has outrun the horizon that the level covers."""


class MissingCodeWarning(ModstatWarning):
    """One repeated value, far from the rest, may be a code for no reading."""


class TimeColumnWarning(ModstatWarning):
    """A column of numbers, such as an increasing `year`, was taken as the time."""


class Note(NamedTuple):
    """A warning or a diagnostic that a result carries."""

    kind: str
    message: str


ERRORS: dict[str, type[ModstatError]] = {"input": InputError, "memory": EngineMemoryError}

WARNINGS: dict[str, type[ModstatWarning]] = {
    "flat-blocks": FlatBlocksWarning,
    "dominant-block": DominantBlockWarning,
    "uneven-spacing": UnevenSpacingWarning,
    "few-replicates": FewReplicatesWarning,
    "high-leverage": HighLeverageWarning,
    "tied-values": TiedValuesWarning,
    "wandering": WanderingWarning,
    "trend": TrendWarning,
    "edge-of-trim": EdgeOfTrimWarning,
    "unstable-history": UnstableHistoryWarning,
    "beyond-horizon": BeyondHorizonWarning,
    "missing-code": MissingCodeWarning,
}


def depth_of_caller() -> int:
    """The stack level, for the function that asks, of the first line outside the package."""
    frame, depth = sys._getframe(1), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, depth = frame.f_back, depth + 1
    return depth
