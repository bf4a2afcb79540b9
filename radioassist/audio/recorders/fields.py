"""Single values out of names and tags, which may hold anything."""

from datetime import datetime

MAX_LABEL = 200
FIRST_EPOCH, LAST_EPOCH = 631_152_000, 4_102_444_800  # 1990 and 2100


def label(text: object) -> str | None:
    """One printable line, or None if there is nothing to show."""
    if not isinstance(text, str | int):
        return None
    line = str(text)[:MAX_LABEL]
    if not line.isprintable():
        line = "".join(character if character.isprintable() else " " for character in line)
    return line.strip() or None


def radio_id(text: object) -> str | None:
    """Recorders write 0 or -1 for a radio that did not identify itself."""
    radio = label(text)
    return None if radio in ("0", "-1") else radio


def stamp(text: str) -> datetime | None:
    """Year to minute, second or millisecond, whatever stands between the digits."""
    digits = "".join(filter(str.isdecimal, text[:40]))
    if len(digits) < 12 or not 1990 <= int(digits[:4]) < 2100:
        return None
    month, day, hour, minute, second = (int(digits[at : at + 2] or 0) for at in range(4, 14, 2))
    try:
        return datetime(int(digits[:4]), month, day, hour, minute, second, int(digits[14:20].ljust(6, "0")))
    except ValueError:
        return None
