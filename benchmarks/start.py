"""From the plugin's first import until its tools and models are in the toolbox, inside the QGIS desktop and from
the zip. The figure is the median of five loads, with the bytecode cached as it is at every start but the first.
"""

from __future__ import annotations

import shutil
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import Any

from scripts import desktop, package

from .cases import LAYERS, OURS, USUAL, Case, within_s

TITLE = "Starting QGIS"


def main() -> dict[str, Any]:
    """This runs inside the desktop."""
    import qgis.utils

    for cache in list(Path(sys.modules[package.PACKAGE].__file__).parent.rglob("__pycache__")):
        shutil.rmtree(cache)
    sys.dont_write_bytecode, times = False, []
    for _ in range(6):
        qgis.utils.unloadPlugin(package.PACKAGE)
        for name in [name for name in sys.modules if name.startswith(package.PACKAGE)]:
            del sys.modules[name]
        started = time.perf_counter()
        if not (qgis.utils.loadPlugin(package.PACKAGE) and qgis.utils.startPlugin(package.PACKAGE)):
            raise RuntimeError("The plugin did not load.")
        times.append(time.perf_counter() - started)
    return {"seconds": median(times[1:]), "note": f"the first start {times[0]:.2f} s", "peak_mb": None}


def loading(language: str) -> dict[str, Any]:
    if not desktop.is_available():
        return {"stopped": "needs xvfb-run and the QGIS desktop"}
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "script.py")
        script.write_text("from benchmarks.start import main\n", encoding="utf-8")
        return desktop.run(script, package.build(Path(folder)), Path(folder), language)


def cases() -> list[Case]:
    names = {"en": "loading in English", "ja": "loading in Japanese"}
    return [Case(name, USUAL, LAYERS, OURS, loading, (code,), (within_s(0.2),)) for code, name in names.items()]
