"""`staged_waiting`, `unit_silent` and `span_of_control`: units that may have slipped from Command's mind."""

from collections import Counter
from functools import partial

from radioassist.incident.desk import Desk, Topic, Words
from radioassist.incident.scene import Scene
from radioassist.incident.turn import Turn
from radioassist.traffic import COMMAND, PromptKind, Status, Unit
from radioassist.traffic import EventKind as Kind
from radioassist.traffic.wording import elapsed


def hear(desk: Desk, scene: Scene, turn: Turn) -> None:
    for old, unit in scene.changed_units():
        _watch_staged(desk, scene, turn, old, unit)
        _watch_silence(desk, scene, turn, old, unit)
    if desk.rules.span_of_control and turn.told(Kind.ASSIGNMENT, Kind.CLEAR, Kind.STAGING):
        _check_span(desk, scene, turn, desk.rules.span_of_control)


def _watch_staged(desk: Desk, scene: Scene, turn: Turn, old: Unit | None, unit: Unit) -> None:
    name, seconds = unit.call_sign, desk.timers.staged_waiting
    was_staged = bool(old and old.status is Status.STAGED)
    topic = Topic(PromptKind.STAGED_WAITING, scene.id, name)
    if unit.status is not Status.STAGED and was_staged:
        desk.close(topic, turn.end, "assigned")
    elif unit.status is Status.STAGED and not was_staged and seconds:
        reason = f"Staged for {elapsed(seconds)} with no assignment."
        words = Words(f"{name} is still staged", reason, f"{name} from Command, stand by for an assignment.")
        overdue = partial(desk.prompt, topic, words=words, transmission=turn.id, units=(name,), where=unit.location)
        desk.clock.set(topic, turn.end, seconds, overdue, blames=True)


def _watch_silence(desk: Desk, scene: Scene, turn: Turn, old: Unit | None, unit: Unit) -> None:
    name, seconds = unit.call_sign, desk.timers.unit_silent
    topic = Topic(PromptKind.UNIT_SILENT, scene.id, name)
    spoke = old is None or (old.last_heard, old.last_par) != (unit.last_heard, unit.last_par)
    watched = unit.in_hazard_zone and unit.status is not Status.MAYDAY
    if spoke or not watched:
        desk.close(topic, turn.end, "heard" if spoke else "out of the hazard zone")
    if watched and seconds and not desk.pending(topic):
        reason = f"In the hazard zone, and not heard for {elapsed(seconds)}."
        words = Words(f"{name} has gone quiet", reason, f"{name} from Command, give me conditions, actions and needs.")
        overdue = partial(desk.prompt, topic, words=words, transmission=turn.id, units=(name,), where=unit.location)
        desk.clock.set(topic, turn.end, seconds, overdue, blames=True)


def _check_span(desk: Desk, scene: Scene, turn: Turn, limit: int) -> None:
    working = (unit for unit in scene.units.values() if unit.status in (Status.ASSIGNED, Status.MAYDAY))
    reports = Counter(unit.division or COMMAND for unit in working if unit.call_sign != scene.head.commander)
    for supervisor in dict.fromkeys((COMMAND, *scene.designations, *reports)):
        topic = Topic(PromptKind.SPAN_OF_CONTROL, scene.id, supervisor)
        if reports[supervisor] <= limit:
            desk.close(topic, turn.end, "reduced")
            continue
        text = f"{supervisor} has {reports[supervisor]} direct reports"
        say = f"{supervisor}, consider another division or group."
        words = Words(text, f"This department allows one supervisor {limit}.", say)
        desk.amend(topic, text=text)
        desk.prompt(topic, turn.end, words, turn.id, (turn.named(supervisor),))
