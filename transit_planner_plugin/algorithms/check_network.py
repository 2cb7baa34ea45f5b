"""The `checknetwork` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..network.road_users import RoadUser
from ..text import tr, tr_noop
from ..tools.check_network import outputs
from ..tools.check_network.settings import Settings
from . import shared_parameters as shared
from .base import Algorithm, Job
from .joining_parameters import ONE_WAY, distance_settings, some_network_parameters
from .mistakes import Form
from .network_parameters import DIRECTION_VALUES, network_layer
from .parameters import (
    Parameter,
    choice,
    flag,
    number,
)
from .values import Values

if TYPE_CHECKING:
    from ..tools.result import ToolResult


class CheckNetwork(Algorithm):
    ID = "checknetwork"
    TITLE = tr_noop("Check and repair a network")
    GROUP = shared.DATA_GROUP
    TAGS = tr_noop("network,roads,OpenStreetMap,topology,islands,gaps,one-way,repair,clean")
    HELP = (
        tr_noop(
            "Maps the islands, near misses, crossings without a junction and one-way traps of a network, and writes "
            "a repaired copy."
        ),
        tr_noop(
            "Bridges and tunnels are never joined to the roads that they pass. "
            "For OpenStreetMap roads, a preset keeps those that people can walk or that a bus can use."
        ),
    )
    OUTPUTS = outputs.OUTPUTS
    FIGURES = outputs.FIGURES

    def inputs(self) -> list[Parameter]:
        close_gaps = flag(
            "CLOSE_GAPS", tr("Join the near misses"), tr("A short link is added across each gap."), default=True
        )
        return [
            network_layer(optional=False),
            choice(
                "PRESET",
                tr("Lines to keep"),
                tr("The presets read OpenStreetMap's tags, such as highway, access and oneway."),
                [tr("All lines"), tr("OpenStreetMap roads for walking"), tr("OpenStreetMap roads for buses")],
            ),
            number(
                "NEAR_MISS",
                tr("A near miss is within (m)"),
                tr("How close to another line a dead end must be."),
                Settings.near_miss_m,
                100,
            ),
            close_gaps,
            flag(
                "JOIN_CROSSINGS",
                tr("Join the crossings"),
                tr("Makes a junction where lines cross on the same level. Look at them on the map first."),
            ),
            flag("DROP_ISLANDS", tr("Remove the islands"), tr("Keeps only the longest connected piece.")),
            flag(
                "DROP_TRAPS", tr("Remove the one-way traps"), tr("Removes lines that cannot be both reached and left.")
            ),
            *some_network_parameters(*ONE_WAY, "LEVEL_FIELD"),
        ]

    def check(self, form: Form) -> None:
        form.differ(*DIRECTION_VALUES, refuse=False)

    def settings(self, values: Values) -> Settings:
        return Settings(
            user=RoadUser(values.choice("PRESET")),
            near_miss_m=values.number("NEAR_MISS"),
            close_gaps=values.flag("CLOSE_GAPS"),
            drop_islands=values.flag("DROP_ISLANDS"),
            drop_traps=values.flag("DROP_TRAPS"),
            network=distance_settings(values),
        )

    def run_tool(self, settings: Settings, job: Job) -> ToolResult:
        from ..tools.check_network.run import run

        return run(job.reader.required_layer("NETWORK"), settings, job.record, job.monitor)
