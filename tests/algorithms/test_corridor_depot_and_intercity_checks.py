"""Mistakes in the corridor, failure, depot and intercity dialogs are refused when Run is pressed."""

import pytest
from qgis.core import QgsApplication, QgsProcessingContext

from tests.layers import layer

pytestmark = pytest.mark.usefixtures("plugin")
LAYERS = {
    "corridorstations": ("CORRIDOR", "ZONES", "OD"),
    "fitfailures": ("REGISTER",),
    "depotplan": ("ASSETS",),
    "intercitynetwork": ("CITIES", "OD", "MODES"),
}


def check(name, change):
    given = layer("given", "LineString", ["LINESTRING(0 0, 9 0)"], a=[1], b=[2])
    parameters = {**dict.fromkeys(LAYERS[name], given), "OUTPUT": "TEMPORARY_OUTPUT"}
    parameters.update({key: given if value is ... else value for key, value in change.items()})
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"transitplanner:{name}")
    return algorithm.checkParameterValues(parameters, QgsProcessingContext())


@pytest.mark.parametrize(
    ("name", "mistake", "message", "remedy"),
    [
        ("corridorstations", {"STATION_NAME_FIELD": "a"}, "without “Today's stations”", {"EXISTING_STATIONS": ...}),
        ("corridorstations", {"KEPT_STATION_COST": 0}, "without “Today's stations”", {"EXISTING_STATIONS": ...}),
        ("corridorstations", {"ONLY_EXISTING": True}, "choose their layer", {"EXISTING_STATIONS": ...}),
        ("corridorstations", {"STRETCH_COST_FIELD": "a"}, "without “Stretches with", {"COST_STRETCHES": ...}),
        ("corridorstations", {"COST_STRETCHES": ...}, "Choose the cost field", {"STRETCH_COST_FIELD": "a"}),
        ("corridorstations", {"MAX_SPACING": 30}, "less than the step", {"STEP": 30}),
        ("corridorstations", {"MAX_SPACING": 300, "MIN_SPACING": 400}, "least spacing", {"MIN_SPACING": 300}),
        ("corridorstations", {"TRUNK_SPEED": 12}, "train or bus higher", {"ACCESS_SPEED": 4.8}),
        ("fitfailures", {"ASSET_ID_FIELD": "a"}, "without “Assets on the map", {"ASSETS": ...}),
        ("fitfailures", {"INSTALLED_FIELD": "a", "FAILED_FIELDS": ["a"]}, "chosen twice", {"INSTALLED_FIELD": "b"}),
        ("fitfailures", {"INSTALLED_FIELD": "a", "REMOVED_FIELD": "a"}, "chosen twice", {"REMOVED_FIELD": "b"}),
        ("fitfailures", {"END_DATE": "2025"}, "not a clear date", {"END_DATE": "R7.3.31"}),
        ("depotplan", {"SITE_STATUS_FIELD": "a"}, "without “Possible sites”", {"CANDIDATES": ...}),
        ("depotplan", {"SPEED_FIELD": "a", "STRATEGY": 1}, "without “Network", {"NETWORK": ...}),
        ("depotplan", {"TOLERANCE": 5}, "without “Network", {"NETWORK": ...}),
        ("depotplan", {"MAX_DEPOTS": 0}, "must exist already", {"CANDIDATES": ..., "SITE_STATUS_FIELD": "a"}),
        ("depotplan", {"CAPACITY_NORMAL": 700}, "less than the normal capacity", {"CAPACITY_FAILED": 300}),
        ("depotplan", {"REPAIR_TIME": 30, "MAX_RESPONSE_TIME": 20}, "includes the repair", {"REPAIR_TIME": 5}),
        ("intercitynetwork", {"MODES": None}, "Choose the possible services", {"SERVICES": ...}),
        ("intercitynetwork", {"TIME_FIELD": "a"}, "without “Possible services”", {"SERVICES": ...}),
        ("intercitynetwork", {"BUDGET": 5}, "fares pay the fixed costs", {"RECOVERY": 2}),
        ("intercitynetwork", {"RECOVERY": 2}, "Enter the public budget", {"BUDGET": 5}),
        ("intercitynetwork", {"MAX_COST_FIELD": "a", "ELASTICITY": 0.5}, "elasticity unused", {"ELASTICITY": 1}),
        ("intercitynetwork", {"FINAL_SCALE": 0.5}, "above that of the first", {"DEMAND_SCALE": 0.2}),
    ],
)
def test_a_mistake_is_refused_and_its_remedy_accepted(name, mistake, message, remedy):
    ok, said = check(name, mistake)
    assert not ok and message in said
    assert check(name, {**mistake, **remedy}) == (True, "")
