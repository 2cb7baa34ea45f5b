"""A scratch QGIS profile with the plugin's zip in it, driven through `qgis_process`."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from .package import PACKAGE


class RunError(Exception):
    """`qgis_process` failed. The message is all that it printed."""


def program(name: str) -> str:
    """Debian 12's launcher scripts pass an option that `qgis_process` rejects, so the program behind them is used."""
    found = shutil.which(name)
    if found is None:
        raise RunError(f"{name} is not on PATH.")
    return shutil.which(found + ".bin") or found


def in_geopackage(path: Path, table: str) -> str:
    """The destination of an output that shares its GeoPackage with others."""
    quoted = str(path).replace("\\", "\\\\").replace("'", "\\'")
    return f"ogr:dbname='{quoted}' table=\"{table}\" (geom)"


class Profile:
    def __init__(self, folder: Path, archive: Path) -> None:
        self.folder = folder
        self.plugin = folder / "profiles" / "default" / "python" / "plugins" / PACKAGE
        self.environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(folder), "QT_QPA_PLATFORM": "offscreen"}
        self.environment.pop("PYTHONDONTWRITEBYTECODE", None)  # or each run would compile the plugin again
        with zipfile.ZipFile(archive) as contents:
            contents.extractall(self.plugin.parent)
        self.call("plugins", "enable", PACKAGE)

    def call(self, *arguments: str) -> str:
        command = [program("qgis_process"), *arguments]
        done = subprocess.run(
            command, env=self.environment, cwd=self.folder, capture_output=True, text=True, timeout=300, check=False
        )
        if done.returncode != 0:
            raise RunError(done.stdout + done.stderr)
        return done.stdout

    def run(self, algorithm: str, parameters: Mapping[str, object]) -> dict[str, Any]:
        """Run an algorithm or a model file, and return its results."""
        lists = {name: value if isinstance(value, list) else [value] for name, value in parameters.items()}
        printed = self.call(
            "run", algorithm, "--json", "--", *(f"{name}={one}" for name in lists for one in lists[name])
        )
        return json.JSONDecoder().raw_decode(printed[printed.index("{\n") :])[0]["results"]
