"""The `sampledata` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..text import tr, tr_noop
from ..tools.sample import depots_outputs, intercity_outputs, outputs
from . import shared_parameters as shared
from .base import Algorithm, Job
from .parameters import Parameter
from .values import Values

if TYPE_CHECKING:
    from ..tools.result import ToolResult


class SampleData(Algorithm):
    ID = "sampledata"
    TITLE = tr_noop("Make a sample region")
    GROUP = shared.DATA_GROUP
    TAGS = tr_noop("sample,example,demo,tutorial,test data")
    HELP = (
        tr_noop("Makes a fictional region on which to try the tools: streets, residents, a railway and their trips."),
        tr_noop(
            "Next, open “Sites that capture passing trips”. Choose Stations as the sites, Railway as the network "
            "and Rail trips as the OD table, and ask for 3 sites."
        ),
        tr_noop(
            "The data for depots, station spacing and intercity networks, and the three files for the importers, are "
            "skipped. To make one, press “…” beside it and choose a temporary layer or a file."
        ),
    )
    OUTPUTS = (outputs.OUTPUTS[0], *depots_outputs.OUTPUTS, *intercity_outputs.OUTPUTS, *outputs.OUTPUTS[1:])
    FILES = outputs.FILES
    HAS_REPORT = False

    def inputs(self) -> list[Parameter]:
        return [shared.seed_parameter(tr("Each seed gives another region, and always the same one."))]

    def settings(self, values: Values) -> int:
        return values.integer("SEED")

    def run_tool(self, settings: int, job: Job) -> ToolResult:
        from ..tools.sample.files import with_office_files
        from ..tools.sample.run import run

        region = run(settings, job.monitor)
        if not any(file.name in job.wanted for file in self.FILES):
            return region
        return with_office_files(region, job.reader.place, job.reader.in_degrees, job.monitor)
