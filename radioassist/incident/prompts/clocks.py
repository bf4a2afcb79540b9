"""`status_due` and `rehab_due`: the clocks that a department's procedure keeps."""

from functools import partial

from radioassist.incident.desk import Desk, Topic, Words
from radioassist.incident.scene import Scene
from radioassist.incident.turn import Turn
from radioassist.traffic import COMMAND, DISPATCH, Incident, PromptKind, Status
from radioassist.traffic import EventKind as Kind
from radioassist.traffic.wording import elapsed

_ELAPSED = Words("Elapsed-time notice is due", "None for {}.", "Dispatch from Command, what is our elapsed time?")
_PAR = Words(
    "A PAR is due", "Crews are in the hazard zone, with no PAR for {}.", "All units from Command, give me a PAR."
)
_STATUS = Words("Status report to dispatch is due", "None for {}.", "Dispatch from Command, status report.")
_FAST_ATTACK = Words(
    "Command is still in fast attack",
    "Fast attack has lasted {}; it should end in a command post or a transfer.",
    "Command, can you set up a command post or transfer command?",
)


def hear(desk: Desk, scene: Scene, turn: Turn, before: Incident) -> None:
    head, timers = scene.head, desk.timers
    begins = bool(scene.report and scene.report.transmission == turn.id)
    if timers.elapsed_time and (begins or scene.under_control or Kind.ELAPSED_TIME in turn.kinds):
        _wind(desk, scene, turn, "elapsed time", None if scene.under_control else timers.elapsed_time, _ELAPSED)
    if timers.status and (begins or (turn.from_command and DISPATCH in turn.addressees and not turn.is_hail)):
        _wind(desk, scene, turn, "status", timers.status, _STATUS)
    if timers.fast_attack and (head.mode, head.commander) != (before.mode, before.commander):
        _wind(
            desk, scene, turn, "fast attack", timers.fast_attack if head.mode == "fast attack" else None, _FAST_ATTACK
        )
    if timers.par:
        inside, running = bool(scene.in_hazard_zone()), desk.pending(Topic(PromptKind.STATUS_DUE, scene.id, "par"))
        if inside != running or Kind.PAR_REQUEST in turn.kinds:
            _wind(desk, scene, turn, "par", timers.par if inside else None, _PAR)
    if timers.rehab:
        _watch_rehab(desk, scene, turn, timers.rehab, begins)


def _wind(desk: Desk, scene: Scene, turn: Turn, clock: str, seconds: float | None, words: Words) -> None:
    """Starts the clock afresh, or stops it."""
    topic = Topic(PromptKind.STATUS_DUE, scene.id, clock)
    desk.close(topic, turn.end, "done")
    if seconds:
        words = words._replace(reason=words.reason.format(elapsed(seconds)))
        due = partial(desk.prompt, topic, words=words, transmission=turn.id, units=(COMMAND,))
        desk.clock.set(topic, turn.end, seconds + desk.timers.clock_grace, due)


def _watch_rehab(desk: Desk, scene: Scene, turn: Turn, seconds: float, begins: bool) -> None:
    topic = Topic(PromptKind.REHAB_DUE, scene.id)
    if begins or any(unit.status is Status.REHAB and unit.since == turn.end for _, unit in scene.changed_units()):
        desk.close(topic, turn.end, "rehab begun")
        desk.clock.set(topic, turn.end, seconds, partial(_rehab_due, desk, scene, turn.id, seconds))


def _rehab_due(desk: Desk, scene: Scene, transmission: int, seconds: float, at: float) -> None:
    working = tuple(unit.call_sign for unit in scene.units.values() if unit.status is Status.ASSIGNED)
    words = Words(
        f"Rehab is due: {', '.join(working)}" if working else "Rehab is due",
        f"The work has run {elapsed(seconds)} with nobody sent to rehab.",
        f"{working[0] if working else 'All units'} from Command, report to rehab when relieved.",
    )
    desk.prompt(Topic(PromptKind.REHAB_DUE, scene.id), at, words, transmission, working)
