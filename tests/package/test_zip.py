"""The built zip, and the rules of plugins.qgis.org."""

import ast
import configparser
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from scripts import package
from scripts.profile import RunError

NAME = "transit_planner_plugin"


def test_it_is_one_small_folder_of_sources_with_a_licence(archive):
    with zipfile.ZipFile(archive) as contents:
        names = contents.namelist()
        assert b"Version 2, June 1991" in contents.read(f"{NAME}/LICENSE")
    assert archive.name == f"{NAME}-{package.version()}.zip"
    assert archive.stat().st_size < 25e6
    assert {name.split("/")[0] for name in names} == {NAME}
    assert {Path(name).suffix for name in names} <= {".py", ".txt", ".md", ".svg", ".ts", ".model3", ""}
    assert not [name for name in names if "/." in name or "__pycache__" in name]


def test_its_metadata_is_complete(archive):
    metadata = configparser.ConfigParser()
    with zipfile.ZipFile(archive) as contents:
        metadata.read_string(contents.read(f"{NAME}/metadata.txt").decode())
        general = metadata["general"]
        assert f"{NAME}/{general['icon']}" in contents.namelist()
    assert all(
        general[key] for key in ("name", "description", "about", "author", "email", "homepage", "repository", "tracker")
    )
    assert [general[key] for key in ("qgisMinimumVersion", "qgisMaximumVersion", "hasProcessingProvider")] == [
        "3.22",
        "4.99",
        "yes",
    ]
    assert "supportsQt6" not in general


def test_the_same_sources_give_the_same_bytes(archive, tmp_path):
    assert package.build(tmp_path).read_bytes() == archive.read_bytes()


def test_the_source_is_python_3_9():
    for path in (package.ROOT / NAME).rglob("*.py"):
        tree = ast.parse(path.read_bytes(), feature_version=(3, 9))
        assert (
            len(tree.body) < 2
            or path.name == "palette.py"
            or ast.unparse(tree.body[1]) == "from __future__ import annotations"
        ), path


def test_the_provider_loads_without_numpy_scipy_or_shapely(profile):
    script = (
        "import sys, qgis.core\n"
        "sys.modules.update(numpy=None, scipy=None, shapely=None)\n"
        f"from {NAME}.provider import entries\n"
        "for entry in entries(): print(entry.create().checkParameterValues({}, qgis.core.QgsProcessingContext()))"
    )
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=profile.plugin.parent,
        capture_output=True,
        text=True,
        timeout=120,
        check=False,
    )
    assert "needs SciPy 1.9 or newer, and this QGIS has none" in done.stdout, done.stderr


def test_old_packages_are_named_when_a_tool_is_run(profile, tmp_path, monkeypatch):
    for name, version in (("scipy", "1.8.1"), ("shapely", "1.8.5")):
        (tmp_path / f"{name}.py").write_text(f"__version__ = '{version}'")
    monkeypatch.setitem(
        profile.environment, "PYTHONPATH", f"{tmp_path}{os.pathsep}{profile.environment.get('PYTHONPATH', '')}"
    )
    with pytest.raises(RunError, match=r"SciPy 1.9 or newer, and this QGIS has 1.8.1.*Shapely 2.0 or newer") as raised:
        profile.run("transitplanner:sampledata", {"OUTPUT": tmp_path / "stations.gpkg"})
    assert "transit_planner_plugin/" not in str(raised.value)
