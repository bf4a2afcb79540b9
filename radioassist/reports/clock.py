"""Times for reports. The time of day shows only where it is known; elsewhere it is time into the log, as "+12:05"."""

from bisect import bisect_right
from datetime import datetime
from operator import attrgetter

from radioassist.traffic import Record
from radioassist.traffic.wording import elapsed


def known_time(record: Record, at: float) -> datetime | None:
    """The clock at `at`, unless the recording then had none or only a guess."""
    lines = record.transmissions
    if not lines:
        return None
    row = max(0, bisect_right(lines, at, key=attrgetter("start")) - 1)
    while row and lines[row].heard.typed:  # a typed line knows no more than the recording around it
        row -= 1
    heard = lines[row].heard
    if heard.origin.time_guessed or (heard.origin.time is None and not heard.typed):
        return None
    return record.clock(at)


def stamp(record: Record, at: float) -> str:
    time = known_time(record, at)
    return f"{time:%H:%M:%S}" if time else f"+{elapsed(at)}"


def dated_stamp(record: Record, at: float) -> str:
    time = known_time(record, at)
    return f"{time:%Y-%m-%d %H:%M:%S}" if time else f"+{elapsed(at)}"
