"""The `modstat` command: the engine's own command line, on the first Java that can run it."""

import os
import re
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from . import _java
from ._errors import JavaNotFoundError, ModstatError

OLDEST_JAVA = 17
BAD_INPUT = 2


def version_of(java: str) -> int:
    """Its release file is quicker to ask than it is. One that does not run counts as 0."""
    text = ""
    with suppress(OSError):
        text = (Path(java).resolve().parents[1] / "release").read_text(errors="replace")
    found = re.search(r'^JAVA_VERSION="(\d+)', text, re.M)
    if not found:
        with suppress(OSError):
            answer = subprocess.run([java, "-version"], capture_output=True, check=False)
            found = re.search(r'version "(\d+)', answer.stderr.decode(errors="replace"))
    return int(found[1]) if found else 0


def command(jar: str) -> list[str]:
    java = next((java for java in _java.runtimes() if version_of(java) >= OLDEST_JAVA), None)
    if java is None:
        raise JavaNotFoundError(
            f"modstat needs Java {OLDEST_JAVA} or later, and found none. {_java.INSTALL_ADVICE}"
        )
    # Java's own warnings would go to standard output.
    return [java, *_java.jvm_options(), "-Xlog:disable", "-jar", jar, *sys.argv[1:]]


def main() -> int:
    try:
        jar = _java.jar()
        arguments = command(jar.name if sys.platform == "win32" else str(jar))
    except ModstatError as error:
        print(f"Error: {error}", file=sys.stderr)
        return BAD_INPUT
    if sys.platform == "win32":  # There, exec would return to the prompt at once.
        # java.exe garbles a path outside the system's code page, so the jar's is not an argument.
        variables = _java.environment() | {"MODSTAT_FOLDER": str(Path.cwd())}
        return subprocess.call(arguments, cwd=jar.parent, env=variables)
    os.execve(arguments[0], arguments, _java.environment())


if __name__ == "__main__":
    sys.exit(main())
