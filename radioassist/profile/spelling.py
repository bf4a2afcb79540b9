"""Values as people type them."""

import re
from string import capwords

_DURATION = re.compile(r"(\d+(?:[.,]\d+)?)\s*(s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?)?", re.I)
_SECONDS = {"s": 1, "m": 60, "h": 3600}


def tidy(text: str) -> str:
    """Without the curly quotes of a word processor or the doubled spaces of a typist."""
    return " ".join(text.strip().strip("\u201c\u201d\u2018\u2019").split())


def name(text: str) -> str:
    """OAK STREET and oak street are Oak Street. RA 106 and McLean Road stay as they are."""
    text = re.sub(r"^(\d+)\.0+$", r"\1", tidy(text))  # a spreadsheet's 3610.0
    return capwords(text) if (text.isupper() or text.islower()) and re.search(r"[^\W\d]{4}", text) else text


def key(text: str) -> str:
    return re.sub(r"[\s-]+", "_", tidy(text).lower())


def seconds(text: str) -> float | str:
    """From 90, 90 s, 1.5 min or 1:30. What is none of these comes back as it was, for validation to refuse."""
    if clock := re.fullmatch(r"(\d{1,4}):([0-5]\d)", text):
        return int(clock[1]) * 60 + int(clock[2])
    if duration := _DURATION.fullmatch(re.sub(r"(?<=\d),(?=\d{3}\b)", "", text)):
        return float(duration[1].replace(",", ".")) * _SECONDS[(duration[2] or "s")[0].lower()]
    return text
