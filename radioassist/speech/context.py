"""What the incident knows, used to mend the spelling of a doubtful reading and never its meaning."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher

from radioassist.speech.sounds import bare, figures, likeness
from radioassist.traffic import Context

_NEARLY = 0.7
# A read-back stands or falls by these, so the order that it answers must not put one in or take one out.
_DECISIVE = re.compile(
    r"alpha|adam|bravo|baker|charlie|delta|david|[abcd]|(north|south|east|west)\w*|front|rear|back|left|right"
    r"|first|second|third|\w+th|\d+(st|nd|rd)|basement|attic|roof|(up|down)(stairs)?|(in|out)(side)?|(in|ex)terior"
    r"|offensive|defensive|primary|secondary|no|not|\w+nt|negative|affirmative|par|mayday"
)


def worth_trying(text: str, context: Context, known: Iterable[str]) -> bool:
    """Whether some of the words sound nearly, but not quite, like a name or a word of the open order."""
    said = text.split()
    wanted = {word for phrase in (*context.units, *context.places, context.order) for word in phrase.split()}
    wanted = {word for word in map(bare, wanted) if len(word) > 3 and not _decisive(word)}
    wanted -= {*known, *map(bare, said)}
    heard = [" ".join(said[at : at + size]) for size in (1, 2) for at in range(len(said))]
    return any(likeness(word, phrase) >= _NEARLY for word in wanted for phrase in heard)


def mended(text: str, primed: str, context: Context) -> str:
    """`text`, with those words of a reading primed with the context that come from it and sound nearly the same."""
    expected = {bare(word) for phrase in (*context.units, *context.places, context.order) for word in phrase.split()}
    ours, theirs = text.split(), primed.split()
    matcher = SequenceMatcher(None, [*map(bare, ours)], [*map(bare, theirs)], autojunk=False)
    kept: list[str] = []
    for change, start, stop, their_start, their_stop in matcher.get_opcodes():
        span, rival = ours[start:stop], theirs[their_start:their_stop]
        better = (
            change == "replace"
            and set(map(bare, rival)) <= expected
            and not any(_decisive(bare(word)) for word in (*span, *rival))
            and likeness(" ".join(span), " ".join(rival)) >= _NEARLY
        )
        kept += rival if better else span
    return " ".join(kept)


def _decisive(word: str) -> bool:
    return bool(figures(word) or _DECISIVE.fullmatch(word))
