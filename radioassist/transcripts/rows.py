"""A transcript's line as its file has it, before the times are worked out."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from radioassist.transcripts.stamps import Stamp


@dataclass(slots=True)
class Row:
    line: int
    text: str
    stamp: Stamp | None = None
    end: Stamp | None = None
    speaker: str | None = None
    channel: str | None = None
    radio: str | None = None


class BadLine(Exception):
    def __init__(self, line: int, cause: str) -> None:
        super().__init__(f"line {line}: {cause}")


@contextmanager
def on_line(line: int) -> Iterator[None]:
    try:
        yield
    except (ValueError, OverflowError) as error:
        raise BadLine(line, str(error)) from error
