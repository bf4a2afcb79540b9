"""A spreadsheet's CSV, with a row of headings or without."""

from radioassist.spreadsheet import Table, headed, rows, separators
from radioassist.transcripts.rows import BadLine, Row, on_line
from radioassist.transcripts.stamps import Stamp, whole_stamp

_COLUMNS = {  # for each, the best heading first
    "text": "text transcript transcription message words traffic content said transmission",
    "time": "time timestamp datetime starttime start begin elapsed offset seconds when",
    "elapsed": "start starttime begin elapsed offset seconds",
    "end": "end endtime stop",
    "date": "date day",
    "speaker": "speaker from unit callsign who",
    "channel": "channel talkgroup",
    "radio": "radio radioid",
}


def read_table(text: str, *, named_as_one: bool) -> list[Row] | None:
    """None if this is not a table after all."""
    found = headed(text, _COLUMNS, "text")
    if found and (named_as_one or len(found[0]) > 1):
        columns, width, body = found
        return _rows([(line, _fitted(line, cells, width, columns["text"])) for line, cells in body], columns)
    return _headless(list(rows(text, separators(text)[0]))) if named_as_one else None


def _fitted(line: int, cells: list[str], width: int, text: int) -> list[str]:
    """Words with unquoted commas spill into further cells, which is harmless only in the last column."""
    if not any(cells[width:]):
        return cells
    if text != width - 1:
        raise BadLine(line, f"{len(cells)} cells under {width} headings; put quotes round words that have commas")
    return [*cells[:text], ", ".join(filter(None, cells[text:]))]


def _headless(table: Table) -> list[Row] | None:
    """A time and the words; or a time, the speaker and the words."""
    body = [(line, cells) for line, cells in table if len(list(filter(None, cells))) > 1]
    if not body or len(body) < len(table) - 3:
        return None
    line, first = body[0]
    with on_line(line):
        timed = whole_stamp(first[0])
    if timed and len(first) <= 3 and all(len(cells) == len(first) for _, cells in body):
        return _rows(body, {"time": 0, "text": 1} if len(first) == 2 else {"time": 0, "speaker": 1, "text": 2})
    if any(cell.lower() in _COLUMNS["time"].split() for cell in first):
        raise BadLine(line, f"no column of words among {', '.join(first)[:80]}; head it 'text'")
    return None


def _rows(body: Table, columns: dict[str, int]) -> list[Row]:
    named = [(line, {name: cells[at] for name, at in columns.items() if at < len(cells)}) for line, cells in body]
    named = [(line, cells) for line, cells in named if cells.get("text")]
    time = "time" if any(cells.get("time") for _, cells in named) else "elapsed"
    return [
        Row(
            line,
            " ".join(cells["text"].split()),
            _stamp(line, cells.get(time), cells.get("date")),
            _stamp(line, cells.get("end"), None) if columns.get(time) == columns.get("elapsed") else None,
            *(cells.get(name) or None for name in ("speaker", "channel", "radio")),
        )
        for line, cells in named
    ]


def _stamp(line: int, time: str | None, date: str | None) -> Stamp | None:
    written = [f"{date} {time}", time] if date and time else [time or date]
    if not written[0]:
        return None
    with on_line(line):
        stamp = next(filter(None, (whole_stamp(spelling) for spelling in written if spelling)), None)
    if not stamp:
        raise BadLine(line, f"{written[-1]!r} is not a time; write it as 00:01:05 or 2026-03-01 14:02:05")
    return stamp
