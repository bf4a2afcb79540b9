"""`no_command`, `bad_transfer`, and `command_unconfirmed` for a transfer: who is in charge."""

from fnmatch import fnmatchcase
from functools import partial

from radioassist.incident.desk import Desk, Topic, Words
from radioassist.incident.scene import COMING, PRESENT, Scene
from radioassist.incident.turn import COMMAND_TAKEN, Manner, Turn
from radioassist.traffic import COMMAND, DISPATCH, Event, Incident, PromptKind, Severity, Slot, Status
from radioassist.traffic import EventKind as Kind


def hear(desk: Desk, scene: Scene, turn: Turn, before: Incident) -> None:
    _watch_for_command(desk, scene, turn)
    commander, taken = scene.head.commander, turn.told(*COMMAND_TAKEN)
    if before.commander and commander != before.commander:
        for kind in (PromptKind.BAD_TRANSFER, PromptKind.COMMAND_UNCONFIRMED):
            desk.close(Topic(kind, scene.id, before.commander), turn.end, "superseded")
    if commander is None:
        return
    if commander != before.commander and taken and (before.commander or taken[0].one(Slot.FORM) == "handing"):
        _check_transfer(desk, scene, turn, taken[0], commander, before.commander)
    elif _confirms(desk, turn, commander):
        desk.close(Topic(PromptKind.COMMAND_UNCONFIRMED, scene.id, commander), turn.end, "confirmed")
    if any(turn.same(commander, name) for event in turn.told(Kind.ARRIVAL) for name in turn.subjects(event)):
        desk.close(Topic(PromptKind.BAD_TRANSFER, scene.id, commander), turn.end, "arrived")


def _watch_for_command(desk: Desk, scene: Scene, turn: Turn) -> None:
    topic = Topic(PromptKind.NO_COMMAND, scene.id)
    if scene.commanded:
        desk.close(topic, turn.end, "command established")
        return
    arrives = turn.told(Kind.ARRIVAL, Kind.SIZE_UP, Kind.STAGING)
    if arrives and not desk.pending(topic) and len(_on_scene(scene)) >= desk.rules.units_needing_command:
        overdue = partial(_no_command, desk, scene, topic, turn.id)
        desk.clock.set(topic, turn.end, desk.timers.no_command, overdue, blames=True)


def _on_scene(scene: Scene) -> list[str]:
    return [unit.call_sign for unit in scene.units.values() if unit.status in PRESENT]


def _no_command(desk: Desk, scene: Scene, topic: Topic, transmission: int, at: float) -> None:
    units = _on_scene(scene)
    if len(units) >= desk.rules.units_needing_command:
        reason = f"{' and '.join(units[:2])} have been on scene for {desk.timers.no_command:g} s."
        words = Words("Nobody has command", reason, f"{units[0]}, are you establishing command?")
        desk.prompt(topic, at, words, transmission, severity=Severity.ADVISORY if scene.garbled else None)


def _check_transfer(desk: Desk, scene: Scene, turn: Turn, event: Event, new: str, old: str | None) -> None:
    unit, rules = scene.unit(new), desk.rules
    coming = bool(unit and unit.status in (*COMING, Status.CLEAR))
    absent = coming or unit is None or unit.status not in PRESENT
    words, sure = None, turn.sure(event)
    if rules.transfer_on_scene_only and absent:
        say = f"{new}, are you on scene? {old or 'The first officer'} keeps command until you are."
        words = Words(f"Command passed to {new}, not on scene", f"{new} has not been heard to arrive.", say)
        sure = sure and not scene.garbled
    elif rules.transfer_upward_only and old and _rank(desk, new) > _rank(desk, old):
        reason = f"{new} ranks below {old}, and command passes only upward."
        words = Words(f"Command passed down to {new}", reason, f"{old}, confirm that you are keeping command.")
    if words:
        topic = Topic(PromptKind.BAD_TRANSFER, scene.id, new)
        desk.prompt(topic, turn.end, words, turn.id, (new,), severity=None if sure else Severity.ADVISORY)
    if event not in turn.hints:  # a read-back is its own confirmation
        _await_confirmation(desk, scene, turn, new)


def _await_confirmation(desk: Desk, scene: Scene, turn: Turn, new: str) -> None:
    topic = Topic(PromptKind.COMMAND_UNCONFIRMED, scene.id, new)
    words = Words(
        f"Transfer of command to {new} is not confirmed",
        "The transfer was announced, and nobody confirmed it on the air.",
        f"Dispatch from {new}, {new} has {' '.join(filter(None, (scene.head.name, COMMAND)))}.",
    )
    unconfirmed = partial(desk.prompt, topic, words=words, transmission=turn.id, units=(new,))
    desk.clock.set(topic, turn.end, desk.timers.command_unconfirmed, unconfirmed, blames=True)


def _confirms(desk: Desk, turn: Turn, commander: str) -> bool:
    """The new commander takes what was handed over, or somebody acknowledges what was announced."""
    reply = turn.reply
    from_new = turn.speaker != COMMAND and turn.same(turn.speaker, commander)
    answers = reply and reply.manner is Manner.ACKNOWLEDGES and reply.message.kinds & COMMAND_TAKEN
    if not desk.rules.transfer_confirmed_to_dispatch:
        return bool(answers or turn.told(*COMMAND_TAKEN))
    if reply and answers and turn.speaker == DISPATCH:
        return turn.same(reply.message.speaker, commander) and reply.message.speaker != COMMAND
    return from_new and DISPATCH in turn.addressees and bool(answers or turn.told(*COMMAND_TAKEN))


def _rank(desk: Desk, unit: str) -> int:
    """0 is the highest."""
    ranks = desk.profile.ranks
    patterns = (rank.casefold().replace("?", "[0-9]") for rank in ranks)
    return next((place for place, rank in enumerate(patterns) if fnmatchcase(unit.casefold(), rank)), len(ranks))
