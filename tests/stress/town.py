"""A town small enough to run every algorithm hundreds of times. Each layer's name is found in no message by chance."""

from itertools import product

from tests.feed_files import feed
from tests.feed_files import trips as trips_of
from tests.layers import layer

STEP = 700
HOMES = [(0, 0), (0, 3), (1, 1), (2, 3), (3, 0), (4, 2), (4, 3)]
SITES = [(0, 1), (2, 0), (2, 2), (4, 1)]


def points(name, places, step=STEP, /, **columns):
    return layer(name, "Point", [f"POINT({x * step} {y * step})" for x, y in places], **columns)


def roads():
    """A grid of 5 by 4 junctions, bent so that no two ways are equally long."""

    def street(x, y, dx, dy):
        bend = 9 * ((3 * x + 7 * y + 5 * dx) % 13) + x + y
        middle = f"{(x + dx / 2) * STEP + dy * bend} {(y + dy / 2) * STEP + dx * bend}"
        return f"LINESTRING({x * STEP} {y * STEP}, {middle}, {(x + dx) * STEP} {(y + dy) * STEP})"

    steps = [(x, y, *step) for x, y, step in product(range(5), range(4), [(1, 0), (0, 1)])]
    lines = [street(x, y, dx, dy) for x, y, dx, dy in steps if x + dx < 5 and y + dy < 4]
    return layer("@roads", "LineString", lines, kmh=[30] * len(lines))


def squares(name, places, half, /, **columns):
    corners = [(-half, -half), (half, -half), (half, half), (-half, half), (-half, -half)]
    rings = [", ".join(f"{x * STEP + dx} {y * STEP + dy}" for dx, dy in corners) for x, y in places]
    return layer(name, "Polygon", [f"POLYGON(({ring}))" for ring in rings], **columns)


def homes():
    return squares("@homes", HOMES, 100, code=list("abcdefg"), people=[310, 120, 460, 250, 90, 380, 170])


def sites():
    return points("@sites", SITES, code=list("PQRS"), rent=[9000.0, 12000.0, 15000.0, 11000.0])


def trips(origins, destinations, **more):
    flows = [400, 150, 260, 90, 330]
    return layer("@trips", "None", origin=list(origins), destination=list(destinations), flow=flows, **more)


def plan():
    line = f"LINESTRING(0 0, {2 * STEP} 0, {2 * STEP} {3 * STEP})"
    return {
        "ROUTES": layer("@routes", "LineString", [line], route_id=["1"], headway_min=[20.0]),
        "STOPS": points("@stops", [(0, 0), (2, 0), (2, 2), (2, 3)], stop_id=list("1234"), name=list("WXYZ")),
    }


def register():
    installed = [f"{2000 + n % 7}-04-01" for n in range(30)]
    failed = [f"{2008 + n * 7 % 11}-0{1 + n % 9}-15" if n % 4 else None for n in range(30)]
    places = [(n % 6, n // 6) for n in range(30)]
    return points("@register", places, asset_id=list(range(1, 31)), installed=installed, failed=failed)


def timetable(folder):
    """A bus from the south-west corner through the middle to the north-east one."""
    stops = "stop_id,stop_name,stop_lat,stop_lon\n1,W,36,139.8334\n2,X,36.0126,139.8489\n3,Y,36.0189,139.8644\n"
    return feed(
        folder / "@feed.zip", stops=stops, **trips_of((0, "1@08:00 2@08:05 3@08:10"), (1, "3@12:00 2@12:05 1@12:10"))
    )


def written(path, text):
    path.write_text(text, encoding="utf-8")
    return str(path)


def inputs(tool, folder):
    """New layers and files, which a test may change."""
    return cases(folder)[tool]()


def cases(folder):
    """By tool, a function that makes its inputs."""
    people = {"DEMAND": homes(), "DEMAND_ID_FIELD": "code", "WEIGHT_FIELD": "people"}
    choice = {"CANDIDATES": sites(), "SITE_ID_FIELD": "code", "SITE_COST_FIELD": "rent"}
    town = {"NETWORK": roads(), **people, **choice, "COUNT": 2}
    zones = {"ZONES": homes(), "ZONE_ID_FIELD": "code"}
    speeds = {"STRATEGY": 1, "SPEED_FIELD": "kmh"}
    district = {"DISTRICTS": squares("@districts", [(1, 1), (4, 2)], 1000, name=["West", "East"])}
    journeys = {"NETWORK": roads(), "DESTINATIONS": sites(), "DESTINATION_ID_FIELD": "code", "DEPART_TIME": "07:45"}
    counts = layer("@counts", "None", route=["R"], riders=[30])
    riders = {**people, "DESTINATIONS": sites(), "NETWORK": roads(), "COUNTS": counts, "FARE": 200, **district}
    return {
        "accessibility": lambda: {
            "SCENARIO": timetable(folder),
            **journeys,
            **people,
            **district,
            "BARRIERS": squares("@ponds", [(3, 2), (1, 3)], 60, name=["Big", "Small"]),
        },
        "adjustservice": lambda: {**riders, "SCENARIO": timetable(folder), "BUDGET_CHANGE": 100},
        "transitmatrix": lambda: {
            "SCENARIO": timetable(folder),
            **journeys,
            "ORIGINS": homes(),
            "ORIGIN_ID_FIELD": "code",
        },
        "checknetwork": lambda: {"NETWORK": roads()},
        "comparescenarios": lambda: {
            **riders,
            "SCENARIO": timetable(folder),
            "ALTERNATIVES": [timetable(folder)],
            "STOP_COUNTS": layer("@boardings", "None", stop=list("WXY"), riders=[12, 8, 10]),
            "RIDER_OD": layer("@rides", "None", origin=list("WY"), destination=list("YX"), riders=[7, 4]),
        },
        "corridorstations": lambda: {
            "CORRIDOR": layer("@line", "LineString", [f"LINESTRING(0 {STEP}, {4 * STEP} {2 * STEP})"], name=["A"]),
            **zones,
            "OD": trips("abcdg", "ffgea"),
            "EXISTING_STATIONS": points("@stations", [(0, 1), (2, 1.5), (4, 2)], name=list("XYZ")),
            "ACCESS_SPEED": 4,
            "STATION_COST": 500,
        },
        "coverage": lambda: {**people, "STOPS": plan()["STOPS"], "NETWORK": roads(), **district},
        "depotplan": lambda: {
            "ASSETS": points("@assets", HOMES, asset_id=list("abcdefg"), inflow=[900 + 90 * n for n in range(7)]),
            "INFLOW_FIELD": "inflow",
            "ASSET_ID_FIELD": "asset_id",
            **choice,
            "NETWORK": roads(),
            "YEARS": 5,
            "UPKEEP_COST": 1000,
        },
        "designroutes": lambda: {
            "NETWORK": roads(),
            **zones,
            "OD": trips("abcdg", "ffgea"),
            "SCENARIO": timetable(folder),
            "COUNTS": counts,
            "FLEET": 3,
            "EFFORT": 0.05,
        },
        "estimateod": lambda: {**zones, "WEIGHT_FIELD": "people", "NETWORK": roads()},
        "evaluateplan": lambda: {
            "NETWORK": roads(),
            **people,
            "HUBS": points("@hubs", [(2, 2)], name=["Centre"]),
            **plan(),
            "BASELINE_HUBS": points("@old hubs", [(4, 2)], name=["East"]),
            **district,
        },
        "exportgtfs": lambda: {**plan(), "START_DATE": "2027-04-01"},
        "fitfailures": lambda: {"REGISTER": register(), "END_DATE": "2020-03-31"},
        "flowcapture": lambda: {"NETWORK": roads(), **choice, "COUNT": 2, "OD": trips("PPQRS", "QSRSP")},
        "hubsandlinks": lambda: town,
        "hubsandroutes": lambda: {**town, "EFFORT": 0.1},
        "importgtfs": lambda: {"FEEDS": [feed(folder / "@feed.zip")]},
        "importmesh": lambda: {"INPUT": written(folder / "@mesh.csv", "KEY_CODE,population\n53394547,5\n53394548,7\n")},
        "importod": lambda: {
            "INPUT": written(folder / "@od.csv", "origin,destination,trips\na,b,5\nb,c,7\n"),
            **zones,
        },
        "intercitynetwork": lambda: {
            "CITIES": points("@cities", SITES, 50_000, code=list("PQRS")),
            "CITY_ID_FIELD": "code",
            "OD": trips("PPQRS", "QSRSP", cost=[9000.0] * 5),
            "MODES": layer(
                "@modes", "None", mode=["bus"], speed_kmh=[60.0], fixed_cost_per_km=[900.0], variable_cost_per_km=[9.0]
            ),
        },
        "locationallocation": lambda: {**town, **speeds},
        "planlayout": lambda: {"INPUT": sites(), "DPI": 50},
        "sampledata": dict,
        "schedulevehicles": lambda: {"SCENARIO": timetable(folder), "NETWORK": roads(), "DEPOTS": sites()},
        "travelmatrix": lambda: {
            "ORIGINS": homes(),
            "ORIGIN_ID_FIELD": "code",
            "DESTINATIONS": sites(),
            "DESTINATION_ID_FIELD": "code",
            "NETWORK": roads(),
            **speeds,
        },
    }
