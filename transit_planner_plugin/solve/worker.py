"""The solver process: `python -m transit_planner_plugin.solve.worker FOLDER SOLVER DEADLINE GAP`.

It reads FOLDER/program.npz and writes FOLDER/outcome.npz. DEADLINE is in seconds since the epoch.
"""

from __future__ import annotations

import os
import sys
import threading
import time
from pathlib import Path

from . import highs, pulp_solvers
from .process import OUTCOME_FILE, PROGRAM_FILE, kill_tree
from .program import Outcome, Program
from .settings import Solver


def run_back_end(program: Program, solver: Solver, time_limit_s: float, gap: float, folder: str) -> Outcome:
    if solver is Solver.BUILT_IN:
        return highs.solve(program, time_limit_s, gap)
    return pulp_solvers.solve(program, solver, time_limit_s, gap, folder)


def _leave_with_parent() -> None:
    """Standard input closes when QGIS ends, however it ends."""
    os.read(0, 1)
    kill_tree(os.getpid())


def main(folder: str, solver: str, deadline: str, gap: str) -> None:
    # Imported before the thread starts: on Windows, loading a DLL can block behind a pending read of stdin.
    import scipy.optimize  # noqa: F401

    threading.Thread(target=_leave_with_parent, daemon=True).start()
    program = Program.load(Path(folder, PROGRAM_FILE))
    outcome = run_back_end(program, Solver[solver], float(deadline) - time.time(), float(gap), folder)
    outcome.save(Path(folder, OUTCOME_FILE))


if __name__ == "__main__":
    main(*sys.argv[1:])
