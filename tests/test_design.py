"""The rules of docs/architecture.md that no linter holds."""

import ast
import enum

import pytest
import qgis.core

from scripts.package import PACKAGE, ROOT

SOURCE = ROOT / PACKAGE


def folders(name):
    return sorted(path.parent for path in (SOURCE / name).glob("*/__init__.py"))


def functions(path):
    return {
        node.name for node in ast.parse(path.read_bytes()).body if isinstance(node, (ast.FunctionDef, ast.ClassDef))
    }


@pytest.mark.parametrize("folder", folders("models"), ids=lambda folder: folder.name)
def test_the_models_are_siblings(folder):
    for file, name in (("problem.py", "Problem"), ("evaluation.py", "evaluate"), ("solver.py", "solve")):
        assert name in functions(folder / file)


def is_enum_value(value):
    return isinstance(value, enum.Enum) or (isinstance(value, int) and type(value) not in (int, bool))


def test_every_enum_of_qgis_is_scoped_as_qt_6_requires():
    """`make lint` does the same for Qt's own names."""
    unscoped = []
    for path in SOURCE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id.startswith("Qg"):
                owner = getattr(qgis.core, node.value.id, None)
                if is_enum_value(getattr(owner, node.attr, None)):
                    unscoped.append(f"{path.name}: {ast.unparse(node)}")
    assert unscoped == []
