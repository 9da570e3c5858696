"""Runs the example notebook in a real kernel. `check` names this file to run it."""

import nbformat
import pytest
from nbclient import NotebookClient

from support import ROOT

# Jupyter warns of its own dependencies.
pytestmark = pytest.mark.filterwarnings("default")

OTHER_WAYS = [
    "figure = result.plot()",
    "result.plot();",
    "_ = modstat.analyze(gdp.diff(), replicates=200_000, progress=True, method='self-normalized')",
    "from matplotlib import pyplot\nresult.plot(ax=pyplot.subplots()[1])",
]


def test_the_notebook_runs_and_each_plot_is_drawn_once(monkeypatch):
    monkeypatch.delenv("MPLBACKEND", raising=False)
    notebook = nbformat.read(ROOT / "examples/tour.ipynb", as_version=4)
    notebook.cells += map(nbformat.v4.new_code_cell, OTHER_WAYS)
    NotebookClient(notebook, resources={"metadata": {"path": ROOT / "examples"}}).execute()
    pages = []
    for cell in (cell for cell in notebook.cells if cell.cell_type == "code"):
        shown = [output.get("data", {}) for output in cell.outputs]
        pictures = sum("image/png" in data for data in shown)
        assert pictures == (".plot" in cell.source), cell.source
        pages += [data.get("text/html", "") for data in shown]
    assert "%" not in str([each.get("data") for each in notebook.cells[-2].outputs])
    assert notebook.cells[-2].outputs[0].output_type == "display_data"
    assert any("changed after 1898" in page and "monospace" in page for page in pages)
