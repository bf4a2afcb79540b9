"""The first time that each thing happened at an incident, with the transmission that says so."""

from bisect import bisect_right
from dataclasses import dataclass
from operator import attrgetter

from radioassist.reports.chapters import Chapter
from radioassist.traffic import EventKind, Slot, Status, Transmission


@dataclass(frozen=True, slots=True)
class Milestone:
    at: float
    source: Transmission | None = None


def milestone(traffic: list[Transmission], at: float) -> Milestone:
    """A change on the board, dated from the start of the transmission that was on the air then."""
    row = bisect_right(traffic, at, key=attrgetter("start"))
    near = traffic[max(0, row - 8) : row]  # on other channels, later transmissions may have begun meanwhile
    source = next((t for t in near if t.end == at), None) or next((t for t in reversed(near) if at <= t.end), None)
    return Milestone(source.start if source else at, source)


def responses(chapter: Chapter) -> dict[str, dict[Status, Milestone]]:
    """For each unit on the board, when it first had each status."""
    if chapter.incident is None:
        return {}
    traffic = chapter.traffic
    histories = chapter.record.unit_histories(chapter.incident.id)
    found: dict[str, dict[Status, Milestone]] = {call_sign: {} for call_sign in histories}
    for call_sign, history in histories.items():
        for row in history:
            if row.status not in found[call_sign]:
                found[call_sign][row.status] = milestone(traffic, row.at)
    # "On scene and staged" leaves the board at staged, yet it is also the arrival.
    for said in traffic:
        for event in (event for event in said.events if event.kind is EventKind.ARRIVAL):
            for call_sign in event.all(Slot.UNIT) or (said.speaker or "",):
                found.get(call_sign, {}).setdefault(Status.ON_SCENE, Milestone(said.start, said))
    return found


def first_arrival(chapter: Chapter) -> float | None:
    times = (statuses[Status.ON_SCENE].at for statuses in responses(chapter).values() if Status.ON_SCENE in statuses)
    return min(times, default=None)
