"""Resolve every Qt name in the source against PyQt6, which QGIS 4 uses. Unscoped enums fail there."""

from __future__ import annotations

import ast
import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def declared(module: str) -> dict[str, ast.AST]:
    """The classes of a PyQt6 module, from its stub file: importing QtGui would need graphics libraries."""
    spec = importlib.util.find_spec("PyQt6")
    return members(ast.parse(Path(spec.submodule_search_locations[0], module + ".pyi").read_bytes()))


def members(node: ast.AST) -> dict[str, ast.AST]:
    found = {}
    for child in getattr(node, "body", []):
        targets = getattr(child, "targets", [getattr(child, "target", child)])
        found[getattr(targets[0], "name", None) or getattr(targets[0], "id", "")] = child
    return found


def resolves(names: list[str], scope: dict[str, ast.AST]) -> bool:
    if names[0] not in scope:
        return False
    node = scope[names[0]]
    return len(names) == 1 or not isinstance(node, ast.ClassDef) or resolves(names[1:], members(node))


def problems(path: Path) -> list[str]:
    nodes = list(ast.walk(ast.parse(path.read_bytes())))
    imports = [n for n in nodes if isinstance(n, ast.ImportFrom) and (n.module or "").startswith("qgis.PyQt.")]
    modules = {alias.name: declared(n.module.split(".")[-1]) for n in imports for alias in n.names}
    uses = [(n.lineno, ast.unparse(n).split(".")) for n in nodes if isinstance(n, (ast.Attribute, ast.Name))]
    return [
        f"{path}:{line}: {'.'.join(names)} is not in PyQt6"
        for line, names in uses
        if names[0] in modules and all(map(str.isidentifier, names)) and not resolves(names, modules[names[0]])
    ]


if __name__ == "__main__":
    found = [problem for path in sorted((ROOT / "transit_planner_plugin").rglob("*.py")) for problem in problems(path)]
    print("\n".join(found) or "Every Qt name is in PyQt6.")
    sys.exit(bool(found))
