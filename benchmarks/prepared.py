"""Problems that one process reads from layers and another solves, so that the solver's memory does not count QGIS."""

from __future__ import annotations

import pickle
from pathlib import Path
from typing import Any

from .cases import at_most

HEARS_CANCEL = at_most("unheard_s", 2, " s to Cancel")


def keep(folder: str, name: str, problem: Any) -> None:
    Path(folder, f"{name}.pickle").write_bytes(pickle.dumps(problem))


def kept(folder: str, name: str) -> Any:
    return pickle.loads(Path(folder, f"{name}.pickle").read_bytes())


def in_qgis(folder: str, tool: str, parameters: dict[str, Any], note: str = "") -> dict[str, Any]:
    """A whole run, whose parameters may start with "./" for the folder."""
    from .whole_run import whole_run

    given = {key: f"{folder}/{own[2:]}" if str(own).startswith("./") else own for key, own in parameters.items()}
    return whole_run(tool, given, note)
