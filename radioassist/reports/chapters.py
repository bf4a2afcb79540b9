"""A log divided by incident, for the reports that give each one its own pages."""

from collections import defaultdict
from dataclasses import dataclass

from radioassist.traffic import Fact, Incident, Loop, Prompt, Record, Transmission, Unit


@dataclass(frozen=True, slots=True)
class Chapter:
    """One incident's part of a log or, with no incident, the traffic that belongs to none."""

    record: Record
    incident: Incident | None = None

    @property
    def traffic(self) -> list[Transmission]:
        """The incident's own transmissions, in time order."""
        number = self.incident and self.incident.id
        return sorted((t for t in self.record.transmissions if t.incident == number), key=lambda t: t.start)

    @property
    def units(self) -> tuple[Unit, ...]:
        board = self.incident and self.record.board(self.incident.id)
        return board.units if board else ()

    @property
    def span(self) -> tuple[float, float]:
        """From the first to the last thing that happened."""
        moments = [at for t in self.traffic for at in (t.start, t.end)]
        if head := self.incident:
            moments += [head.opened, head.closed or head.opened]
            moments += [prompt.opened for prompt in self.record.prompts if prompt.incident == head.id]
        return min(moments, default=0.0), max(moments, default=0.0)


def chapters(record: Record) -> list[Chapter]:
    """At least one. A log with a single incident stays whole, stray traffic and all."""
    incidents = record.incidents
    if len(incidents) < 2:
        return [Chapter(record, next(iter(incidents), None))]
    # Sorting the facts once keeps a year of incidents from costing a pass over the whole log each.
    piles: dict[int | None, list[Fact]] = defaultdict(list)
    for fact in list(record.facts):
        piles[_owner(fact, record)].append(fact)
    rest = Record(piles[None])
    shared: list[Fact] = [*rest.notes, *(prompt for prompt in rest.prompts if prompt.transmission is None)]
    found = [Chapter(Record(piles[head.id] + shared).only(head.id), head) for head in incidents]
    placed = {id(fact) for chapter in found for fact in chapter.record.facts}
    rest = Record(fact for fact in [*rest.transmissions, *rest.prompts, *rest.notes] if id(fact) not in placed)
    return [*found, Chapter(rest)] if rest.facts else found


def incident_chapters(record: Record) -> list[Chapter]:
    """Without the traffic that belongs to no incident, unless that is all there is."""
    found = chapters(record)
    return [chapter for chapter in found if chapter.incident] or found


def _owner(fact: Fact, record: Record) -> int | None:
    match fact:
        case Incident():
            return fact.id
        case (
            Transmission(id=number)
            | Prompt(incident=None, transmission=int() as number)
            | Loop(incident=None, transmission=number)
        ):
            latest = record.transmission(number)
            return latest.incident if latest else None
    return fact.incident
