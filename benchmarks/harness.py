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
from collections.abc import Callable, Mapping, Sequence
from typing import Any

MEMORY_CAP_BYTES = 12 * 2**30
_RESULT = "RESULT "


def machine() -> str:
    import numpy
    import scipy

    return (
        f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}, "
        f"NumPy {numpy.__version__}, SciPy {scipy.__version__}"
    )


def measure(case: Callable[..., Mapping[str, Any]], *arguments: Any, cap_s: float = 300) -> dict[str, Any]:
    """What `case(*arguments)` returns, with its `peak_mb`; or a `status` that says it did not finish."""
    command = [sys.executable, "-m", __name__, case.__module__, case.__name__, json.dumps(arguments)]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, start_new_session=True
    ) as process:
        try:
            printed, errors = process.communicate(timeout=cap_s)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            return {"status": f"did not finish in {cap_s:g} s"}
    if "MemoryError" in errors or "bad_alloc" in errors:
        return {"status": "ran out of memory"}
    if _RESULT not in printed:
        raise RuntimeError(errors)
    return json.loads(printed.rpartition(_RESULT)[2])


class Sheet:
    """A Markdown table that is printed row by row. `columns` maps each key to its heading and format."""

    def __init__(self, title: str, columns: Mapping[str, tuple[str, str]]) -> None:
        self._columns = columns
        print(f"\n{title}\n")
        self._line([heading for heading, _ in columns.values()])
        self._line(["---"] * len(columns))

    def add(self, values: Mapping[str, Any], **more: Any) -> None:
        row = {**values, **more}
        self._line(["" if row.get(key) is None else format(row[key], form) for key, (_, form) in self._columns.items()])

    @staticmethod
    def _line(cells: Sequence[str]) -> None:
        print("| " + " | ".join(cells) + " |", flush=True)


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_CAP_BYTES, MEMORY_CAP_BYTES))
    result = getattr(importlib.import_module(sys.argv[1]), sys.argv[2])(*json.loads(sys.argv[3]))
    # A solver process runs beside its parent, so their peaks are added.
    peak = sum(resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    print(
        _RESULT + json.dumps({**result, "peak_mb": peak / (2**20 if sys.platform == "darwin" else 2**10)}), flush=True
    )
    os._exit(0)
