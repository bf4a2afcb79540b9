"""The words that Whisper is told came just before a clip, which set its vocabulary. Its own name for them is a prompt.

Whatever is in a primer is heard more readily, said or not. So this one names no side, floor, task or strategy, which a
read-back must get right unaided, and it ends in talk: ending on the roster invites Whisper to carry on the list.
"""

import re
from collections.abc import Callable, Iterable, Sequence, Sized
from dataclasses import dataclass

from radioassist.speech.sounds import bare

_UNIT_TOKENS, _PLACE_TOKENS = 56, 28  # every token is paid for on every clip
_APPARATUS = ("Engine", "Ladder", "Battalion")
_TALK = (
    "Fire traffic. 10-4, thank you. Command to {0}, go ahead. {0} copies, on scene with PAR. Copy that, we're en route."
)
_TOO_COMMON = frozenset({"you", "to", "go", "that", "on", "with", "were", "the", "and", "of"})


@dataclass(frozen=True, slots=True)
class Primer:
    text: str
    names: frozenset[str]  # the bare words of its call signs and places
    words: frozenset[str]  # all its bare words that are worth suspecting


def primer_for(
    units: Sequence[str], places: Sequence[str], dispatch: Sequence[str], tokens: Callable[[str], Sized]
) -> Primer:
    listed = _fitting(units, _UNIT_TOKENS, tokens)
    if len(listed) < len(set(units)):  # part of a roster would pull the other units' numbers towards its own
        listed = _fitting(_kinds(units), _UNIT_TOKENS, tokens)
    names = ", ".join([*_fitting(places, _PLACE_TOKENS, tokens), *(listed or _APPARATUS)])
    text = f"{names}. {_TALK.format(dispatch[0] if dispatch else 'Dispatch')}".replace("<|", "")
    return Primer(text, _suspects(names), _suspects(text))


def _kinds(units: Iterable[str]) -> list[str]:
    return [kind for unit in units if (kind := re.sub(r"[\d -]+$", "", unit))]


def _fitting(names: Iterable[str], room: int, tokens: Callable[[str], Sized]) -> list[str]:
    kept = []
    for name in dict.fromkeys(names):
        room -= len(tokens(name)) + 1
        if room < 0:
            break
        kept.append(name)
    return kept


def _suspects(text: str) -> frozenset[str]:
    return frozenset(map(bare, text.split())) - _TOO_COMMON
