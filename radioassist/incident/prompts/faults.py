"""Faults in the listening itself: silence must mean that all is well."""

from radioassist.incident.desk import Desk, Topic, Words
from radioassist.traffic import Fault, Mended, Note, PromptKind

_REASON = "Raised by radioassist about its own listening."


class Faults:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._deafening: dict[PromptKind, Fault] = {}

    def report(self, fault: Fault) -> None:
        topic, words = Topic(fault.kind), Words(fault.text, fault.remedy or _REASON, "")
        self._desk.amend(topic, text=words.text, reason=words.reason, severity=fault.severity)
        self._desk.prompt(topic, fault.at, words, None, severity=fault.severity, expires=False)
        if fault.deaf:
            self._deafening.setdefault(fault.kind, fault)
            self._desk.clock.go_deaf(fault.at)

    def mend(self, mended: Mended) -> None:
        self._desk.close(Topic(mended.kind), mended.at, "mended")
        fault = self._deafening.pop(mended.kind, None)
        if fault is None:
            return
        self._desk.facts.append(Note(fault.at, f"Nothing could be heard: {fault.text}", until=max(fault.at, mended.at)))
        if not self._deafening:
            self._desk.clock.hear_again(mended.at)
