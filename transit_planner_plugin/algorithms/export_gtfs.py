"""The `exportgtfs` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..formats.gtfs import publication
from ..text import tr, tr_noop, translated
from ..tools.export_gtfs import outputs
from ..tools.export_gtfs.settings import WEEKS, Settings, dates_in, service_days
from ..tools.import_gtfs.settings import band_edge
from ..tools.plans.settings import Defaults
from . import shared_parameters as shared
from .base import Algorithm, Job
from .mistakes import Form
from .parameters import ANY_GEOMETRY, LINES, TABLE, Parameter, advanced, choice, day, flag, layer, number, words
from .values import Values

if TYPE_CHECKING:
    from ..tools.result import ToolResult


class ExportGtfs(Algorithm):
    ID = "exportgtfs"
    TITLE = tr_noop("Export a plan as GTFS")
    GROUP = shared.SHARING_GROUP
    TAGS = tr_noop("GTFS,GTFS-JP,timetable,bus,feed,open data,journey planner,export")
    HELP = (
        tr_noop("Writes bus routes as a GTFS or GTFS-JP feed, with a timetable and the shapes of the routes."),
        tr_noop(
            "Choose the routes and stops of a plan, or lines that you have drawn. For the lines of “Import GTFS "
            "timetables”, add its stopping patterns under the advanced parameters."
        ),
        tr_noop(
            "A drawn line may have the fields name, headway_min, first_time, last_time and run_min. "
            "What it lacks is taken from the advanced parameters."
        ),
    )
    OUTPUTS = outputs.OUTPUTS
    FILES = (outputs.FEED,)
    FIGURES = outputs.FIGURES

    def inputs(self) -> list[Parameter]:
        return [
            layer(
                "ROUTES",
                tr("Bus routes"),
                tr("A line with no direction field runs both ways, unless it is a loop."),
                LINES,
                optional=False,
            ),
            layer(
                "STOPS",
                tr("Bus stops"),
                tr("A drawn line calls at those within 50 m of it. Without any, it gets evenly spaced stops."),
                ANY_GEOMETRY,
            ),
            words("AGENCY_NAME", tr("Operator's name"), tr("As passengers know it. Needed for publishing.")),
            words("AGENCY_URL", tr("Operator's web address"), tr("A page about the buses. Needed for publishing.")),
            day("START_DATE", tr("First day of service"), tr("By default today.")),
            choice(
                "WEEKDAYS",
                tr("Days of the week"),
                tr("The timetable is the same on all of them."),
                [translated(name) for name, _ in WEEKS],
            ),
            number("FARE", tr("Flat fare (per ride)"), tr("0 for free buses. If empty, the feed has no fare."), None),
            flag(
                "GTFS_JP",
                tr("Add the files and fields of GTFS-JP"),
                tr("Japan's standard. It also asks for a fare, a corporate number and names in kana."),
            ),
            *advanced(
                layer(
                    "PATTERNS",
                    tr("Stopping patterns"),
                    tr("For imported lines: the table that says where each calls, and when."),
                    TABLE,
                ),
                *_publishing_parameters(),
                *_drawn_line_parameters(),
            ),
        ]

    def check(self, form: Form) -> None:
        form.needs("STOPS", "PATTERNS")
        form.needs("FARE", "CURRENCY")
        form.needs("GTFS_JP", "AGENCY_READING")

    def settings(self, values: Values) -> Settings:
        closed = dates_in(values.text("CLOSED_DAYS"), tr("Dates without service"))
        return Settings(
            days=service_days(values.day("START_DATE"), values.day("END_DATE"), values.choice("WEEKDAYS"), closed),
            agency=publication.Agency(
                name=values.text("AGENCY_NAME"),
                url=publication.web_address(values.text("AGENCY_URL")),
                timezone=publication.timezone_name(values.text("TIMEZONE")),
                language=publication.language_code(values.text("LANGUAGE")),
                corporate_number=publication.corporate_number(values.text("CORPORATE_NUMBER")),
                reading=values.text("AGENCY_READING"),
            ),
            fare=values.optional_number("FARE"),
            currency=publication.currency_code(values.text("CURRENCY")),
            gtfs_jp=values.flag("GTFS_JP"),
            whole_minutes=values.flag("WHOLE_MINUTES"),
            defaults=Defaults(
                bus_kmh=values.number("BUS_SPEED"),
                dwell_s=values.number("DWELL_TIME"),
                stop_spacing_m=values.number("STOP_SPACING"),
                headway_min=values.number("DEFAULT_HEADWAY"),
                start_s=int(band_edge(values.text("SERVICE_START"), Defaults.start_s)),
                hours=values.number("SERVICE_HOURS"),
            ),
        )

    def run_tool(self, settings: Settings, job: Job) -> ToolResult:
        from ..tools.export_gtfs.run import Inputs, run

        read = job.reader
        routes, stops = read.required_layer("ROUTES"), read.layer("STOPS")
        patterns = None if stops is None else read.table("PATTERNS", ("pattern_id", "stop_id"))
        return run(Inputs(routes, stops, patterns), settings, read.in_degrees, job.record, job.monitor)


def _publishing_parameters() -> list[Parameter]:
    return [
        day("END_DATE", tr("Last day of service"), tr("By default the service runs for one year.")),
        words("CLOSED_DAYS", tr("Dates without service"), tr("Such as holidays: 2027-01-01, 2027-01-02.")),
        flag(
            "WHOLE_MINUTES",
            tr("Round times to whole minutes"),
            tr("As on a printed timetable. Without it, times keep their seconds and give the plan's own figures."),
        ),
        words("CORPORATE_NUMBER", tr("Operator's corporate number"), tr("Japan's 13 digits. It is the operator's id.")),
        words("AGENCY_READING", tr("Operator's name in kana"), tr("For GTFS-JP.")),
        words("TIMEZONE", tr("Time zone"), tr("Such as Europe/Paris. In Japan it is Asia/Tokyo by default.")),
        words("LANGUAGE", tr("Language of the names"), tr("A code. By default ja in Japan, and en elsewhere.")),
        words("CURRENCY", tr("Currency of the fare"), tr("Such as EUR. In Japan it is JPY by default.")),
    ]


def _drawn_line_parameters() -> list[Parameter]:
    usual, untimed = Defaults(), tr("For lines with no running time in the field run_min.")
    return [
        number(
            "DEFAULT_HEADWAY",
            tr("Drawn lines: headway (minutes)"),
            tr("For lines with neither headway_min nor trips."),
            usual.headway_min,
            1440,
            1,
        ),
        words("SERVICE_START", tr("Drawn lines: first departure"), tr("For lines with no first_time."), "07:00"),
        number(
            "SERVICE_HOURS",
            tr("Drawn lines: hours of service a day"),
            tr("For lines with no last_time."),
            usual.hours,
            24,
            1,
        ),
        number("BUS_SPEED", tr("Drawn lines: speed between stops (km/h)"), untimed, usual.bus_kmh, 500, 1),
        number("DWELL_TIME", tr("Drawn lines: time lost at a stop (seconds)"), untimed, usual.dwell_s, 3600, 0),
        number(
            "STOP_SPACING",
            tr("Drawn lines: stop spacing (m)"),
            tr("For lines that pass no stops."),
            usual.stop_spacing_m,
            100_000,
            0,
            least=10,
        ),
    ]
