import subprocess
import sys
from pathlib import Path

import pytest

SCRIPT = """
import ctypes
from tests.solve.test_mip import *
from transit_planner_plugin.solve import highs, stray_output

say, quiet = ctypes.CDLL(None).puts, highs.solve
highs.solve = lambda *given: (say(b"noise"), quiet(*given))[1]
say(b"before")
mip.SLICE_S = 60
assert mip.solve_program(knapsacks(5, 2), SolveSettings(), Clock(60), Monitor()).finished
say(b"between")
with stray_output.diverted:
    with stray_output.diverted:
        pass
    say(b"more noise")
say(b"after")
"""


@pytest.mark.skipif(sys.platform == "win32", reason="the script prints through libc")
def test_what_a_solver_prints_from_c_goes_to_standard_error():
    command = [sys.executable, "-c", SCRIPT]
    done = subprocess.run(command, capture_output=True, text=True, cwd=Path(__file__).parents[2], check=True)
    assert done.stdout.split() == ["before", "between", "after"]
    assert "noise\nmore noise" in done.stderr
