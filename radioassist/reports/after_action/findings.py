"""What the report says about one chapter of the log."""

from radioassist.reports import phrases
from radioassist.reports.after_action import measures
from radioassist.reports.after_action.picture import Picture
from radioassist.reports.chapters import Chapter
from radioassist.reports.clock import known_time, stamp
from radioassist.reports.history import changes, entries
from radioassist.reports.milestones import first_arrival, responses
from radioassist.traffic import EventKind, Severity


class Findings:
    def __init__(self, chapter: Chapter, log_end: float) -> None:
        self.record = record = chapter.record
        self.incident = incident = chapter.incident
        self.anchor = f"incident-{incident.id}" if incident else "traffic"
        self.start, self.end = chapter.span
        self.began = known_time(record, self.start)
        self.traffic = traffic = chapter.traffic
        self.entries = entries(record)
        self.units = chapter.units
        self.responses = responses(chapter)
        self.first_arrival = first_arrival(chapter)

        history = record.incident_history(incident.id) if incident else ()
        self.commanders = changes(history, "commander")
        self.strategies = changes(history, "strategy")
        self.size_ups = [said for said in traffic if said.has(EventKind.SIZE_UP)][:2]

        standing = [prompt for prompt in record.prompts if prompt.outcome != "dismissed"]
        self.dismissed = len(record.prompts) - len(standing)
        self.emergencies = [prompt for prompt in standing if prompt.kind in phrases.EMERGENCIES]
        self.missed = [p for p in standing if p.severity is not Severity.ADVISORY and p.kind not in phrases.EMERGENCIES]
        self.advice = [prompt for prompt in standing if prompt.severity is Severity.ADVISORY]
        loud = (prompt for prompt in standing if prompt.severity is not Severity.ADVISORY)
        self.numbers = {prompt.key: number for number, prompt in enumerate(loud, 1)}
        self.gaps = [note for note in record.notes if note.until is not None]

        self.answers = measures.answers_by_kind(record, log_end)
        self.answers_by_party = measures.answers_by_party(record, log_end)
        self.channels = measures.air_time_by_channel(traffic)
        self.picture = Picture(chapter, incident, self.numbers) if incident else None

    def when(self, at: float) -> str:
        return stamp(self.record, at)

    def marks(self, transmission: int | None) -> list[str]:
        said = self.record.transmission(transmission or 0)
        return phrases.marks(said) if said else []
