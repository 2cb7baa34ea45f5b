"""Run the benchmarks that are named, or all, and print their tables in Markdown."""

from __future__ import annotations

import importlib
import sys

from . import harness

BENCHMARKS = ("flow_capture",)

if __name__ == "__main__":
    print(harness.machine())
    for name in sys.argv[1:] or BENCHMARKS:
        importlib.import_module(f"benchmarks.{name}").main()
