"""Create a conda-forge environment without a conda client: conda_install.py PREFIX SPEC..."""

from __future__ import annotations

import asyncio
import os
import sys

from rattler import VirtualPackage, install, solve


async def create(prefix: str, specs: list[str]) -> None:
    records = await solve(["conda-forge"], specs, virtual_packages=VirtualPackage.detect())
    # Link scripts build the font and icon caches that the desktop needs.
    await install(records, prefix, show_progress=False, execute_link_scripts=True)


if __name__ == "__main__":
    asyncio.run(create(sys.argv[1], sys.argv[2:]))
    # py-rattler's threads can crash the interpreter while it shuts down.
    os._exit(0)
