import ast
from graphlib import CycleError, TopologicalSorter

import pytest

from support import ROOT


def imported_by(source, modules):
    """The package's modules that some code imports, inside functions and for typing too."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            origin = ".".join(filter(None, ["modstat" if node.level else "", node.module]))
            names = [f"{origin}.{alias.name}" for alias in node.names]
        else:
            continue
        for package, _, rest in (name.partition(".") for name in names):
            if package == "modstat":
                module = rest.partition(".")[0]
                yield module if module in modules else "__init__"


def order(sources):
    graph = {name: set(imported_by(source, sources)) for name, source in sources.items()}
    return list(TopologicalSorter(graph).static_order())


def test_no_modules_import_in_a_circle():
    paths = (ROOT / "python-package/src/modstat").glob("*.py")
    modules = order({path.stem: path.read_text() for path in paths})
    assert modules.index("_result") < modules.index("_plots") < modules.index("__init__")


@pytest.mark.parametrize("line", ["from . import a", "from .a import x", "import modstat.a"])
def test_a_circle_through_a_function_is_seen(line):
    with pytest.raises(CycleError):
        order({"a": "from .b import f", "b": f"def f():\n    {line}"})
