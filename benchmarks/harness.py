"""Running each case in a fresh process, capped in time and memory, so that its peak memory is its own."""

from __future__ import annotations

import importlib
import json
import os
import platform
import resource
import signal
import subprocess
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

MEMORY_CAP_BYTES = 12 * 2**30
_RESULT = "RESULT "


def machine() -> str:
    import numpy
    import scipy
    from qgis.core import Qgis

    return (
        f"{platform.machine()} {platform.system()} with {os.cpu_count()} cores, QGIS {Qgis.version().partition('-')[0]}, "
        f"Python {platform.python_version()}, NumPy {numpy.__version__} and SciPy {scipy.__version__}"
    )


def measure(case: Callable[..., Any], arguments: Sequence[Any], cap_s: float) -> dict[str, Any]:
    """What `case(*arguments)` returns, with its `peak_mb`; or `stopped`, which says why it did not finish."""
    command = [sys.executable, "-m", __name__, case.__module__, case.__name__, json.dumps(arguments)]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, start_new_session=True
    ) as process:
        try:
            printed, errors = process.communicate(timeout=cap_s)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            return {"stopped": f"did not finish in {cap_s:g} s", "seconds": cap_s}
    if "MemoryError" in errors or "bad_alloc" in errors:
        return {"stopped": f"did not finish in {MEMORY_CAP_BYTES // 2**30} GB"}
    if _RESULT not in printed:
        raise RuntimeError(errors)
    return json.loads(printed.rpartition(_RESULT)[2])


def _peak_mb() -> float:
    """A solver process runs beside its parent, so their peaks are added."""
    own, solver = (resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    # On Linux that figure starts from the peak of the process that started this one.
    if (status := Path("/proc/self/status")).exists():
        own = int(status.read_text().partition("VmHWM:")[2].split()[0])
    return (own + solver) / (2**20 if sys.platform == "darwin" else 2**10)


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_CAP_BYTES, MEMORY_CAP_BYTES))
    result = getattr(importlib.import_module(sys.argv[1]), sys.argv[2])(*json.loads(sys.argv[3]))
    figures = {"peak_mb": _peak_mb(), **(result or {})}
    print(_RESULT + json.dumps(figures, default=lambda number: number.item()), flush=True)
    os._exit(0)
