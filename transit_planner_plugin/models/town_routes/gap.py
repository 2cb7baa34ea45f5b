"""A plan with room for one more run, and the choices for it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .evaluation import Network, Tally
from .problem import Line, Run


class Gap:
    """Per choice, the `runs` that may be added to the `plan`, and its `uses` and `benefits` then. The first is none."""

    def __init__(self, plan: Sequence[Run], network: Network) -> None:
        self.plan = list(plan)
        self.network = network
        self.tally = Tally(network.problem, plan)
        self.runs: list[Run | None] = [None]
        self.uses = self.tally.use[None]
        self.benefits = np.array([network.benefit])
        self.keys = [run.line.key for run in plan if run.line.key]
        self._tried = {run.line for run in plan}

    def offer(self, lines: Sequence[Line]) -> None:
        new = [line for line in dict.fromkeys(lines) if line not in self._tried and line.key not in self.keys]
        self._tried.update(new)
        self.runs += [Run(line, n) for line in new for n in range(len(line.cost))]
        self.uses = np.vstack([self.uses, *map(self.tally.use_with, new)])
        self.benefits = np.concatenate([self.benefits, *(self.benefits[0] + self.network.gains(own) for own in new)])

    def plan_with(self, choice: int) -> list[Run]:
        return list(filter(None, (*self.plan, self.runs[choice])))
