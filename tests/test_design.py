"""The rules of docs/architecture.md that no linter holds."""

import ast
import enum

import pytest
import qgis.core

from scripts.package import PACKAGE, ROOT
from transit_planner_plugin.core.errors import PlannerError
from transit_planner_plugin.core.frozen import dataclass
from transit_planner_plugin.declare.binding import group
from transit_planner_plugin.declare.parameters import number
from transit_planner_plugin.declare.values import Values
from transit_planner_plugin.tools.catalogue import ALGORITHMS
from transit_planner_plugin.tools.coverage.algorithm import Coverage
from transit_planner_plugin.tools.coverage.settings import Settings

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


def test_tools_hold_nothing_but_tools_and_their_catalogue():
    assert {path.name for path in (SOURCE / "tools").glob("*.py")} == {"__init__.py", "catalogue.py"}
    assert len(folders("tools")) == len(ALGORITHMS)


def test_a_new_parameter_is_one_declaration():
    @dataclass(frozen=True)
    class More(Settings):
        detour_m: float = number("DETOUR_KM", "Detour (km)", "How far out of the way.", 1.5, scale=1000)

    tool = Coverage()
    tool.SETTINGS = More
    usual = {one.name: one.default for one in tool.parameters()}
    assert (usual["DETOUR_KM"], More().detour_m) == (1.5, 1500)
    assert tool.settings(Values({**usual, "DETOUR_KM": 2})) == More(detour_m=2000)
    with pytest.raises(PlannerError, match=r"“Detour \(km\)” must be a number from 0"):
        tool.settings(Values({**usual, "DETOUR_KM": -1}))
    with pytest.raises(KeyError, match="DETOUR"):
        group(More, only=["DETOUR"])
