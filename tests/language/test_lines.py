"""Model-written, model-labelled lines of traffic: `words | check | check`, one file a subject."""

import re
from pathlib import Path

import pytest

from tests.language.hearing import hear, kinds

FILES = sorted((Path(__file__).parent / "lines").glob("*.txt"))


def holds(check, parse):
    verb, _, wanted = check.partition(" ")
    slot, _, value = wanted.partition("=")
    return {
        "from": parse.speaker == wanted,
        "to": (*parse.addressees, "nobody")[0] == wanted,
        "units": set(parse.units) == set(wanted.split(", ")) - {"none"},
        "has": set(wanted.split()) <= kinds(parse.events),
        "not": not set(wanted.split()) & kinds(parse.events),
        "only": set(wanted.split()) == kinds(parse.events),
        "is": any(value in event.all(slot) for event in parse.events),
    }[verb]


def unpunctuated(words):
    return re.sub(r"[,.?!]", "", words).lower()


@pytest.mark.parametrize("written", [str, unpunctuated], ids=["as written", "unpunctuated"])
@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_each_line_is_read_as_labelled(file, written):
    misread = []
    for line in file.read_text("utf-8").splitlines():
        words, *checks = (part.strip() for part in line.split("|"))
        parse = hear(written(words))
        misread += [(written(words), check) for check in checks if not holds(check, parse)]
    assert misread == []
