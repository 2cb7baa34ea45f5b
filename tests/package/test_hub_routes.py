"""`hubsandroutes` and `evaluateplan` from the zip in `qgis_process`, on the sample region and on real streets."""

from pytest import approx

from tests.layers import column, opened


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
