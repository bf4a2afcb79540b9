"""Reads a text file however its editor saved it."""

import codecs
from pathlib import Path

from radioassist.errors import RadioassistError

MAX_LINE = 10_000  # characters; an hour of speech on one line would be about 50,000

_MARKS = (  # UTF-32's mark begins with UTF-16's, so it goes first
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_text(path: Path, megabytes: int) -> str:
    """The file's text, with plain newlines. Refuses one past `megabytes` without reading the rest."""
    limit = megabytes * 1_000_000
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise RadioassistError(f"{path}: {'a folder, not a file' if path.is_dir() else error.strerror}") from error
    if len(data) > limit:
        raise RadioassistError(f"{path}: larger than the limit of {megabytes} MB")
    return decode_text(data, str(path))


def decode_text(data: bytes, name: str) -> str:
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None) or _unmarked(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        raise RadioassistError(f"{name}: not readable as text at byte {error.start}; save it as UTF-8") from error
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").replace("\xa0", " ").rstrip("\x1a")
    if "\0" in text:
        raise RadioassistError(f"{name}: not a text file")
    for number, line in enumerate(text.split("\n"), 1):
        if len(line) > MAX_LINE:
            raise RadioassistError(f"{name}, line {number}: longer than the limit of {MAX_LINE:,} characters")
    return text


def _unmarked(data: bytes) -> str:
    """English in UTF-16 has a zero in every other byte. What is not UTF-8 either is from an American Windows."""
    head = data[:400]
    for encoding, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if high_bytes.count(0) > 0.8 * len(high_bytes) > 0:
            return encoding
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"
