"""Build the plugin's zip in dist/. It needs no network, and the same sources give the same bytes."""

from __future__ import annotations

import configparser
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = "transit_planner_plugin"


def version() -> str:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def build(folder: Path) -> Path:
    files = {path.relative_to(ROOT / PACKAGE): path.read_bytes() for path in (ROOT / PACKAGE).rglob("*.py")}
    resources = [path for path in (ROOT / "resources").rglob("*") if path.is_file() and path.name[0] != "."]
    for path in (ROOT / "metadata.txt", ROOT / "LICENSE", ROOT / "README.md", *resources, *ROOT.glob("i18n/*.ts")):
        files[path.relative_to(ROOT)] = path.read_bytes()

    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"{PACKAGE}-{version()}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for name in sorted(files):
            entry = zipfile.ZipInfo(f"{PACKAGE}/{name.as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, files[name], zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    print(build(ROOT / "dist"))
