"""`report_incomplete`, and `command_unconfirmed` for the initial report."""

from collections.abc import Iterator
from functools import partial

from radioassist.incident.desk import Desk, Topic, Words
from radioassist.incident.meaning import shares_content
from radioassist.incident.scene import InitialReport, Scene
from radioassist.incident.turn import COMMAND_TAKEN, Manner, Turn
from radioassist.profile.settings import Element, Report
from radioassist.traffic import DISPATCH, PromptKind, Slot
from radioassist.traffic import EventKind as Kind

_WINDOW = 600  # seconds from the incident's first report in which a follow-up still counts
_BY_SLOT: dict[Element, tuple[Slot, ...]] = {
    "location": (Slot.ADDRESS, Slot.PLACE),
    "description": (
        Slot.SIZE,
        Slot.HEIGHT,
        Slot.CONSTRUCTION,
        Slot.OCCUPANCY,
        Slot.CARRIER,
        Slot.FUEL,
        Slot.CASUALTIES,
    ),
    "size": (Slot.SIZE, Slot.HEIGHT),
    "height": (Slot.HEIGHT,),
    "construction": (Slot.CONSTRUCTION, Slot.SIZE, Slot.HEIGHT),
    "occupancy": (Slot.OCCUPANCY,),
    "conditions": (Slot.CONDITIONS,),
    "exposures": (Slot.EXPOSURE,),
    "hazards": (Slot.HAZARD,),
    "actions": (Slot.ACTIONS, Slot.TASK, Slot.MODE),
    "acres": (Slot.ACRES,),
    "fuel": (Slot.FUEL,),
    "spread": (Slot.SPREAD,),
    "carrier": (Slot.CARRIER, Slot.OCCUPANCY),
    "product": (Slot.PRODUCT,),
    "casualties": (Slot.CASUALTIES,),
}
_BY_EVENT: dict[Kind, Element] = {
    Kind.ARRIVAL: "arrival",
    Kind.STRATEGY: "strategy",
    Kind.RESOURCE_REQUEST: "resources",
    Kind.COMMAND_ESTABLISHED: "command",
    Kind.COMMAND_POST: "command post",
}


def hear(desk: Desk, scene: Scene, turn: Turn) -> None:
    report = scene.report
    opens = not turn.kinds.isdisjoint((Kind.SIZE_UP, Kind.COMMAND_ESTABLISHED)) and turn.speaker != DISPATCH
    if report is None and opens:
        report = scene.report = InitialReport(turn.speaker and scene.party(turn.speaker), turn.id, turn.end)
        if scene.unit(turn.speaker) and scene.arrivals_heard:
            report.given.add("arrival")
        topic = Topic(PromptKind.REPORT_INCOMPLETE, scene.id)
        desk.clock.set(topic, turn.end, desk.timers.report_incomplete, partial(_incomplete, desk, scene, report), True)
        topic = topic._replace(kind=PromptKind.COMMAND_UNCONFIRMED)
        desk.clock.set(
            topic, turn.end, desk.timers.command_unconfirmed, partial(_unconfirmed, desk, scene, report), True
        )
    if report is None or turn.end - report.at > _WINDOW:
        return
    if turn.speaker == DISPATCH:
        _confirm(desk, scene, turn)
    elif (
        turn.id == report.transmission or turn.from_command or turn.same(turn.speaker, report.unit)
    ) and not turn.is_order:
        _credit(desk, scene, turn, report)


def _credit(desk: Desk, scene: Scene, turn: Turn, report: InitialReport) -> None:
    report.kind = report.kind or next(iter(turn.details.get(Slot.INCIDENT_TYPE, ())), None)
    report.given.update(_elements(scene, turn, report))
    wanted = _wanted(desk.profile.report, report)
    credited = dict.fromkeys((*wanted, *desk.profile.report.if_any))
    given = tuple(element for element in credited if element in report.given)
    missing = tuple(element for element in wanted if element not in report.given)
    scene.set(report_given=given, report_missing=missing)
    topic = Topic(PromptKind.REPORT_INCOMPLETE, scene.id)
    if missing:
        desk.amend(topic, **_lacking(scene, report)._asdict())
    elif desk.stands(topic):
        desk.close(topic, turn.end, "completed")


def _elements(scene: Scene, turn: Turn, report: InitialReport) -> Iterator[Element]:
    yield from (element for element, slots in _BY_SLOT.items() if any(slot in turn.details for slot in slots))
    yield from (element for kind, element in _BY_EVENT.items() if kind in turn.kinds)
    if report.unit:
        yield "unit"
    if scene.head.name:
        yield "incident name"
    if report.kind not in (None, "structure") and Kind.SIZE_UP in turn.kinds:
        yield "description"


def _wanted(formats: Report, report: InitialReport) -> tuple[Element, ...]:
    kind = "casualties" if report.kind == "crash" and "casualties" in report.given else report.kind or "structure"
    known = {
        "structure": formats.structure,
        "brush": formats.brush,
        "hazmat": formats.hazmat,
        "casualties": formats.casualties,
    }
    return known.get(kind, formats.other)


def _lacking(scene: Scene, report: InitialReport) -> Words:
    missing = ", ".join(scene.head.report_missing)
    reason = "This department's procedure asks for these in the initial report or its follow-up."
    return Words(f"Initial report lacks: {missing}", reason, f"{report.unit or 'Command'}, follow up with: {missing}.")


def _incomplete(desk: Desk, scene: Scene, report: InitialReport, at: float) -> None:
    if scene.head.report_missing:
        topic, units = Topic(PromptKind.REPORT_INCOMPLETE, scene.id), (report.unit,) if report.unit else ()
        desk.prompt(topic, at, _lacking(scene, report), report.transmission, units)


def _confirm(desk: Desk, scene: Scene, turn: Turn) -> None:
    reply = turn.reply
    if reply and reply.manner is Manner.ACKNOWLEDGES and reply.message.kinds & (COMMAND_TAKEN | {Kind.SIZE_UP}):
        repeated = turn.parse.echoes or turn.parse.command_name or shares_content(turn.details, reply.message.details)
        if repeated or not desk.rules.dispatch_repeats_report:
            desk.close(Topic(PromptKind.COMMAND_UNCONFIRMED, scene.id), turn.end, "confirmed")


def _unconfirmed(desk: Desk, scene: Scene, report: InitialReport, at: float) -> None:
    done = "repeated" if desk.rules.dispatch_repeats_report else "confirmed"
    words = Words(
        f"Dispatch has not {done} the initial report",
        f"Not {done} within {desk.timers.command_unconfirmed:g} s.",
        f"Dispatch from {report.unit or 'Command'}, did you copy my report?",
    )
    desk.prompt(Topic(PromptKind.COMMAND_UNCONFIRMED, scene.id), at, words, report.transmission, (DISPATCH,))
