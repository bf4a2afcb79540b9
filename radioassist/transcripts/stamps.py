"""The many ways to spell a time."""

import re
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, timezone, tzinfo

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = rf"(?:{'|'.join(_MONTHS)})[a-z]*\.?"
_DATE = rf"""(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\ )?
    (?P<date>\d{{4}}[-/.]\d\d?[-/.]\d\d? | \d\d?[-/.]\d\d?[-/.](?:\d{{4}}|\d\d)
           | {_MONTH}\ \d\d?(?:st|nd|rd|th)?,?\ \d{{4}} | \d\d?[-\ ]{_MONTH}[-\ ](?:\d{{4}}|\d\d))"""
_TIME = r"""(?P<time>\d{1,3}:\d\d?(?::\d\d?)?(?:[.,]\d{1,9}(?![\d-]))? | \d\d?\.\d\d\.\d\d(?!\d))(?![\d]|:\d)
    (?:\s?(?P<meridiem>[ap])\.?m\b\.?)? (?:\ ?(?:hrs|hours)\b)?"""
_ZONE = r"(?P<zone>z\b | \ (?:utc|gmt)\b(?![-+]) | (?:\ ?utc|\ )?[-+]\d\d:?\d\d(?![\d:]) | \ [ecmp][sd]t\b)"
_CLOCK = re.compile(rf"(?:{_DATE}(?:t|,?\s+(?:at\ )?))?{_TIME}(?(date){_ZONE}?)", re.I | re.X)
_UNITS = re.compile(r"(?:(\d{1,3})\s?h\s?)?(?:(\d{1,3})\s?m(?:in)?\s?)?(\d{1,6}(?:[.,]\d{1,9})?)\s?s(?:ec)?\b", re.I)
_NUMBER = re.compile(r"\d{1,13}(?:[.,]\d{1,20})?")
_THOUSANDS = re.compile(r"\d{1,3}([,. ])\d{3}(?:\1\d{3})*(?!\1)[.,]\d+")  # with a fraction, so beyond doubt
_US_ZONES = {"e": -5, "c": -6, "m": -7, "p": -8}
_UNIX_TIME = 1e9  # a count of seconds this large is a date


@dataclass(frozen=True, slots=True)
class Stamp:
    seconds: float  # since midnight, or since the start
    date: str | None = None  # as written: the order of day and month is settled for the file as a whole
    zone: tzinfo | None = None
    of_day: bool = False  # certainly a time of day
    two_part: bool = False  # 14:02, which may be minutes and seconds or hours and minutes


def stamp_at(text: str, position: int = 0) -> tuple[Stamp, int] | None:
    """The time written at `position`, and where it ends. Raises ValueError for an impossible one."""
    if match := _CLOCK.match(text, position):
        return _clock(match), match.end()
    if match := _UNITS.match(text, position):
        hours, minutes, seconds = (_number(part or "0") for part in match.groups())
        return Stamp(hours * 3600 + minutes * 60 + seconds), match.end()
    return None


def whole_stamp(text: str) -> Stamp | None:
    """`text` as a time and nothing else. Here a bare number counts, as seconds."""
    text = text.strip(" \t[]()'")
    if grouped := _THOUSANDS.fullmatch(text):
        text = text.replace(grouped[1], "")
    if _NUMBER.fullmatch(text):
        return _counted(_number(text))
    found = stamp_at(text)
    return found[0] if found and found[1] == len(text) else None


def typed_moment(text: str, day_ends: bool = False) -> datetime:
    """A date, with or without a time; month before day. With `day_ends`, a date alone is the midnight after it."""
    day_only = re.fullmatch(_DATE, text.strip(), re.I | re.X)
    stamp = Stamp(86400 * day_ends, day_only["date"]) if day_only else whole_stamp(text)
    if not stamp or not stamp.date:
        raise ValueError(f"{text} is not a date")
    year, month, day, _ = date_parts(stamp.date)
    return datetime(year, month, day, tzinfo=stamp.zone) + timedelta(seconds=stamp.seconds)


def date_parts(date: str) -> tuple[int, int, int, bool]:
    """Year, month, day, and whether month and day could be the other way round."""
    numbers = [int(number) for number in re.findall(r"\d+", date)]
    if name := re.search(r"|".join(_MONTHS), date, re.I):
        return _year(numbers[1]), _MONTHS.index(name[0].lower()) + 1, numbers[0], False
    first, second, third = numbers
    if first > 99:
        return first, second, third, False
    if "." in date:
        return _year(third), second, first, False
    return _year(third), first, second, True


def _year(year: int) -> int:
    return year + 2000 if year < 100 else year


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _counted(seconds: float) -> Stamp:
    if seconds < _UNIX_TIME:
        return Stamp(seconds)
    moment = datetime.fromtimestamp(seconds / 1000 if seconds > _UNIX_TIME * 100 else seconds, UTC)
    midnight = moment.replace(hour=0, minute=0, second=0, microsecond=0)
    return Stamp((moment - midnight).total_seconds(), moment.date().isoformat(), UTC, of_day=True)


def _clock(match: re.Match[str]) -> Stamp:
    parts = [_number(part) for part in match["time"].split(":" if ":" in match["time"] else ".")]
    of_day, two_part = bool(match["date"] or match["meridiem"]), len(parts) == 2
    hours, minutes, seconds = parts if not two_part else [*parts, 0] if of_day else [0, *parts]
    if seconds >= 60 or (minutes >= 60 and (of_day or not two_part)) or (of_day and hours >= 24):
        raise ValueError(f"{match[0]} is not a possible time")
    if match["meridiem"] and hours <= 12:
        hours = hours % 12 + 12 * (match["meridiem"].lower() == "p")
    return Stamp(hours * 3600 + minutes * 60 + seconds, match["date"], _zone(match["zone"]), of_day, two_part)


def _zone(text: str | None) -> tzinfo | None:
    if not text:
        return None
    text = text.strip().lower()
    if offset := re.search(r"([-+])(\d\d):?(\d\d)", text):
        return timezone(int(offset[1] + "1") * timedelta(hours=int(offset[2]), minutes=int(offset[3])))
    if text[0] in _US_ZONES:
        return timezone(timedelta(hours=_US_ZONES[text[0]] + (text[1] == "d")))
    return UTC
