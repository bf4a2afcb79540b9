"""Feeds a log's entries to the incident model: one as it comes, or all again after a correction."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import accumulate

from radioassist.incident import Fireground
from radioassist.journal import Entry
from radioassist.language import read_call_sign
from radioassist.profile import Profile
from radioassist.traffic import Correction, Fact, Heard, Note, Origin, Reading, Settle, Snooze, Typed, Undo


def feed(fireground: Fireground, entry: Entry, corrections: Sequence[Entry] = ()) -> None:
    fireground.advance(entry.clock)
    match entry.item:
        case Heard() | Typed():
            _hear(fireground, entry, corrections)
        case Correction() | Undo():
            pass  # These change other entries, and so take effect only in a replay.
        case action:
            fireground.act(action)


def replay(entries: Iterable[Entry], profile: Profile) -> Fireground:
    standing = without_undone(entries)
    corrections: dict[int | None, list[Entry]] = {}
    for entry in standing:
        if isinstance(entry.item, Correction):
            corrections.setdefault(entry.item.transmission, []).append(entry)
    fireground = Fireground(profile, read_call_sign)
    for entry in _in_order(standing):
        feed(fireground, entry, corrections.get(transmission_of(entry), ()))
    return fireground


def without_undone(entries: Iterable[Entry]) -> list[Entry]:
    standing: dict[int, Entry] = {}
    undoable: list[int] = []
    for position, entry in enumerate(entries):
        if not isinstance(entry.item, Undo):
            standing[position] = entry
            if by_operator(entry):
                undoable.append(position)
        elif undoable:
            del standing[undoable.pop()]
    return list(standing.values())


def by_operator(entry: Entry) -> bool:
    item = entry.item
    return isinstance(item, Correction | Typed | Settle | Snooze) or (isinstance(item, Note) and item.by_operator)


def transmission_of(entry: Entry) -> int | None:
    """The id of the transmission that this entry adds, if it adds one."""
    match entry.item:
        case Heard(id=number) | Typed(transmission=number):
            return number
    return None


def difference(old: Sequence[Fact], new: Sequence[Fact]) -> tuple[int, Sequence[Fact], Sequence[Fact]]:
    """Where the two first differ, and the stretch of each from there until they agree to the end."""
    shorter = min(len(old), len(new))
    start = next((n for n in range(shorter) if old[n] != new[n]), shorter)
    tail = next((n for n in range(shorter - start) if old[-1 - n] != new[-1 - n]), shorter - start)
    return start, old[start : len(old) - tail], new[start : len(new) - tail]


def _in_order(entries: Sequence[Entry]) -> list[Entry]:
    """As they came, but with each backdated one before the first that came after its moment."""
    timely = [entry for entry in entries if not entry.backdated]
    reached = list(accumulate((_moment(entry) for entry in timely), max))
    places = [((position, 1, 0.0), entry) for position, entry in enumerate(timely)]
    places += [((bisect_right(reached, e.clock), 0, e.clock), e) for e in entries if e.backdated]
    return [entry for _, entry in sorted(places, key=lambda place: place[0])]


def _moment(entry: Entry) -> float:
    return max(entry.clock, entry.item.start) if isinstance(entry.item, Heard) else entry.clock


def _hear(fireground: Fireground, entry: Entry, corrections: Sequence[Entry]) -> None:
    heard = _typed(entry.item) if isinstance(entry.item, Typed) else entry.item
    assert isinstance(heard, Heard)
    first, parse, speaker, original = heard.reading, entry.parse, None, None
    for correction in corrections:
        assert isinstance(correction.item, Correction)
        speaker = correction.item.speaker or speaker
        if correction.item.text is not None:
            heard = replace(heard, reading=Reading(correction.item.text, raw=first.raw or first.text))
            parse, original = correction.parse, first.text
    assert parse
    fireground.hear(heard, parse, speaker=speaker, original=original)


def _typed(typed: Typed) -> Heard:
    origin = Origin("operator", time=typed.time, channel=typed.channel)
    return Heard(typed.transmission, typed.at, typed.at, origin, Reading(typed.text), typed=True)
