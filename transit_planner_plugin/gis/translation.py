"""Connecting `text.tr` to Qt's translations."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QLocale, QTranslator

from .. import text
from .resources import resource


def install() -> None:
    """Use the language that QGIS runs in, if i18n/ has it."""
    settings = QgsSettings()
    chosen = settings.value("locale/overrideFlag", False, type=bool) and settings.value("locale/userLocale", "")
    translator = QTranslator()
    if translator.load(f"transit_planner_{chosen or QLocale.system().name()}", str(resource("i18n"))):
        # As bytes: PyQt5 encodes a str as ASCII here, and would fail on a quotation mark.
        text.set_translator(lambda source: translator.translate(text.CONTEXT, source.encode()) or source)  # type: ignore[arg-type]
    else:
        text.set_translator(str)
