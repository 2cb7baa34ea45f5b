"""Several population fields: reading them, and setting the plan beside each one's own best."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Bools, Floats, sums
from ...core.record import Record
from ...core.text import listing, number, sentences, tr
from ...declare.results import Rows
from ...models.siting.evaluation import evaluate
from ...models.siting.goals import Goal
from ...models.siting.problem import Plan
from ...models.siting.regret import Compromise
from ...planning.proof import gap_text
from ...report.content import Block, Grid, Section
from .case import Case
from .settings import Settings
from .today import amount


def read_populations(case: Case, settings: Settings, record: Record) -> dict[str, Floats]:
    """The people of each place by field, the main one first."""
    places = case.demand.places
    found = {settings.demand.weight_field: case.demand.weight}
    for field in settings.other_fields:
        people = case.demand.amounts(field, record)
        if not (people > 0).any():
            problem = tr("Every value in field “{field}” is 0 or empty. Choose another field.", field=field)
            raise places.table.error(problem)
        if empty := int(np.isnan(people).sum()):
            record.warn(tr("Empty values in field “{field}” count as 0: {count}.", field=field, count=number(empty)))
        found[field] = sums(places.place, np.nan_to_num(people), len(places))
    record.assume(
        tr(
            "The plan has the least worst regret over the fields {fields}. Its value is that of its worst field, in "
            "percent of that field's own best plan. Other figures, and other plans, are for “{field}”.",
            fields=listing(found, 20),
            field=settings.demand.weight_field,
        )
    )
    return found


@dataclass(frozen=True)
class Regrets:
    case: Case
    people: dict[str, Floats]
    found: Compromise

    @property
    def worst_pct(self) -> float:
        return abs(self.found.solution.objective - 100)

    @property
    def chosen_by(self) -> Floats:
        """Per site, in how many of the fields' own best plans it is open."""
        return np.sum([own.plan.is_open for own in self.found.own], axis=0)

    def _lines(self) -> list[tuple[str, float, float, float, float]]:
        """Per field: its name and people, the values of its own best plan and of this one, and the regret in %."""
        plan = Plan(self.found.solution.plan.is_open)
        lines = []
        for (field, weight), own in zip(self.people.items(), self.found.own):
            value = evaluate(replace(self.case.problem, weight=weight), plan).objective
            lines.append((field, float(weight.sum()), own.objective, value, 100 * abs(value / own.objective - 1)))
        return lines

    def rows(self) -> Rows:
        which, site = np.nonzero([own.plan.is_open for own in self.found.own])
        is_common = self.chosen_by == len(self.people)
        rows = self.case.sites.rows(site, in_all=is_common.astype(int))
        lines = self._lines()
        columns = {name: rows.columns[name] for name in ("site_id", "name", "in_all")}
        for name, column in (("field", 0), ("objective", 2), ("regret_pct", 4)):
            columns[name] = [lines[each][column] for each in which]
        return replace(rows, columns=columns, source_rows=None)

    def section(self) -> Section:
        problem = self.case.problem
        choice = problem.choice
        is_mean = problem.goal is Goal.LEAST_COST
        is_open = self.found.solution.plan.is_open

        def names(which: Bools) -> str:
            return listing((self.case.sites.names[site] for site in np.flatnonzero(which)), 20) or "–"

        rows = []
        for (field, people, best, value, regret_pct), own in zip(self._lines(), self.found.own):
            per = float(self.people[field][np.isfinite(problem.nearest)].sum()) if is_mean else 1.0
            figures = [*map(amount, (people, best / per, value / per)), number(regret_pct, 2) + "%"]
            rows.append([field, names(own.plan.is_open & ~is_open), *figures, gap_text(own.gap_pct or 0) + "%"])
        notes = [tr("Regret is how much worse this plan's value is than that of the best plan for one field alone.")]
        if is_mean:
            notes.append(tr("A plan's value is the mean travel ({unit}).", unit=self.case.unit))
        header = [tr("Population field"), tr("Its own best plan opens instead"), tr("People"), tr("Its own best plan")]
        common = names((self.chosen_by == len(self.people)) & (choice.is_new | choice.is_closable))
        blocks: list[Block] = [
            sentences(*notes),
            Grid([*header, tr("This plan"), tr("Regret"), tr("Proven gap")], rows, text_columns=2),
            tr("Sites that every field's own best plan chooses: {names}.", names=common),
        ]
        return Section(tr("For each population"), blocks)
