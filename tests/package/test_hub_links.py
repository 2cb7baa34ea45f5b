"""`hubsandlinks` from the zip in `qgis_process`, on towns with known optima and on real streets."""

import numpy as np
import pytest
from pytest import approx

from tests.layers import column, opened


def plan(profile, folder, **parameters):
    outputs = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "LINKS", "ALLOCATION")}
    return profile.run("transitplanner:hubsandlinks", {"WEIGHT_FIELD": "population", **outputs, **parameters})


def cost_of_the_layers(result):
    """The social cost at the default values, from nothing but what was written."""
    people, minutes = (np.array(column(result["ALLOCATION"], name), dtype=float) for name in ("people", "total_min"))
    buses = 12 * 95.43 * sum(column(result["LINKS"], "length_m")) / 1000 / (result["HEADWAY"] / 60)
    return sum(column(result["OUTPUT"], "cost")) + buses + 0.29 * 500 * np.nansum(people * minutes) / 60


@pytest.mark.parametrize(("nodes", "optimum", "hubs", "headway"), [(30, 261_528, 2, 22.2), (100, 626_879, 6, 15.9)])
def test_the_random_towns_give_their_proven_optima(profile, data, tmp_path, nodes, optimum, hubs, headway):
    town = f"{data}/hub_town/town_{nodes}.gpkg|layername="
    result = plan(profile, tmp_path, NETWORK=town + "roads", DEMAND=town + "residents")
    assert (result["STATUS"], result["SITE_COUNT"]) == ("optimal", hubs)
    assert (result["OBJECTIVE"], result["HEADWAY"]) == (approx(optimum, rel=2e-4), approx(headway, abs=0.05))
    assert cost_of_the_layers(result) == approx(result["OBJECTIVE"])
    links = opened(result["LINKS"])
    assert (links.crs().authid(), links.renderer().type()) == ("EPSG:6677", "RuleRenderer")


def test_toyama_has_a_sound_plan_even_when_the_time_is_short(profile, data, tmp_path):
    toyama = f"{data}/toyama/toyama.gpkg|layername="
    result = plan(
        profile,
        tmp_path,
        NETWORK=toyama + "roads",
        DEMAND=toyama + "population_250m|subset=in_road_area=1",
        CANDIDATES=toyama + "facilities",
        NO_BUS_FIELD="highway",
        TIME_LIMIT=1,
    )
    assert cost_of_the_layers(result) == approx(result["OBJECTIVE"])
    assert sum(column(result["OUTPUT"], "people")) + result["UNSERVED"] == approx(327_500, abs=1)
    kind = dict(zip(column(toyama + "roads", "fid"), column(toyama + "roads", "highway")))
    assert not {kind[road] for road in column(result["LINKS"], "feature_id")} & {"footway", "steps", "path"}
    ridden_km = np.dot(column(result["LINKS"], "load"), column(result["LINKS"], "length_m")) / 1000
    people, minutes = (np.array(column(result["ALLOCATION"], name), dtype=float) for name in ("people", "ride_min"))
    assert ridden_km == approx(0.29 * np.nansum(people * minutes) / 60 * 15)
