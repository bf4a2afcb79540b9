"""Plain text: one transmission a line, with or without a time in front."""

import re
from collections.abc import Callable

from radioassist.transcripts.rows import Row, on_line
from radioassist.transcripts.stamps import stamp_at, whole_stamp

_OPENING = re.compile(r"(?:[-*•]\s+|\d{1,5}[.)]\s+)?[\[(<\"]?\s*")
_UNTIL = re.compile(r"\s*(?:-->|->|[-\u2013\u2014]|to)\s*")
_CLOSING = re.compile(r"\s*[\])>\"]?[-\u2013\u2014\s:;,|>]*")
_BRACKETED = re.compile(r"\[\s*(\d[^\]a-z]{0,30})\]", re.I)
_LABEL = re.compile(r"([^\s:,][^\s:,]*(?: [^\s:,]+){0,3}):\s+(.+)")
_NOT_SPEECH = re.compile(r"#.*|[\W_]*")  # a comment, a rule, or nothing


def read_plain(text: str, remark: Callable[[str], None]) -> list[Row]:
    lines = text.split("\n")
    rows = [
        _row(number, line.strip()) for number, line in enumerate(lines, 1) if not _NOT_SPEECH.fullmatch(line.strip())
    ]
    title = _title_rows(rows, lines)
    if title:
        remark(f"took {rows[0].text[:40]!r}{' and what follows it' * (title > 1)} as a title, not as traffic")
    rows = [row for row in _rejoined(rows[title:], lines) if row.text]
    _split_speakers(rows)
    return rows


def _row(number: int, line: str) -> Row:
    opening = _OPENING.match(line)
    assert opening
    with on_line(number):
        stamp, end = None, None
        if found := stamp_at(line, opening.end()):
            stamp, position = found
            if (until := _UNTIL.match(line, position)) and (found := stamp_at(line, until.end())):
                end, position = found
        elif bracketed := _BRACKETED.match(line):
            stamp, position = whole_stamp(bracketed[1]), bracketed.end()
            if not stamp:
                raise ValueError(f"{bracketed[0]} is not a time; write it as [00:01:05]")
        else:
            return Row(number, line)
    closing = _CLOSING.match(line, position)
    assert closing
    return Row(number, line[closing.end() :], stamp, end)


def _title_rows(rows: list[Row], lines: list[str]) -> int:
    """Lines above the first time; or, with no times, a first line that alone is set apart from the next."""
    timed = [index for index, row in enumerate(rows) if row.stamp]
    if timed and timed[0] <= max(5, len(timed)):
        return timed[0]
    if len(rows) < 3:
        return 0
    set_apart = rows[1].line > rows[0].line + 1 and not lines[rows[0].line].startswith("#")
    return int(set_apart and rows[-1].line - rows[1].line == len(rows) - 2)


def _rejoined(rows: list[Row], lines: list[str]) -> list[Row]:
    """Puts back together a timed line that an editor wrapped, or whose time stands on a line of its own."""
    joined: list[Row] = []
    for row in rows:
        last = joined[-1] if joined else None
        runs_on = lines[row.line - 1][0].isspace() or row.text[:1].islower()
        if last and last.stamp and not row.stamp and (runs_on or not last.text):
            last.text = f"{last.text} {row.text}".strip()
        else:
            joined.append(row)
    return joined


def _split_speakers(rows: list[Row]) -> None:
    """ "Engine 4: ..." names the speaker only in a file that does so on nearly every line."""
    labelled = [(row, label) for row in rows if (label := _LABEL.fullmatch(row.text))]
    if len(labelled) >= max(2, 0.8 * len(rows)):
        for row, label in labelled:
            row.speaker, row.text = label.groups()
