"""A made-up house fire as bare facts, so that pictures of the screen do not depend on the grammar or the prompt rules."""
# ruff: noqa: E501

import re
import threading
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta

from radioassist.pipeline import Health
from radioassist.traffic import (
    Event,
    EventKind,
    Heard,
    Incident,
    Loop,
    Mention,
    Note,
    Origin,
    Par,
    Parse,
    Prompt,
    PromptKind,
    Reached,
    Reading,
    Record,
    Severity,
    Status,
    Transmission,
    Unit,
)

EPOCH = datetime(2026, 3, 1, 14, 2)
CALM, BUSY, MAYDAY, PAR, END = 100, 262, 316, 452, 520
_CALL_SIGN = re.compile(r"(Engine|Truck|Medic|Battalion|Division|Rescue) \d+|Command|Dispatch")


class HandFeed:
    """A feed whose clock the test sets."""

    def __init__(self, at=0.0, live=True):
        self.at, self.live = at, live
        self.state = Health("USB audio", "listening", level=-31)
        self.sounds = []
        self.error = None
        self.stopped = threading.Event()

    def run(self):
        self.stopped.wait()
        if self.error:
            raise self.error

    def die(self, error):
        self.error = error
        self.stopped.set()

    def stop(self):
        self.stopped.set()

    def now(self):
        return self.at

    def health(self):
        return self.state

    def own_sound(self, samples):
        self.sounds.append(samples)


@dataclass
class FixedLog:
    """As much of a logbook as drawing needs."""

    record: Record = field(default_factory=Record)
    now: float = 0.0
    epoch: datetime | None = EPOCH
    writable: bool = True

    @property
    def version(self):
        return len(self.record.facts)


def said(number, at, speaker, addressee, text, kind=None, confidence=1.0, tone=None, **details):
    reading = Reading(text, confidence=confidence, unreadable=not text and not tone)
    heard = Heard(number, at, at + 4, Origin("radio", EPOCH + timedelta(seconds=at)), reading, tone)
    parse = Parse(mentions=tuple(Mention(match[0], match.span()) for match in _CALL_SIGN.finditer(text)))
    events = (Event(EventKind(kind), details={slot: (value,) for slot, value in details.items()}),) if kind else ()
    return Transmission(heard, parse, speaker, addressee, "words", parse.units, events, incident=1)


def unit(name, at, status=Status.ASSIGNED, *tasks, **rest):
    return Unit(1, name, at, status, since=at, tasks=tasks, last_heard=at, **rest)


def prompt(kind, severity, at, text, reason, say="", unit=None, **rest):
    units = (unit,) if unit else ()
    return Prompt(
        f"{kind}:{at}", PromptKind(kind), Severity(severity), at, text, reason, say, units, incident=1, **rest
    )


def house_fire(until=END):
    return FixedLog(Record(fact for at, fact in sorted(_facts(), key=lambda pair: pair[0]) if at <= until), until)


def _facts():
    for line in _traffic():
        yield line.end, line
    for fact in (*_heads(), *_units(), *_notes()):
        yield fact.at, fact
    for span in _prompts():
        yield span.opened, replace(span, closed=None)
        if span.closed:
            yield span.closed, span


# fmt: off
def _traffic():
    lines = [
        (0, None, None, "", {"tone": "two-tone page"}),
        (8, "Engine 1", "Dispatch", "Dispatch from Engine 1, on scene at 48 Alder Lane, two-story house with fire showing, offensive, Alder Command", {"kind": "size_up", "height": "2 stories", "occupancy": "house"}),
        (40, "Command", "Engine 2", "Command to Engine 2, take a line to the second floor", {"kind": "assignment", "task": "fire attack", "floor": "2"}),
        (47, "Engine 2", "Command", "Engine 2, line to the second floor", {"kind": "acknowledgement"}),
        (88, "Command", "Truck 5", "Command to Truck 5, primary search, second floor", {"kind": "assignment", "task": "primary search", "floor": "2"}),
        (103, "Truck 5", "Command", "Truck 5 copies", {"kind": "acknowledgement"}),
        (190, "Engine 2", "Command", "Engine 2 to Command, water on the fire", {"kind": "benchmark", "benchmark": "water on the fire"}),
        (214, "Command", "Engine 4", "Command to Engine 4, backup line to the Charlie side", {"kind": "assignment", "task": "backup line", "side": "C"}),
        (236, "Rescue 3", "Command", "Rescue 3 has the Delta exposure", {"kind": "acknowledgement", "confidence": 0.4}),
        (244, None, None, "", {}),
        (252, "Command", "Medic 7", "Command to Medic 7, set up rehab", {"kind": "assignment", "task": "rehab"}),
        (298, "Truck 5", None, "Mayday mayday mayday, Truck 5, ceiling came down, second floor rear, low on air", {"kind": "mayday", "floor": "2", "trouble": "trapped"}),
        (400, "Command", "All units", "Command to all units, Truck 5 is out, going defensive, give me a PAR", {"kind": "strategy", "strategy": "defensive"}),
        (420, "Engine 2", "Command", "Engine 2 has PAR", {"kind": "par_report", "par": "whole"}),
        (440, "Rescue 3", "Command", "Rescue 3, we are one short", {"kind": "par_report", "par": "short"}),
    ]
    return [said(number, *line[:4], **line[4]) for number, line in enumerate(lines, 1)]


def _heads():
    first = Incident(1, 12, 8, name="Alder", address="48 Alder Lane", commander="Engine 1", strategy="offensive")
    reached = (Reached("360 complete", 70, 2), Reached("water on the fire", 194, 7, where="floor 2"))
    working = replace(first, at=194, commander="Battalion 1", command_post="side A", benchmarks=reached, hazards=("wires down",))
    par = Par(404, "change to defensive", ("Engine 2", "Truck 5", "Engine 4", "Rescue 3", "Engine 1"))
    defensive = replace(working, at=404, strategy="defensive", par=par)
    return first, working, defensive, replace(defensive, at=444, par=replace(par, answered=("Engine 2", "Truck 5"), short=("Rescue 3",)))


def _units():
    attack = unit("Engine 2", 44, Status.ASSIGNED, "fire attack", location="floor 2")
    search = unit("Truck 5", 92, Status.ASSIGNED, "primary search", location="floor 2")
    return [
        unit("Engine 1", 12, Status.ON_SCENE), attack, search,
        unit("Battalion 1", 150, Status.ON_SCENE),
        unit("Engine 1", 160, designation="Division 2", location="floor 2"),
        replace(attack, at=194, last_heard=194, division="Division 2"),
        replace(search, at=194, division="Division 2"),
        unit("Engine 6", 200, Status.STAGED, location="Alder and Pine"),
        unit("Engine 4", 218, Status.ASSIGNED, "backup line", location="side C"),
        unit("Rescue 3", 232, Status.ASSIGNED, "protect exposure", location="exposure B"),
        unit("Medic 7", 256, Status.ASSIGNED, "rehab"),
        replace(search, at=302, status=Status.MAYDAY, division="Division 2", last_heard=302),
        unit("Truck 5", 404, Status.REHAB, last_par=404),
        replace(attack, at=424, last_heard=424, last_par=424, division="Division 2"),
    ]


def _notes():
    return Note(120, "The input was lost", until=141), Note(170, "Owner says nobody is home", by_operator=True)


def _prompts():
    return [
        Loop(5, "Truck 5", EventKind.ASSIGNMENT, "primary search, floor 2", 92, 107, 1, closed=107),
        Loop(11, "Medic 7", EventKind.ASSIGNMENT, "rehab", 256, 271, 1, closed=266),
        prompt("report_incomplete", "advisory", 130, "The initial report lacks: exposures", "The procedure asks for it.", "Command, any exposures?", transmission=2, closed=290, outcome="expired"),
        prompt("no_ack", "warning", 233, "Engine 4 has not acknowledged: backup line, side C", "Command gave the order and heard nothing in 15 s.", "Engine 4 from Command, did you copy backup line, side C?", "Engine 4", transmission=8, closed=330, outcome="handled"),
        prompt("wrong_readback", "warning", 240, "Rescue 3 read back exposure D, not B", "The order said exposure B.", "Rescue 3, negative, exposure Bravo.", "Rescue 3", transmission=9, closed=280, outcome="answered"),
        prompt("mayday", "critical", 302, "Mayday: Truck 5, floor 2", "A mayday was heard.", "Truck 5, Command copies your mayday. All units, clear the air.", "Truck 5", transmission=12, where="floor 2, side C", closed=404, outcome="cleared"),
        prompt("mayday_unanswered", "critical", 312, "Command has not answered Truck 5's mayday", "Nothing from Command in 10 s.", "Truck 5, go ahead with your mayday.", "Truck 5", transmission=12, closed=325, outcome="answered"),
        prompt("par_short", "critical", 444, "Rescue 3 is one short", "Its PAR came back short.", "Rescue 3, who is missing, and last seen where?", "Rescue 3", transmission=15),
    ]
# fmt: on
