"""The graphical models in resources/models/, in the user's language."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any
from xml.parsers import expat

from qgis.core import QgsProcessingModelAlgorithm
from qgis.PyQt.QtCore import QDateTime, Qt

from ..core.resources import MODEL_TEXTS
from ..core.text import in_language

_READERS: dict[str, Callable[[str], Any]] = {
    "Map": lambda text: {},
    "List": lambda text: [],
    "StringList": lambda text: [],
    "QString": str,
    "bool": "true".__eq__,
    "int": int,
    "double": float,
    "datetime": lambda text: QDateTime.fromString(text, Qt.DateFormat.ISODate),
    "invalid": lambda text: None,
}


class ShippedModel(QgsProcessingModelAlgorithm):
    """Its id is its file's name. A plain model's id is its title, which would change with the language."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self.loadVariant(read_model(path))

    def name(self) -> str:
        return self._path.stem

    def groupId(self) -> str:
        return "models"

    def createInstance(self) -> ShippedModel:
        made = ShippedModel(self._path)
        made.setProvider(self.provider())
        return made

    def editable_copy(self) -> QgsProcessingModelAlgorithm:
        """It knows no file, so the designer asks where to save it."""
        copy = QgsProcessingModelAlgorithm()
        copy.loadVariant(self.toVariant())
        return copy


def read_model(path: Path) -> Any:
    """What `QgsXmlUtils.readVariant` gives, translated, and in a fifth of its time: QGIS's start waits for this."""
    found: list[Any] = []
    parents: list[tuple[str, Any]] = [("", found)]

    def start(tag: str, option: dict[str, str]) -> None:
        key, parent = parents[-1]
        name = option.get("name", key)
        key = key if name == "static_value" else name
        value = _READERS[option.get("type", "invalid")](option.get("value", ""))
        if key in MODEL_TEXTS and value and isinstance(value, str):
            value = in_language(value)
        if isinstance(parent, dict):
            parent[name] = value
        else:
            parent.append(value)
        parents.append((key, value))

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = start, lambda tag: parents.pop()
    parser.Parse(path.read_bytes(), True)
    return found[0]
