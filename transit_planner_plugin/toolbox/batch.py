"""Letting batch mode list a report.

In QGIS 3.22 to 3.44 the batch dialog adds an HTML output to the Results Viewer without the time that the viewer
requires. That raises a TypeError for each row with a report, and on 3.22 it ends the batch.
"""

from __future__ import annotations

import time
from typing import Any

from processing.core.ProcessingResults import resultsList


def _add_result(icon: Any, name: str, timestamp: Any = None, *more: Any, **named: Any) -> None:
    type(resultsList).addResult(resultsList, icon, name, timestamp or time.localtime(), *more, **named)


def mend() -> None:
    resultsList.addResult = _add_result


def restore() -> None:
    if resultsList.addResult is _add_result:
        del resultsList.addResult
