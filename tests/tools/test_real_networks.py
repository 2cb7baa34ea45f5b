"""Real networks with no QGIS, so that the installers' SciPy and Windows see them too."""

from dataclasses import replace

from pytest import approx

from tests.bus_towns import plan
from tests.geopackages import read_table
from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.solve.settings import SolveSettings
from transit_planner_plugin.tools.check_network import run as checking
from transit_planner_plugin.tools.check_network.settings import Settings
from transit_planner_plugin.tools.hub_routes.settings import Inputs


def test_sydneys_faults(data):
    """The figures are those of current SciPy. Many nodes lie exactly on a line, so the plane decides 35 crossings."""
    links = read_table(data / "sydney" / "sydney.gpkg", "links", (151, -33.9))
    figures = checking.run(links, Settings(), Record(), Monitor()).figures
    assert (figures["NEAR_MISS_COUNT"], figures["CROSSING_COUNT"]) == (96, 1252)


def test_toyama_gets_the_same_plan_on_every_system(data):
    """The figures are those of Linux with current packages. A change to the search changes them."""
    roads, cells, sites = (
        read_table(data / "toyama" / "toyama.gpkg", name, (137.2, 36.7))
        for name in ("roads", "population_250m", "facilities")
    )
    cells = cells.take([row for row, inside in enumerate(cells.column("in_road_area")) if inside])
    cells = replace(cells, columns={"people": cells.column("population")})
    result = plan(Inputs(roads, cells, sites), limits={"counts": (5, 5)}, effort=0.05, solve=SolveSettings(3600))
    assert [result.figures[name] for name in ("ROUTE_COUNT", "VEHICLES", "OBJECTIVE")] == approx(
        [41, 195, 28624527.1166], rel=1e-9
    )
