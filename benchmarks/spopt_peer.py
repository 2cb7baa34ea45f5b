"""Solving with spopt, in the environment that `make peers` sets up."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

PYTHON = Path(__file__).resolve().parent.parent / "build" / "env" / "peers" / "bin" / "python"


def solve(travel: np.ndarray, weight: np.ndarray, jobs: Sequence[dict[str, Any]]) -> list[dict[str, Any]]:
    """Each job has a `model`, a `solver` and that model's settings. The seconds include building the model."""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    with tempfile.TemporaryDirectory() as folder:
        np.savez(Path(folder, "case.npz"), travel=travel, weight=weight)
        command = [PYTHON, "-I", __file__, Path(folder, "case.npz"), json.dumps(jobs)]
        done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=600, check=False)
    if done.returncode:
        raise RuntimeError(done.stderr)
    return json.loads(done.stdout.splitlines()[-1])


def _solve_here(travel: np.ndarray, weight: np.ndarray, model: str, solver: str, **settings: Any) -> dict[str, Any]:
    import pulp
    from spopt import locate

    if model in ("PMedian", "MCLP"):
        settings["weights"] = weight
    if "facility_capacities" in settings:
        settings["facility_capacities"] = np.array(settings["facility_capacities"])
    engine = {"CBC": pulp.PULP_CBC_CMD, "HiGHS": pulp.HiGHS}[solver](msg=False)
    started = time.perf_counter()
    solved = getattr(locate, model).from_cost_matrix(travel, **settings).solve(engine, results=False)
    return {
        "objective": solved.problem.objective.value(),
        "seconds": time.perf_counter() - started,
        "status": pulp.LpStatus[solved.problem.status].lower(),
    }


if __name__ == "__main__":
    case = np.load(sys.argv[1])
    print(json.dumps([_solve_here(case["travel"], case["weight"], **job) for job in json.loads(sys.argv[2])]))
