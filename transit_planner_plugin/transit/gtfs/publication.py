"""Who publishes a feed, and on which days it runs. Loaded when QGIS starts, so it imports no NumPy."""

from __future__ import annotations

import datetime
import re
import unicodedata

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.parameters import words

_HOST = re.compile(r"https?://([a-z0-9]([a-z0-9-]*[a-z0-9])?\.)+[a-z][a-z0-9-]+(:\d{1,5})?(?=[/?#]|$)", re.IGNORECASE)


@dataclass(frozen=True)
class Days:
    """`weekdays` count from Monday as 0. `first` and `last` are included."""

    first: datetime.date
    last: datetime.date
    weekdays: tuple[int, ...] = tuple(range(7))
    closed: tuple[datetime.date, ...] = ()

    def __post_init__(self) -> None:
        if not 0 <= (self.last - self.first).days <= 36_525:
            raise PlannerError(tr("The last day of service must not be before the first, nor 100 years after it."))
        if self.count() == 0:
            raise PlannerError(tr("The buses would run on no day. Check the dates and the days of the week."))

    def exceptions(self) -> list[datetime.date]:
        """The closed days on which the buses would otherwise run."""
        return sorted({d for d in self.closed if self.first <= d <= self.last and d.weekday() in self.weekdays})

    def count(self) -> int:
        span = range(self.first.toordinal(), self.last.toordinal() + 1)
        return sum((day - 1) % 7 in self.weekdays for day in span) - len(self.exceptions())


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).strip()


def web_address(text: str) -> str:
    """An address as typed, with https:// if it has no scheme, and with Japanese in its path escaped."""
    from urllib.parse import quote

    if not (address := _plain(text)):
        return ""
    address = address if "://" in address else f"https://{address}"
    if not _HOST.match(address):
        raise PlannerError(tr("“{value}” is not a web address. Write it like https://www.example.jp/bus.", value=text))
    return quote(address, safe="%/:?#&=+,;@!$'()*")


def timezone_name(text: str) -> str:
    """Windows may have no list of time zones. Then only the form of the name is checked."""
    import zoneinfo

    if not (name := _plain(text)):
        return ""
    known = {zone.lower(): zone for zone in zoneinfo.available_timezones()}
    if name.lower() in known or (not known and re.fullmatch(r"UTC|[A-Z]\w+(/[A-Z][\w+-]+)+", name, re.ASCII)):
        return known.get(name.lower(), name)
    raise PlannerError(tr("“{value}” is not a time zone. Write it like Asia/Tokyo.", value=text))


def language_code(text: str) -> str:
    if not re.fullmatch(r"([A-Za-z]{2,3}(-[A-Za-z0-9]{2,8})*)?", _plain(text)):
        raise PlannerError(tr("“{value}” is not a language code. Write it like ja or en.", value=text))
    language, dash, rest = _plain(text).partition("-")
    return language.lower() + dash + rest


def currency_code(text: str) -> str:
    code = _plain(text).upper()
    code = "JPY" if code in ("円", "¥", "YEN") else code
    if not re.fullmatch("([A-Z]{3})?", code):
        raise PlannerError(tr("“{value}” is not a currency code. Write it like JPY or EUR.", value=text))
    return code


def corporate_number(text: str) -> str:
    """A Japanese corporate number: a check digit and 12 more, perhaps with a branch number such as _1."""
    digits = re.sub(r"[\s-]", "", _plain(text))
    if digits and not (
        re.fullmatch(r"\d{13}(_\d+)?", digits, re.ASCII)
        and int(digits[0]) == 9 - sum(int(digit) * (2 - n % 2) for n, digit in enumerate(digits[1:13])) % 9
    ):
        raise PlannerError(tr("“{value}” is not a corporate number. Check its 13 digits.", value=text))
    return digits


@dataclass(frozen=True)
class Agency:
    """The operator, which is also the feed's publisher. `reading` is its name in kana."""

    name: str = words("AGENCY_NAME", "Operator's name", "As passengers know it. Needed for publishing.")
    url: str = words(
        "AGENCY_URL",
        "Operator's web address",
        "A page about the buses. Needed for publishing.",
        parse=web_address,
        empty="",
    )
    timezone: str = words(
        "TIMEZONE",
        "Time zone",
        "Such as Europe/Paris. In Japan it is Asia/Tokyo by default.",
        parse=timezone_name,
        empty="",
    )
    language: str = words(
        "LANGUAGE",
        "Language of the names",
        "A code. By default ja in Japan, and en elsewhere.",
        parse=language_code,
        empty="",
    )
    corporate_number: str = words(
        "CORPORATE_NUMBER",
        "Operator's corporate number",
        "Japan's 13 digits. It is the operator's id.",
        parse=corporate_number,
        empty="",
    )
    reading: str = words("AGENCY_READING", "Operator's name in kana", "For GTFS-JP.")
