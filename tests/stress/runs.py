"""Running an algorithm on the small town, and what every run must keep to."""

import math
import re
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProject

from tests.layers import Log, algorithm, figures, opened, run, usual_outputs
from tests.stress import town
from transit_planner_plugin.tools.catalogue import ALGORITHMS

KINDS = {kind.ID: kind for kind in ALGORITHMS}
PARAMETERS = {tool: {one.name: one for one in kind().parameters()} for tool, kind in KINDS.items()}


def having(name):
    return [tool for tool in KINDS if name in PARAMETERS[tool]]


def layer_inputs():
    """Each algorithm with each layer that it gets."""
    with tempfile.TemporaryDirectory() as folder:
        given = {tool: make() for tool, make in town.cases(Path(folder)).items()}
    return [(tool, name, one) for tool in given for name, one in given[tool].items() if hasattr(one, "crs")]


def files_in(folder, tool):
    outputs = [one for one in algorithm(tool).destinationParameterDefinitions() if one.createByDefault()]
    return {one.name(): str(folder / f"結果 {one.name()}.{one.defaultFileExtension()}") for one in outputs}


def content(value):
    """What a layer or a file holds."""
    if hasattr(value, "crs"):
        return [(repr(feature.attributes()), feature.geometry().asWkt(7)) for feature in value.getFeatures()]
    if isinstance(value, list):
        return list(map(content, value))
    return Path(value).read_bytes() if isinstance(value, str) and Path(value).is_file() else value


@dataclass
class Outcome:
    result: dict = field(default_factory=dict)
    warnings: list = field(default_factory=list)
    refusal: str = ""

    @property
    def figures(self):
        return figures(self.result)


def attempt(tool, inputs, outputs=None, log=None):
    """Asserts that the inputs are unharmed, that a refusal is no traceback, and that a result is whole and honest."""
    before, log, outputs = content(list(inputs.values())), log or Log(), outputs or usual_outputs(tool)
    context, project = QgsProcessingContext(), QgsProject()
    context.setProject(project)
    try:
        outcome = Outcome(run({**inputs, **outputs}, f"transitplanner:{tool}", feedback=log, context=context))
    except QgsProcessingException as error:
        outcome = Outcome(refusal=str(error))
    outcome.warnings = log.warnings
    assert content(list(inputs.values())) == before
    assert "Traceback" not in outcome.refusal, outcome.refusal
    if not outcome.refusal:
        assert_whole(tool, outcome.result)
    return outcome


def assert_whole(tool, result):
    assert all(math.isfinite(value) for value in figures(result).values()), figures(result)
    if KINDS[tool].OUTPUTS and "OUTPUT" in [output.name for output in KINDS[tool].OUTPUTS]:
        opened(result["OUTPUT"])
    else:
        assert Path(result["OUTPUT"]).stat().st_size > 0
    if result.get("REPORT"):
        page = Path(result["REPORT"]).read_text(encoding="utf-8")
        assert "</html>" in page and not (leak := re.search(r".{,60}\b(nan|inf|None(?! of))\b.{,60}", page)), leak[0]
    if result.get("BOUND") is None:
        assert result.get("STATUS") in (None, "heuristic")
    else:
        distance = abs(result["BOUND"] - result["OBJECTIVE"])
        assert result["STATUS"] == ("optimal" if distance <= 1.0001e-4 * abs(result["OBJECTIVE"]) + 1e-9 else "bounded")
