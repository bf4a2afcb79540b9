"""Rough measures of how written words sound: enough to tell a mishearing from an invention."""

import re

from rapidfuzz.distance import Indel

_ONES = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
_SMALL = (*_ONES.split(), "seventeen", "eighteen", "nineteen")
_TENS = ("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_NUMBERS = {word: str(number) for number, word in enumerate(_SMALL)} | {
    word: str(number * 10) for number, word in enumerate(_TENS, 2)
}
_SPELLINGS = (
    (r"(?<=[^aeiou ])e\b|gh|(?<=[a-z])'", ""),
    (r"t?ch|sh|th|ph|c(?=[eiy])|g(?=[eiy])|[xzjfv]", "s"),
    (r"[aeiouy]+w?", "a"),
    (r"[bp]", "p"),
    (r"[dt]", "t"),
    (r"[cgkq]", "k"),
    (r"[mn]", "n"),
    (r"[lrw]", "r"),
    (r"[h ]", ""),
    (r"(.)\1+", r"\1"),
)


def bare(word: str) -> str:
    """Without case or punctuation, and in figures if it is a number."""
    letters = re.sub(r"[\W_]", "", word.lower())
    return _NUMBERS.get(letters, letters)


def figures(text: str) -> str:
    """All its numbers run together, since "36-10", "3610" and "3 6 ten" are one call sign."""
    return re.sub(r"\D", "", "".join(map(bare, re.split(r"[\s-]", text))))


def spoken(text: str) -> str:
    """In lower-case letters, with numbers read in pairs as crews do."""
    paired = re.sub(r"\d\d?(?=(?:\d\d)*(?!\d))", lambda number: f" {_said(int(number[0]))} ", text.lower())
    return " ".join(re.findall(r"[a-z']+", paired))


def likeness(one: str, other: str) -> float:
    """From 0 to 1: half by spelling, half by the broad classes of sound that survive a radio."""
    one, other = (spoken(re.sub(r"(?<=\d)[-, ]+(?=\d)", "", text)) for text in (one, other))
    by_spelling = Indel.normalized_similarity(one.replace(" ", ""), other.replace(" ", ""))
    return (by_spelling + Indel.normalized_similarity(_outline(one), _outline(other))) / 2


def syllables(text: str) -> int:
    words = (re.sub(r"(?<=[^aeioul])e$", "", word) for word in spoken(text).split())
    return sum(max(len(re.findall(r"[aeiouy]+", word)), 1) for word in words)


def _said(number: int) -> str:
    tens, ones = divmod(number, 10)
    return _SMALL[number] if number < 20 else f"{_TENS[tens - 2]} {_SMALL[ones] if ones else ''}"


def _outline(words: str) -> str:
    for spelling, sound in _SPELLINGS:
        words = re.sub(spelling, sound, words)
    return words
