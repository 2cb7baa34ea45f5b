"""The figures of valued scenarios: in all, by route, by district and by home. All are for a day."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import Bools, Floats, Ints, sums
from ...core.text import tr
from ...declare.results import Rows
from ..impossible import recovery_doubt, too_full
from .outputs import YEARLY
from .ridership import ids_of_today, route_ids
from .valuation import Outcome, Valuation, Valued

Row = dict[str, Any]


def _accounts(riders: float | None, cost: float, fare: float | None) -> Row:
    """`riders` are those who pay the town. A row's `doubts` say which of its figures cannot be true, and why."""
    if riders is None or fare is None:
        return {"cost": cost, "doubts": {}}
    subsidy, recovery = cost - fare * riders, 100 * fare * riders / cost if cost else None
    return {
        "cost": cost,
        "revenue": fare * riders,
        "recovery": recovery,
        "doubts": {"recovery": recovery_doubt(recovery)},
        "subsidy": subsidy,
        "subsidy_per_rider": subsidy / riders if riders else None,
    }


def _by_outcome(outcome: Ints, people: Floats) -> Row:
    totals = sums(outcome, people, len(Outcome)).tolist()
    return {own.name.lower(): total for own, total in zip(Outcome, totals) if own is not Outcome.SAME}


def _with_years(row: Row, days: float) -> Row:
    return {**row, **{f"year_{name}": days * row[name] for name in YEARLY if row.get(name) is not None}}


def _running(valuation: Valuation, valued: Valued) -> dict[str, Floats]:
    """Per route, with the rides on demand last."""
    fleet = valued.operation.fleet
    return {
        "vehicles": valued.by_route(fleet.shares()),
        "drivers": valued.by_route(valued.operation.driver_shares()),
        "vehicle_km": valued.by_route(fleet.km),
        "vehicle_hours": valued.by_route(fleet.hours),
        "co2_kg": valuation.settings.co2_kg_per_km * valued.by_route(fleet.km + fleet.empty_km),
    }


def summary(valuation: Valuation, valued: Valued) -> Row:
    fleet = valued.operation.fleet
    money = valuation.money
    people = valuation.market.demand.weight
    paying = float(valued.use.routes @ valued.is_paid) if valuation.is_counted else None
    row = {
        "scenario": valued.scenario.name,
        "trips": len(fleet.runs),
        "vehicles": fleet.size,
        "drivers": len(valued.operation.crew),
        "vehicle_km": float(fleet.km.sum()),
        "vehicle_hours": float(fleet.hours.sum()),
        "empty_km": float(fleet.empty_km.sum()),
        "co2_kg": valuation.settings.co2_kg_per_km * float(fleet.km.sum() + fleet.empty_km.sum()),
        "coverage": 100 * float(people @ valued.offer.is_covered / people.sum()),
        **_accounts(paying, float(valuation.route_costs(valued).sum()), valued.fare),
        **_by_outcome(valuation.changes(valued)[1], people),
    }
    row["cost_change"] = row["cost"] - float(valuation.route_costs(valuation.today).sum())
    if valuation.is_counted:
        pairs = list(zip(valued.uses, valuation.today.uses))
        per_min = money.value_of_time / 60
        # Only the rides on demand cost more or less with the riders' response.
        driven = np.array([own.routes[-1] - before.routes[-1] for own, before in pairs])
        changes = {
            "cost": (row["cost_change"] + money.per_ride_on_demand * (driven - driven[0])).tolist(),
            "riders": [float(own.routes.sum() - before.routes.sum()) for own, before in pairs],
            "benefit": [per_min * (own.benefit_min - before.benefit_min) for own, before in pairs],
        }
        if valued.fare is not None and money.fare is not None:
            paid = valued.fare * valued.is_paid, money.fare * valuation.today.is_paid
            changes["revenue"] = [float(own.routes @ paid[0] - before.routes @ paid[1]) for own, before in pairs]
            changes["subsidy"] = [cost - revenue for cost, revenue in zip(changes["cost"], changes["revenue"])]
        for name, own in changes.items():
            row.update({f"{name}_change": own[0], f"{name}_low": min(own), f"{name}_high": max(own)})
        row.update(riders=float(valued.use.routes.sum()), bus_riders=paying, benefit=per_min * valued.use.benefit_min)
        row["full_trips"] = int(is_full(valuation, valued).sum())
        full = too_full(valuation.settings.capacity) if row["full_trips"] else ""
        row["doubts"].update(riders=full, full_trips=full)
    return _with_years(row, money.days)


def is_full(valuation: Valuation, valued: Valued) -> Bools:
    """Per run: whether it is a bus with more riders than places."""
    return (valued.peak_loads > valuation.settings.capacity) & valued.is_paid[valued.offer.calls.route]


def route_rows(valuation: Valuation, valued: Valued) -> list[Row]:
    """A count that covers several routes is shared among them as their riders are. The rest of a total is no count."""
    calls = valued.offer.calls
    count = len(valued.is_paid)
    riders = valued.use.routes
    observed = np.full(count, np.nan)
    if (tally := valuation.counts.routes) and valuation.counts.is_by_route and valued is valuation.today:
        for n, total in enumerate(tally.riders[: len(tally.riders) - tally.has_rest]):
            own = tally.count == n
            observed[own] = total * (riders[own] / riders[own].sum() if riders[own].any() else 1 / own.sum())
    peak_loads = np.zeros(count)
    np.maximum.at(peak_loads, calls.route, valued.peak_loads)
    columns: Row = {
        "route_id": route_ids(valued.offer),
        "id_today": ids_of_today(valued.offer, valuation.today.offer),
        "route_name": [*(route.name for route in valued.scenario.timetable.routes), tr("Demand-responsive transport")],
        "observed": observed,
        "trips": np.bincount(calls.route, minlength=count),
        "beyond": np.append(valuation.runs_beyond(valued), False).astype(int),
        **({"riders": riders, "peak_load": peak_loads} if valuation.is_counted else {}),
    }
    run = _running(valuation, valued)
    costs = valuation.route_costs(valued)
    rows = []
    for n in range(count - (riders[-1] == 0)):
        row = {"scenario": valued.scenario.name, **{name: own[n] for name, own in columns.items()}}
        if valued.is_paid[n]:
            row.update({name: own[n] for name, own in run.items()})
            row.update(_accounts(row.get("riders"), costs[n], valued.fare))
            if row.get("peak_load", 0) > valuation.settings.capacity:
                row["doubts"]["peak_load"] = too_full(valuation.settings.capacity)
        rows.append(_with_years(row, valuation.money.days))
    return rows


def district_rows(valuation: Valuation, valued: Valued) -> list[Row]:
    """The whole area's groups come first. A group rides as often as the other residents of its homes.

    A district has its part of each route's service and accounts, in proportion to its residents' rides on it.
    """
    everybody = valuation.market.demand.weight
    saved_min, outcome = valuation.changes(valued)
    per_min = valuation.money.value_of_time / 60
    use = valued.use
    running = _running(valuation, valued)
    costs = valuation.route_costs(valued)
    modelled = use.home_routes.T @ np.ones(len(everybody))
    districts = [(None, np.ones(len(everybody), dtype=bool))] + [
        (name, valuation.district == n) for n, name in enumerate(valuation.district_names) if name
    ]
    rows = []
    for district, inside in (own for own in districts if own[1].any()):
        for group, members in valuation.market.groups:
            people = members * inside
            total = float(people.sum())
            compared = float(people @ np.isfinite(saved_min))
            row = {
                "scenario": valued.scenario.name,
                "district": district,
                "group": group,
                "population": total,
                "coverage": 100 * float(people @ valued.offer.is_covered) / total if total else None,
                "saved_min": float(people @ np.nan_to_num(saved_min)) / compared if compared else None,
                **_by_outcome(outcome, people),
            }
            if valuation.is_counted:
                share = np.divide(people, everybody, out=np.zeros(len(people)), where=everybody > 0)
                row["riders"] = float(share @ valued.use.homes)
                row["riders_change"] = row["riders"] - float(share @ valuation.today.use.homes)
                row["benefit"] = per_min * float(share @ valued.use.home_min)
                row["benefit_change"] = row["benefit"] - per_min * float(share @ valuation.today.use.home_min)
                part = use.home_routes.T @ share / np.where(modelled > 0, modelled, np.inf)
                row.update({name: float(part @ own) for name, own in running.items()})
                row.update(_accounts(float(part @ (use.routes * valued.is_paid)), float(part @ costs), valued.fare))
            rows.append(_with_years(row, valuation.money.days))
    return rows


def change_rows(valuation: Valuation, alternatives: Sequence[Valued]) -> Rows:
    """A point for each alternative and each home that either timetable serves."""
    homes = valuation.market.homes
    today = valuation.today
    names = np.array([own.name.lower() for own in Outcome], dtype=object)
    parts = []
    for n, valued in enumerate(alternatives, 1):
        saved_min, outcome = valuation.changes(valued)
        own = np.flatnonzero(today.offer.is_covered | valued.offer.is_covered)
        riders = valued.use.homes - today.use.homes if valuation.is_counted else np.full(len(homes), np.nan)
        labels = np.full(len(own), valued.scenario.name, dtype=object), np.full(len(own), n)
        parts.append((own, *labels, saved_min[own], names[outcome[own]], riders[own]))
    home, *rest = map(np.concatenate, zip(*parts)) if parts else [np.empty(0, dtype=int)] * 6
    columns = {
        "demand_id": np.array(homes.ids, dtype=object)[home],
        "population": valuation.market.demand.weight[home],
        **dict(zip(("scenario", "number", "saved_min", "outcome", "riders_change"), rest)),
    }
    return Rows(columns, homes.points(home), homes.table)
