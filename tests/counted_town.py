"""Four routes and their riders, saved as offices save them. It needs no QGIS, so `frames` is given the same files."""

import csv
import io

from tests.feed_files import feed
from transit_planner_plugin.formats.xlsx import workbook

RIDERS = {"01": 1200, "02": 345, "C": 67.5, "T": 2500}
HOMES = [(139.001, 35.001), (139.011, 34.999), (139.019, 35.001)]


def timetable(path):
    """The routes 01 and 02 are counted by their ids, and 市内線 and 髙島線 by their names."""
    runs = [(route, hour, way) for route in RIDERS for hour in (7, 8, 12, 17) for way in (0, 1)]
    trips = [f"{route},W,t{n},{way}" for n, (route, _, way) in enumerate(runs)]
    calls = [
        f"t{n},{hour}:{30 * way + 4 * k + n // 8:02}:00,,{stop},{k}"
        for n, (_, hour, way) in enumerate(runs)
        for k, stop in enumerate("321" if way else "123")
    ]
    return feed(
        path,
        routes="route_id,route_short_name,route_type\n01,東ルート,3\n02,西ルート,3\nC,市内線,3\nT,髙島線,3\n",
        trips="\n".join(["route_id,service_id,trip_id,direction_id", *trips]),
        stop_times="\n".join(["trip_id,arrival_time,departure_time,stop_id,stop_sequence", *calls]),
    )


def table(head="路線名 利用者数", routes="01 02 市内線 髙島線", riders="1200 345 67.5 2500", above=(), below=()):
    """Cells are parted by spaces, and ~ is a space within one."""
    rows = [*map(str.split, above), head.split(), *zip(routes.split(), riders.split()), *map(str.split, below)]
    return [[cell.replace("~", " ") for cell in row] for row in rows]


def text(rows, encoding="utf-8", separator=",", **more):
    written = io.StringIO()
    csv.writer(written, delimiter=separator, **more).writerows(rows)
    return written.getvalue().encode(encoding)


FILES = {
    "clean.csv": text(table("route riders")),
    "Shift_JIS.csv": text(table(), "cp932"),
    "EUC-JP.csv": text(table(routes="01 02 市内線 T"), "euc_jp"),
    "BOM and quotes.csv": text(table(), "utf-8-sig", quoting=csv.QUOTE_ALL),
    "UTF-16 and tabs.txt": text(table(), "utf-16", "\t"),
    "UTF-16 with no BOM.csv": text(table(), "utf-16-be"),
    "semicolons.csv": text(table(riders="1.200 345 67,5 2.500"), separator=";"),
    "full width.csv": text(
        table("ＲＯＵＴＥ Ｒｉｄｅｒｓ", "０１ ０２ 市内線 髙島線", "１，２００ ３４５ ６７．５ ２５００"), "cp932"
    ),
    "half width.csv": text(table(routes="東ﾙｰﾄ 西~ルート 市内線~ 髙島線"), "cp932"),
    "thousands.csv": text(table(riders="1,200 345人 67.5 2~500")),
    "zeros lost.csv": text(table(routes="1 2.0 市内線 髙島線")),
    "zeros kept for Excel.csv": text(table(routes='="01" \'02 市内線 髙島線')),
    "title and total.csv": text(
        table(above=["路線別利用者数", ""], below=["", "合計 4,112.5", "資料：交通課"]), "cp932"
    ),
    "unit and title.csv": text(table("路線名 利用者数（人）", above=["令和6年度 単位：人"])),
    "texts.xlsx": workbook([("表１", table(riders="1,200 ３４５ 67.5 2500", above=["路線別利用者数"]))]),
    "numbers.xlsx": workbook([("表１", [["系統", "乗車人員"], *zip([1, 2, "市内線", "髙島線"], RIDERS.values())])]),
    "text called xls.xls": text(table(), "cp932", "\t"),
}
