"""Running each case in a fresh process, capped in time and memory, so that its peak memory is its own."""

from __future__ import annotations

import contextlib
import glob
import importlib
import json
import os
import platform
import resource
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

MEMORY_CAP_BYTES = 12 * 2**30
FAILED = "failed with an error"
_RESULT = "RESULT "


def machine() -> str:
    import numpy
    import scipy
    from qgis.core import Qgis

    computer = f"{platform.machine()} {platform.system()} with {os.cpu_count()} cores"
    qgis, python = Qgis.version().partition("-")[0], platform.python_version()
    return f"{computer}, QGIS {qgis}, Python {python}, NumPy {numpy.__version__} and SciPy {scipy.__version__}"


def measure(case: Callable[..., Any], arguments: Sequence[Any], cap_s: float) -> dict[str, Any]:
    """What `case(*arguments)` returns, with its `peak_mb`; or `stopped`, which says why it did not finish."""
    command = [sys.executable, "-m", __name__, case.__module__, case.__name__, json.dumps(arguments)]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, start_new_session=True
    ) as process:
        deadline, solver_mb = time.monotonic() + cap_s, 0.0
        while (output := _output(process)) is None:
            solver_mb = max(solver_mb, sum(map(_peak_mb, _descendants(str(process.pid)))))
            if time.monotonic() > deadline:
                os.killpg(process.pid, signal.SIGKILL)
                return {"stopped": f"did not finish in {cap_s:g} s", "seconds": cap_s}
    printed, errors = output
    if "MemoryError" in errors or "bad_alloc" in errors:
        return {"stopped": f"did not finish in {MEMORY_CAP_BYTES // 2**30} GB"}
    if _RESULT not in printed:
        print(errors, file=sys.stderr)
        return {"stopped": FAILED}
    figures = json.loads(printed.rpartition(_RESULT)[2].partition("\n")[0])
    # A solver process runs beside its parent, so their peaks are added.
    return {"peak_mb": figures.pop("own_mb") + solver_mb or None, **figures}


def _output(process: subprocess.Popen[str]) -> tuple[str, str] | None:
    with contextlib.suppress(subprocess.TimeoutExpired):
        return process.communicate(timeout=0.1)
    return None


def _about(pid: str, file: str) -> str:
    """Empty for a process that has ended, and on a system without /proc, where memory is not measured."""
    with contextlib.suppress(OSError):
        return Path("/proc", pid, file).read_text()
    return ""


def _descendants(pid: str) -> list[str]:
    """Without those that are still a copy of their parent."""
    threads = glob.glob("*", root_dir=f"/proc/{pid}/task")
    children = [child for thread in threads for child in _about(pid, f"task/{thread}/children").split()]
    started = [child for child in children if _about(child, "cmdline") != _about(pid, "cmdline")]
    return [one for child in started for one in (child, *_descendants(child))]


def _peak_mb(pid: str) -> float:
    """`getrusage` would count the peak of the process that started this one."""
    return int((_about(pid, "status").partition("VmHWM:")[2].split() or [0])[0]) / 1024


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_CAP_BYTES, MEMORY_CAP_BYTES))
    result = getattr(importlib.import_module(sys.argv[1]), sys.argv[2])(*json.loads(sys.argv[3]))
    found = {**(result or {}), "own_mb": _peak_mb("self")}
    print(_RESULT + json.dumps(found, default=lambda number: number.item()), flush=True)
    os._exit(0)
