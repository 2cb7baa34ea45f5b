"""Cancel, a short time limit and a killed solver: no hang, no orphan, and no part passed off as the whole."""

import subprocess

import pytest

from tests.layers import Log, usual_outputs
from tests.stress import town
from tests.stress.runs import KINDS, attempt, files_in, having
from transit_planner_plugin.solve import process
from transit_planner_plugin.solve.settings import Solver

pytestmark = pytest.mark.usefixtures("plugin")
# The built-in search would finish the town as it is without a MIP solver.
NEEDING_A_MIP = {"depotplan": {"MAX_DEPOTS": 2, "MAX_RESPONSE_TIME": 3}, "hubsandlinks": {"COUNT": 1}}


class Button(Log):
    """Cancel, pressed when the tool has looked at it so many times. `phases` are the looks at which one began."""

    def __init__(self, pressed_at=float("inf")):
        super().__init__()
        self.pressed_at, self.looks, self.phases = pressed_at, 0, []

    def isCanceled(self):
        self.looks += 1
        return self.looks > self.pressed_at

    def setProgressText(self, text):
        self.phases.append(self.looks)


@pytest.mark.parametrize("tool", KINDS)
def test_cancel_in_every_phase_leaves_nothing(tool, tmp_path):
    (folder := tmp_path / "out").mkdir()
    files = {name: path for name, path in files_in(folder, tool).items() if name in ("OUTPUT", "REPORT")}
    inputs, outputs, whole = town.inputs(tool, tmp_path), {**usual_outputs(tool), **files}, Button()
    assert not attempt(tool, inputs, log=whole).refusal and whole.looks > 0
    starts = [0, *whole.phases, whole.looks - 1]
    for look in sorted({*starts, *((a + b) // 2 for a, b in zip(starts, starts[1:]))} - {whole.looks}):
        assert "cancelled" in attempt(tool, inputs, outputs, Button(look)).refusal, look
        assert list(folder.iterdir()) == [], look


@pytest.mark.parametrize("tool", having("TIME_LIMIT"))
@pytest.mark.parametrize("seconds", [0, 1])
def test_a_short_time_limit_gives_a_plan_and_a_bound_that_holds(tool, seconds, examples):
    outcome, whole = attempt(tool, {**examples.inputs(tool), "TIME_LIMIT": seconds}), examples.result(tool)
    assert not outcome.refusal and outcome.result["OUTPUT"].featureCount() > 0
    if (bound := outcome.result["BOUND"]) is not None:
        sense = 1 if tool in ("flowcapture", "corridorstations", "intercitynetwork") else -1
        assert sense * (bound - whole["OBJECTIVE"]) >= -1e-9 * abs(bound)
        assert sense * (whole["BOUND"] - outcome.result["OBJECTIVE"]) >= -1e-9 * abs(bound)


@pytest.mark.parametrize("tool", having("SOLVER"))
def test_a_killed_solver_is_owned_up_to(tool, tmp_path, monkeypatch):
    inputs = {**town.inputs(tool, tmp_path), "SOLVER": list(Solver).index(Solver.CBC), "MAX_GAP": 0}
    inputs.update(NEEDING_A_MIP.get(tool, {}))
    if "install" in (undisturbed := attempt(tool, inputs)).refusal:
        pytest.skip("CBC is not installed")
    killed = []

    class Doomed(subprocess.Popen):
        def __init__(self, command, **options):
            super().__init__(command, **options)
            if any("solve.worker" in str(word) for word in command):
                self.kill()
                killed.append(self)

    monkeypatch.setattr(process.subprocess, "Popen", Doomed)
    outcome = attempt(tool, inputs)
    assert killed and all(worker.returncode is not None for worker in killed)
    assert "solver" in " ".join([outcome.refusal, *outcome.warnings]).lower()
    if outcome.result.get("STATUS") == "optimal":
        assert outcome.result["OBJECTIVE"] == pytest.approx(undisturbed.result["OBJECTIVE"], rel=2e-4)
