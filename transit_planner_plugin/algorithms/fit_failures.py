"""The `fitfailures` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..errors import PlannerError
from ..formats.dates import to_date
from ..text import tr, tr_noop
from ..tools.fit_failures import outputs
from ..tools.fit_failures.settings import AfterFailure, Settings
from . import shared_parameters as shared
from .base import Algorithm, Job
from .mistakes import Form
from .parameters import ANY_GEOMETRY, TABLE, Parameter, advanced, choice, field, layer, words
from .values import Values

if TYPE_CHECKING:
    from ..tools.result import ToolResult


class FitFailures(Algorithm):
    ID = "fitfailures"
    TITLE = tr_noop("Estimate failure rates from an asset register")
    GROUP = shared.DATA_GROUP
    TAGS = tr_noop("failure,Weibull,survival,Kaplan-Meier,asset,register,equipment,ageing,depot")
    HELP = (
        tr_noop("Estimates how equipment fails as it ages, from its installation and failure dates."),
        tr_noop(
            "Include the units that have not failed yet, with an empty failure date. An asset may have several "
            "rows with one id. Dates may be written like 2020/4/1, 20200401, 令和2年4月1日 or R2.4.1."
        ),
        tr_noop(
            "The result is ready for “Spare-part depots over time”. If the register is a table with no geometry, "
            "also choose the layer that shows the assets on the map."
        ),
    )
    OUTPUTS = outputs.OUTPUTS
    FIGURES = outputs.FIGURES

    def inputs(self) -> list[Parameter]:
        return [
            layer(
                "REGISTER",
                tr("Asset register"),
                tr("A table or layer with a row for each unit installed, or for each failure."),
                TABLE,
                optional=False,
            ),
            field(
                "REGISTER_ID_FIELD",
                tr("Asset id field"),
                tr("Rows with one id are one asset. By default a field such as “asset_id” or “管理番号”, if any."),
                "REGISTER",
            ),
            field(
                "INSTALLED_FIELD",
                tr("Installation date field"),
                tr("By default a field such as “installed” or “設置年月日”."),
                "REGISTER",
            ),
            field(
                "FAILED_FIELDS",
                tr("Failure date fields"),
                tr("Empty for a unit that has not failed. By default fields such as “failed” or “故障日”."),
                "REGISTER",
                several=True,
            ),
            words(
                "END_DATE",
                tr("End of the records (such as 2025-03-31)"),
                tr("The day until which failures are known. By default the register's latest date."),
            ),
            layer(
                "ASSETS",
                tr("Assets on the map, if the register has no geometry"),
                tr("The results are joined to these features by their id."),
                ANY_GEOMETRY,
            ),
            field(
                "ASSET_ID_FIELD",
                tr("Id field of the assets on the map"),
                tr("By default the same as in the register."),
                "ASSETS",
            ),
            *advanced(
                field(
                    "REMOVED_FIELD",
                    tr("Removal date field"),
                    tr(
                        "When a unit was taken out of service. By default a field such as “removed” or "
                        "“撤去日”, if any."
                    ),
                    "REGISTER",
                ),
                choice(
                    "AFTER_FAILURE",
                    tr("After a failure"),
                    tr("This decides whether the time since a unit's last failure counts as time without one."),
                    [
                        tr("Judge by the register"),
                        tr("The unit's record ends; a replacement has its own row"),
                        tr("The unit is renewed and stays on record"),
                    ],
                ),
            ),
        ]

    def check(self, form: Form) -> None:
        form.fields_need_layers()
        form.differ("REGISTER_ID_FIELD", "INSTALLED_FIELD", refuse=False)

    def settings(self, values: Values) -> Settings:
        return Settings(
            id_field=values.text("REGISTER_ID_FIELD"),
            installed_field=values.text("INSTALLED_FIELD"),
            failed_fields=values.fields("FAILED_FIELDS"),
            removed_field=values.text("REMOVED_FIELD"),
            end_date=to_date(values.text("END_DATE"), tr("End of the records")),
            after_failure=AfterFailure(values.choice("AFTER_FAILURE")),
            asset_id_field=values.text("ASSET_ID_FIELD"),
        )

    def run_tool(self, settings: Settings, job: Job) -> ToolResult:
        from ..tools.fit_failures.case import Inputs, has_geometry
        from ..tools.fit_failures.run import run

        assets = job.reader.layer("ASSETS")
        register = job.reader.layer("REGISTER") if assets is None else None
        if register is None or not has_geometry(register):
            fields = (settings.id_field, settings.installed_field, settings.removed_field, *settings.failed_fields)
            register = job.reader.table("REGISTER", fields)
        if register is None:
            raise PlannerError(tr("Choose a layer for {name}.", name="REGISTER"))
        return run(Inputs(register, assets), settings, job.record, job.monitor, job.wanted)
