"""Two independent GTFS validators, in the environment that `make peers` sets up."""

import json
import subprocess

import pytest

from benchmarks.spopt_peer import PYTHON

needs_validators = pytest.mark.skipif(
    not any(PYTHON.parent.parent.glob("lib/*/site-packages/gtfs_analyzer")),
    reason="the GTFS validators are not set up: run `make peers`",
)
SCRIPT = """
import json, sys, gtfs_analyzer, gtfs_guru
path, today, edition = sys.argv[1:]
guru = gtfs_guru.validate(path, date=today)
found = gtfs_analyzer.validate_gtfs(path, today=today, config={"gtfs_jp_profile": edition})
assert found["validation_status"] == "COMPLETE"
rules = [(n["rule_id"], n["rule_class"], n["severity"]) for n in found["notices"]]
print(json.dumps({
    "errors": sorted({notice.code for notice in guru.errors()}),
    "warnings": sorted({notice.code for notice in guru.warnings()}),
    "breaches": sorted({rule for rule, kind, level in rules if kind == "SPEC" or level == "CRITICAL"}),
    "japanese": sorted({rule for rule, _, _ in rules if rule.startswith("JPN")}),
}))
"""
CLEAN = {"errors": [], "warnings": [], "breaches": [], "japanese": []}


def findings(path, today="2027-04-01", edition="auto"):
    """GTFS Guru's errors and warnings; GTFS Analyzer's breaches of the specification, and its GTFS-JP notices."""
    done = subprocess.run(
        [PYTHON, "-I", "-c", SCRIPT, path, today, edition], capture_output=True, text=True, timeout=120, check=False
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)
