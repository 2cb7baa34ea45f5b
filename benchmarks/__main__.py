"""Run the benchmarks that are named, or all, and print their tables in Markdown."""

from __future__ import annotations

import importlib
import os
import pkgutil
import sys

from . import harness

NAMES = [module.name for module in pkgutil.iter_modules([os.path.dirname(__file__)]) if module.name != "__main__"]

if __name__ == "__main__":
    print(harness.machine())
    for name in sys.argv[1:] or NAMES:
        benchmark = importlib.import_module(f"benchmarks.{name}")
        if hasattr(benchmark, "main"):
            benchmark.main()
