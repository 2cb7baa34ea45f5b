"""pip installs the package, and it runs outside the checkout. This environment has only its dependencies."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def call(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=300, check=False, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def pip(action, *arguments):
    call(sys.executable, "-m", "pip", action, "--no-deps", "--no-build-isolation", "--no-index", *arguments)


def wheel(folder):
    pip("wheel", "--wheel-dir", folder, ROOT)
    return next(folder.glob("transit_planner_plugin-*-py3-none-any.whl"))


def git_url(folder):
    """A repository of the working tree's files, so that changes not yet committed are tried too."""
    if not (shutil.which("git") and (ROOT / ".git").exists()):
        pytest.skip("this is not a git checkout")
    git = ("git", f"--git-dir={folder}", f"--work-tree={ROOT}", "-c", "user.name=test", "-c", "user.email=test@test")
    call("git", "init", "--bare", folder)
    call(*git, "add", "--all", cwd=ROOT)
    call(*git, "commit", "--message", "The working tree", cwd=ROOT)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_the_manuals_scripts_run_from_an_installed_package(source, tmp_path):
    pip("install", "--target", tmp_path / "site", source(tmp_path / "source"))
    manual = (ROOT / "docs" / "scripts.md").read_text(encoding="utf-8")
    script = "".join(re.findall(r"```python\n(.*?)```", manual, re.DOTALL))
    script += "frames.set_language('ja')\nprint(frames.__file__)\n"
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    printed = call(sys.executable, "-c", script, cwd=tmp_path, env=environment)
    assert "3 sites capture" in printed and str(tmp_path / "site") in printed
    assert (tmp_path / "plan.gpkg").is_file()
    (today, cost), (cut, less) = re.findall(r"^[01] +(\w+) +(\S+) ", printed, re.MULTILINE)[-2:]
    assert (today, cut) == ("today", "Cut") and 0.8 * float(cost) < float(less) <= 0.9 * float(cost)
