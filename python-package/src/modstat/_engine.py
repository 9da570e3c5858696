"""Calls the engine, by whichever way it can be reached."""

import json
import os
import sys
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

from ._errors import ERRORS, EngineError, InputError
from ._progress import ProgressBar
from ._wire import Reply, Request, Transport

# Copying a series this short costs little, even if the engine then refuses it.
LONG_SERIES = 2_000_000

# A JVM's threads do not survive a fork, so a child of its process must not call into it.
_FIRST_PID = os.getpid()


@dataclass(frozen=True)
class EngineInfo:
    """What identifies the running engine. `checksum` is the SHA-256 of its jar."""

    version: str
    checksum: str
    java_version: str
    heap_megabytes: int


def transport() -> Transport:
    # jep puts the module _jep in every interpreter that it hosts.
    return _transport("_jep" in sys.modules and os.getpid() == _FIRST_PID)


@cache
def _transport(embedded: bool) -> Transport:
    if embedded:
        from ._embedded import Embedded

        return Embedded()
    from ._gateway import GATEWAY

    return GATEWAY


def run(operation: str, request: Request, progress: bool | None) -> Reply:
    """The operation's result, or else its error raised."""
    bar = ProgressBar(operation, progress)
    try:
        fields, numbers = transport().run(operation, request, bar.show)
    finally:
        bar.clear()
    if fields["status"] == "error":
        raise ERRORS.get(fields["kind"], EngineError)(fields["message"])
    return Reply(fields["result"], numbers)


def require_not_too_long(length: int) -> None:
    """Asks before a huge series is copied."""
    if length > LONG_SERIES and (refusal := transport().refusal(length)):
        raise InputError(refusal)


@cache
def takes_many(operation: str) -> bool:
    """Whether the operation has a many-series form."""
    return operation in json.loads(transport().info())["many_series"]


def engine_info() -> EngineInfo:
    """Give the engine's version and checksum, and the version and heap of its Java.

    Packages with the same checksum give the same results, to the last bit.
    """
    info = json.loads(transport().info())
    return EngineInfo(
        info["version"], info["checksum"], info["java_version"], info["heap_megabytes"]
    )


# Only the interpreter's own thread can reach the host's classes, and imports usually run on it.
if "_jep" in sys.modules:
    with suppress(EngineError):  # The first call raises it.
        transport()
