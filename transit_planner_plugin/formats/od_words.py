"""The words by which OD tables name their columns and their totals."""

from __future__ import annotations

import re
from typing import Any

from ..core.table import fold
from .ids import id_text

# stopid_geton, stopid_getoff and count are the layout of MLIT's LINKS Mobilys;
# h_geocode, w_geocode and S000 that of the US Census Bureau's LODES.
ORIGIN_FIELDS = (
    "origin_id",
    "origin",
    "from_id",
    "from",
    "stopid_geton",
    "h_geocode",
    "発",
    "出発地",
    "発地",
    "発駅",
    "乗車駅",
    "乗車停留所",
    "乗車バス停",
    "発ゾーン",
)
DESTINATION_FIELDS = (
    "destination_id",
    "destination",
    "to_id",
    "to",
    "stopid_getoff",
    "w_geocode",
    "着",
    "到着地",
    "目的地",
    "着地",
    "着駅",
    "降車駅",
    "降車停留所",
    "降車バス停",
    "着ゾーン",
)
FLOW_FIELDS = (
    "flow",
    "trips",
    "volume",
    "count",
    "passengers",
    "人数",
    "人員",
    "トリップ数",
    "交通量",
    "利用者数",
    "S000",
)
_TOTAL = re.compile(r"(grand|sub|row|column)?totals?|sum|計|総数|.*(合計|総計|小計)|(乗車|降車|発生|集中)計")
_ALL = re.compile(r"全(目的|手段|交通手段|機関|モード|年齢|時間帯|体)?|終日|男女計|(目的|手段)計|all(purposes|modes)?")
_AROUND_LABELS = "()[]【】:"


def unnumbered(value: Any) -> str:
    """A label without the number that e-Stat puts before it: 3_合計 gives 合計."""
    return re.sub(r"^\d+[_:.]", "", fold(id_text(value))).strip(_AROUND_LABELS)


def names_a_total(value: Any) -> bool:
    return bool(_TOTAL.fullmatch(unnumbered(value)))


def names_all_kinds(value: Any) -> bool:
    """In a column of purposes or modes: 計, 全目的 or “All”."""
    return names_a_total(value) or bool(_ALL.fullmatch(unnumbered(value)))


def may_name_a_total(value: Any) -> bool:
    """市内計 or “North total”, but also a place whose name happens to end so."""
    return fold(id_text(value)).strip(_AROUND_LABELS).endswith(("計", "total", "totals"))
