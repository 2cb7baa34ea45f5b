"""The zip in `qgis_process`, on the data of the depot and the intercity papers."""

from pytest import approx

from tests.layers import column, layer, opened, saved


def test_the_intercity_papers_example_gives_its_surplus(profile, data, tmp_path):
    folder = data / "intercity_paper"
    tables = {name: folder / f"{name.lower()}.csv" for name in ("SERVICES", "TRANSFERS", "OD")}
    outputs = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "CITY_TRIPS")}
    example = {"CITIES": folder / "cities.gpkg", "DEMAND_SCALE": 1.8, "MAX_GAP": 0, "REPORT": tmp_path / "report.html"}
    result = profile.run("transitplanner:intercitynetwork", {**tables, **outputs, **example})
    assert (result["STATUS"], result["OBJECTIVE"]) == ("optimal", approx(515_736_380, rel=1e-5))
    modes = column(result["OUTPUT"], "mode")
    assert (modes.count("rail"), modes.count("air")) == (5, 5)


def test_depots_for_anaheims_nodes_on_its_roads(profile, data, tmp_path):
    links, nodes = (f"{data}/anaheim/anaheim.gpkg|layername={name}" for name in ("links", "nodes"))
    source = opened(nodes)
    wkts = [feature.geometry().asWkt() for feature in source.getFeatures()]
    assets = saved(layer("gates", "Point", wkts, "EPSG:4326", inflow=[1590] * len(wkts)), tmp_path / "gates.gpkg")
    outputs = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "ALLOCATION")}
    case = {
        "ASSETS": assets,
        "INFLOW_FIELD": "inflow",
        "NETWORK": links,
        "GRID_SIZE": 10,
        "REPORT": tmp_path / "report.html",
    }
    result = profile.run("transitplanner:depotplan", {**case, **outputs})
    assert (result["STATUS"], result["OBJECTIVE"]) == ("optimal", approx(result["USER_LOSS"] + result["DEPOT_COST"]))
    opening = column(result["OUTPUT"], "open_period")
    assert (len(opening), min(opening)) == (result["SITE_COUNT"], 0)
    assert set(column(result["ALLOCATION"], "site_id")) == set(column(result["OUTPUT"], "site_id"))
