"""Finding the files that ship beside the code."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtGui import QIcon

_PACKAGE = Path(__file__).resolve().parent.parent


def resource(name: str) -> Path:
    """Inside the package in the zip; beside it in a checkout."""
    return _PACKAGE / name if (_PACKAGE / name).exists() else _PACKAGE.parent / name


def icon_path() -> str:
    return str(resource("resources") / "icon.svg")


def icon() -> QIcon:
    return QIcon(icon_path())
