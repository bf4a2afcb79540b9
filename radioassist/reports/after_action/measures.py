"""How well the radio was worked: answers to messages, and the load on each channel."""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate
from statistics import median

from radioassist.reports import phrases
from radioassist.traffic import EventKind, Loop, Record, Transmission

MINUTE = 60.0


@dataclass(frozen=True, slots=True)
class Answers:
    """What became of some messages that were owed an answer."""

    waits: tuple[float, ...]  # for each one answered, from its end to the start of the answer
    late: int  # of those, how many were answered after their time had run out
    unanswered: int

    @property
    def answered(self) -> int:
        return len(self.waits)

    @property
    def owed(self) -> int:
        return self.answered + self.unanswered

    @property
    def share(self) -> float | None:
        return self.answered / self.owed if self.owed else None

    @property
    def typical(self) -> float | None:
        return median(self.waits) if self.waits else None

    @property
    def longest(self) -> float | None:
        return max(self.waits, default=None)


def answers(loops: Iterable[Loop], record: Record, end: float) -> Answers:
    """A message is left out if it was overtaken, or the log ended, while it still had time to be answered."""
    waits, late, unanswered = [], 0, 0
    for loop in loops:
        if loop.answer is None:
            unanswered += loop.due <= (end if loop.closed is None else loop.closed)
            continue
        answer = record.transmission(loop.answer)
        came = answer.start if answer else loop.closed or loop.opened
        waits.append(max(0.0, came - loop.opened))
        late += came > loop.due
    return Answers(tuple(waits), late, unanswered)


def answers_by_kind(record: Record, end: float) -> dict[str, Answers]:
    kinds: dict[str, list[Loop]] = {"Orders": [], "Calls": [], "Reports and requests": []}
    names = {EventKind.ASSIGNMENT: "Orders", EventKind.CALL: "Calls"}
    for loop in record.loops:
        kinds[names.get(loop.kind, "Reports and requests")].append(loop)
    return {name: answers(loops, record, end) for name, loops in kinds.items()}


def answers_by_party(record: Record, end: float) -> dict[str, Answers]:
    parties = defaultdict(list)
    for loop in record.loops:
        parties[loop.owed_by].append(loop)
    return {party: answers(loops, record, end) for party, loops in parties.items()}


class AirTime:
    """When somebody was transmitting. Overlapping transmissions count once."""

    def __init__(self, traffic: Sequence[Transmission]) -> None:
        self.transmissions = len(traffic)
        self._starts: list[float] = []
        self._lengths: list[float] = []
        reached = -math.inf
        for start, end in sorted((said.start, said.end) for said in traffic):
            if end > reached:
                self._starts.append(max(start, reached))
                self._lengths.append(end - self._starts[-1])
                reached = end
        self._before = [0.0, *accumulate(self._lengths)]

    @property
    def seconds(self) -> float:
        return self._before[-1]

    def share(self, start: float, end: float) -> float:
        return (self._until(end) - self._until(start)) / (end - start) if end > start else 0.0

    def busiest_minute(self) -> tuple[float, float]:
        """Its start, and its share on the air."""
        minutes = ((start, self.share(start, start + MINUTE)) for start in self._starts)
        return max(minutes, key=lambda minute: round(minute[1], 6), default=(0.0, 0.0))

    def _until(self, at: float) -> float:
        row = bisect_right(self._starts, at) - 1
        return self._before[row] + min(at - self._starts[row], self._lengths[row]) if row >= 0 else 0.0


def air_time_by_channel(traffic: Iterable[Transmission]) -> dict[str, AirTime]:
    channels = defaultdict(list)
    for said in traffic:
        channels[phrases.channel(said) or "Radio"].append(said)
    return {name: AirTime(lines) for name, lines in channels.items()}
