"""The cities on which both hub tools are measured: two real ones, and a made-up one of ten times Toyama's size."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from . import data
from .cases import Figures, Target, at_most
from .whole_run import save, whole_run

CITY_LIMIT_S = 10
HEARS_CANCEL = Target("Cancel in 2 s", lambda own, peers: own["unheard_s"] <= 2)
IN_TIME = at_most("overrun_s", 2, " s overrun")
_SIDE, _BLOCK_M, _HOMES, _SITES = 450, 90, 21_000, 5900


def real_parameters(city: str) -> dict[str, Any]:
    """At the default costs each of Coquimbo's large zones is worth a hub of its own, so it is given a count."""
    if city == "coquimbo":
        given = {"NETWORK": data.layer(city, "links"), "DEMAND": data.layer(city, "zones"), "COUNT": 10}
    else:
        given = {
            "NETWORK": data.layer(city, "roads"),
            "DEMAND": data.layer(city, "population_250m") + "|subset=in_road_area=1",
            "CANDIDATES": data.layer(city, "facilities"),
        }
    return {**given, "WEIGHT_FIELD": "population"}


def city_files(folder: str) -> None:
    """A crooked grid of 404,100 streets, of which every eighth line is a main road."""
    rng = np.random.default_rng(0)
    at = np.stack(np.mgrid[:_SIDE, :_SIDE], axis=-1)
    xy = _BLOCK_M * at + rng.uniform(-15, 15, at.shape)
    ends = np.vstack([np.stack(pair, 2).reshape(-1, 2, 2) for pair in ((xy[:-1], xy[1:]), (xy[:, :-1], xy[:, 1:]))])
    is_main = np.append(at[:-1, :, 1], at[:, :-1, 0]) % 8 == 0
    save(f"{folder}/roads.gpkg", shapely.linestrings(ends), highway=np.where(is_main, "secondary", "residential"))
    homes, sites = (shapely.points(rng.uniform(0, _BLOCK_M * (_SIDE - 1), (count, 2))) for count in (_HOMES, _SITES))
    save(f"{folder}/homes.gpkg", homes, population=rng.exponential(157, _HOMES).round())
    save(f"{folder}/sites.gpkg", sites)


def city_parameters(folder: str) -> dict[str, Any]:
    layers = {"NETWORK": "roads", "DEMAND": "homes", "CANDIDATES": "sites"}
    files = {parameter: f"{folder}/{name}.gpkg" for parameter, name in layers.items()}
    return {**files, "WEIGHT_FIELD": "population", "TIME_LIMIT": CITY_LIMIT_S}


def city_run(folder: str, tool: str, note: str, limit_s: float) -> Figures:
    """A whole run on the made-up city, with how far solving went past its limit."""
    found = whole_run(tool, {**city_parameters(folder), "TIME_LIMIT": limit_s}, note)
    overrun_s = max(found["SOLVE_SECONDS"] - limit_s, 0)
    return {**found, "overrun_s": overrun_s, "note": f"{found['note']}; overrun {overrun_s:.1f} s"}
