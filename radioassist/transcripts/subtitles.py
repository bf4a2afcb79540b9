"""SRT and WebVTT."""

import html
import re

from radioassist.transcripts.rows import BadLine, Row, on_line
from radioassist.transcripts.stamps import whole_stamp

_CUE = re.compile(r"^[ \t]*(\d[\d:.,]*)[ \t]*-+>[ \t]*(\d[\d:.,]*)(?:[ \t]+\w+:\S+)*[ \t]*$", re.M)
_VOICE = re.compile(r"<v(?:\.[\w.]+)? ([^<>]+)>")
_STYLING = re.compile(r"</?(?:[biuvc]|font|lang|ruby|rt)(?:[ .][^<>]*)?>|<\d[\d:.]*>|\{\\[^{}]*\}", re.I)
_ASIDE = re.compile(r"(?:NOTE|STYLE|REGION)\b")


def is_subtitles(text: str) -> bool:
    return bool(_CUE.search(text, 0, 20_000))


def read_subtitles(text: str) -> list[Row]:
    lines = [line.strip() for line in text.split("\n")]
    cues = [index for index, line in enumerate(lines) if "-->" in line or _CUE.fullmatch(line)]
    rows = [
        _cue(index + 1, lines[index], lines[index + 1 : end])
        for index, end in zip(cues, [*cues[1:], None], strict=True)
    ]
    return [row for row in rows if row.text]


def _cue(number: int, timing: str, below: list[str]) -> Row:
    times = _CUE.fullmatch(timing)
    with on_line(number):
        start, end = (whole_stamp(times[1]), whole_stamp(times[2])) if times else (None, None)
    if not start or not end:
        raise BadLine(number, f"{timing[:60]!r} is not a cue's times; write 00:01:05,000 --> 00:01:08,000")
    said = " ".join(_spoken(below))
    voice = _VOICE.search(said)
    words = " ".join(html.unescape(_STYLING.sub("", said)).split())
    return Row(number, words, start, end, speaker=voice[1].strip() if voice else None)


def _spoken(below: list[str]) -> list[str]:
    """The lines between two cues' times, less any comment and the next cue's number or name."""
    blocks = [block.split("\n") for block in re.split(r"\n{2,}", "\n".join(below).strip("\n"))]
    runs_into_next_cue = bool(below and below[-1])
    last = blocks[-1]
    if last[-1].isdecimal() and (len(blocks) > 1 or runs_into_next_cue) and len(below) > 1:
        last.pop()
    elif runs_into_next_cue and len(blocks) > 1:
        blocks.pop()
    return [line for block in blocks if block and not _ASIDE.match(block[0]) for line in block]
