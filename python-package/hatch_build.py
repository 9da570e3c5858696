"""Puts the engine's jar in wheels and sdists, building it with Maven in a checkout."""

import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PACKAGED_JAR = "src/modstat/modstat.jar"


class JarHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        jar = Path(self.root, PACKAGED_JAR)
        if not jar.is_file():
            jar = built_jar(Path(self.root).resolve().parent)
        # An editable install reads the checkout's jar, and so follows every rebuild.
        if version != "editable":
            place = PACKAGED_JAR if self.target_name == "sdist" else "modstat/modstat.jar"
            build_data["force_include"][str(jar)] = place


def find_maven() -> str | None:
    # On Windows, Python 3.12.0 would find the shell script that lies beside mvn.cmd.
    names = ["mvn.cmd", "mvn.exe", "mvn.bat"] if sys.platform == "win32" else ["mvn"]
    return next(filter(None, map(shutil.which, names)), None)


def built_jar(checkout: Path) -> Path:
    core = checkout / "java-core"
    if not (core / "pom.xml").is_file():
        raise RuntimeError(
            "modstat's Java sources are not beside python-package. Install from a whole checkout,"
            " or from a wheel or an sdist."
        )
    jar = core / "target" / "modstat.jar"
    sources = [checkout / "pom.xml", core / "pom.xml", *(core / "src" / "main").rglob("*")]
    if jar.is_file() and all(path.stat().st_mtime < jar.stat().st_mtime for path in sources):
        return jar
    maven = find_maven()
    if maven is None:
        raise RuntimeError(
            "Building modstat from source needs Maven and a JDK, 17 or later (on Debian:"
            " apt install maven default-jdk-headless). A wheel or an sdist needs neither."
        )
    command = [maven, "--batch-mode", "--quiet", "-Dmaven.test.skip", "package"]
    subprocess.run(command, cwd=checkout, stdin=subprocess.DEVNULL, check=True)
    return jar
