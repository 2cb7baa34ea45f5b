"""`hubsandroutes` and `evaluateplan` from the zip in `qgis_process`, on the sample region and on real streets."""

from pytest import approx

from tests import scenarios
from tests.layers import column, opened, run


def planned(profile, folder, town, **more):
    """The plan, and the parameters that value it again."""
    outputs = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "ROUTES", "STOPS")}
    plan = profile.run("transitplanner:hubsandroutes", {**town, **outputs, **more})
    layers = {"HUBS": plan["OUTPUT"], "ROUTES": plan["ROUTES"], "STOPS": plan["STOPS"]}
    return plan, {**town, **layers, "OUTPUT": folder / "trips.gpkg"}


def test_the_sample_region_gets_routes_that_keep_their_cost(profile, tmp_path):
    names = {"OUTPUT": "stations", "ROADS": "roads", "POPULATION": "people"}
    sample = profile.run("transitplanner:sampledata", {key: tmp_path / f"{name}.gpkg" for key, name in names.items()})
    town = {"NETWORK": sample["ROADS"], "DEMAND": sample["POPULATION"], "WEIGHT_FIELD": "population"}
    plan, again = planned(profile, tmp_path, town, CANDIDATES=sample["OUTPUT"], EFFORT=0.2)
    assert plan["ROUTE_COUNT"] == len(set(column(plan["ROUTES"], "route_id"))) > 5
    assert opened(plan["ROUTES"]).renderer().type() == "RuleRenderer"
    assert profile.run("transitplanner:evaluateplan", again)["OBJECTIVE"] == approx(plan["OBJECTIVE"], rel=1e-9)


def test_toyamas_community_bus_is_kept_and_is_the_baseline(profile, data, tmp_path):
    toyama = f"{data}/toyama/toyama.gpkg|layername="
    outputs = {name: tmp_path / f"today_{name}.gpkg" for name in ("OUTPUT", "LINES", "PATTERNS")}
    today = profile.run("transitplanner:importgtfs", {"FEEDS": f"{data}/toyama/gtfs_jp_maidohaya.zip", **outputs})
    layers = {"ROUTES": today["LINES"], "STOPS": today["OUTPUT"], "PATTERNS": today["PATTERNS"]}
    homes = toyama + "population_250m|subset=in_road_area=1"
    town = {"NETWORK": toyama + "roads", "DEMAND": homes, "WEIGHT_FIELD": "population"}
    kept = {f"KEPT_{name}": path for name, path in layers.items()}
    plan, again = planned(
        profile, tmp_path, town, CANDIDATES=toyama + "facilities", COUNT=5, FLEET=20, EFFORT=0.02, **kept
    )
    assert column(plan["ROUTES"], "status").count("existing") == opened(today["LINES"]).featureCount()
    assert plan["VEHICLES"] <= 20 and "new" in column(plan["ROUTES"], "status")
    baseline = {f"BASELINE_{name}": path for name, path in layers.items()}
    compared = profile.run("transitplanner:evaluateplan", {**again, **baseline})
    assert compared["OBJECTIVE"] == approx(plan["OBJECTIVE"], rel=1e-7)
    assert compared["SAVING"] > 0 and compared["GAINERS"] > 0
    # Today's routes still run, so only those who move from demand-responsive transport to a bus can lose time.
    changes = zip(column(compared["OUTPUT"], "change"), column(compared["OUTPUT"], "base_mode"))
    assert {before for change, before in changes if change in ("loss", "dropped")} <= {"drt"}


def test_toyama_with_todays_fleet_and_an_assumed_count(plugin, profile, data, tmp_path):
    toyama, path = f"{data}/toyama/toyama.gpkg|layername=", {name: tmp_path / f"{name}.gpkg" for name in "abcdefg"}
    feeds = sorted(map(str, (data / "japan_bus_feeds").glob("*toyama*")))
    run({"FEEDS": feeds, "OUTPUT": "memory:", "SCENARIO_FILE": str(path["a"])}, "transitplanner:importgtfs")
    assumed = "if(name IN ('富山', '電鉄富山'), 100, if(kind IN ('station', 'hospital', 'supermarket'), 10, 1))"
    weighing = {"INPUT": toyama + "facilities", "FIELD_NAME": "visitors", "FORMULA": assumed, "OUTPUT": str(path["b"])}
    run(weighing, "native:fieldcalculator")
    town = {"NETWORK": toyama + "roads", "DEMAND": toyama + "population_250m", "WEIGHT_FIELD": "population"}
    today = {"SCENARIO": path["a"], "OBSERVED_RIDERS": 2300, "FARE": 100, "FLEET": 18}
    outputs = {"OUTPUT": path["c"], "ROUTES": path["d"], "COMPARISON": path["e"], "SCENARIO_FILE": path["f"]}
    search = {"CANDIDATES": path["b"], "SITE_WEIGHT_FIELD": "visitors", "EFFORT": 0.1, "TIME_LIMIT": 600}
    plan = profile.run("transitplanner:hubsandroutes", {**town, **today, **outputs, **search})
    assert column(plan["COMPARISON"], "vehicles")[0] == 18 >= plan["VEHICLES"]
    assert 2300 < plan["RIDERS"] < 2.5 * 2300 and 10 < plan["RECOVERY"] < 60
    busiest = next(opened(plan["OUTPUT"]).getFeatures())
    assert busiest["name"] in ("富山", "電鉄富山") and busiest["cost"] == 0
    feed = tmp_path / "plan.zip"
    profile.run("transitplanner:exportgtfs", {"SCENARIO": path["f"], "OUTPUT": feed, "START_DATE": "2027-04-01"})
    new = [stop["stop_name"] for stop in scenarios.rows(feed, "stops") if stop["stop_id"].startswith("S")]
    known = {stop["stop_name"] for own in feeds for stop in scenarios.rows(own, "stops")}
    assert len(known.intersection(new)) > 30 and sum(name.startswith("Stop ") for name in new) < len(new) / 50
