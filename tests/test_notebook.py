"""The example notebook runs, and its eclipse, drawing and figure show themselves."""

import base64
from pathlib import Path

import nbformat
from nbclient import NotebookClient

NOTEBOOK = Path(__file__).parents[1] / "docs/example.ipynb"


def test_the_notebook_runs(tmp_path, monkeypatch):
    for name in ("IPYTHONDIR", "JUPYTER_RUNTIME_DIR"):
        monkeypatch.setenv(name, str(tmp_path / name))
    notebook = nbformat.read(NOTEBOOK, as_version=4)
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert not any(cell.outputs for cell in cells)

    NotebookClient(notebook, resources={"metadata": {"path": str(tmp_path)}}).execute()

    assert [len(cell.outputs) for cell in cells] == [1] * len(cells)  # and so no warning
    results = [cell.outputs[0].data for cell in cells]
    pictures = [base64.b64decode(data["image/png"]) for data in results if "image/png" in data]
    assert [picture[1:4] for picture in pictures] == [b"PNG"] * 3
    # NASA's catalogue has gamma 0.1421.
    assert "0.142" in [data["text/plain"] for data in results]
    assert (tmp_path / "middle.pdf").read_bytes().startswith(b"%PDF")
