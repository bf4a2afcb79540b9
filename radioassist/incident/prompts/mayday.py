"""`mayday`, `mayday_unanswered` and `distress`: a firefighter in trouble."""

from collections.abc import Callable
from functools import partial

from radioassist.incident.desk import Desk, Topic, Words
from radioassist.incident.meaning import contradiction, merged
from radioassist.incident.scene import Mayday, Scene
from radioassist.incident.turn import Manner, Turn
from radioassist.traffic import ALL_UNITS, COMMAND, DISPATCH, ROLES, Details, Event, PromptKind, Slot, Status
from radioassist.traffic import EventKind as Kind
from radioassist.traffic.wording import whereabouts

_AFTERMATH = 180  # seconds in which talk of a mayday that has ended is not a new one
_KEPT = (Slot.FLOOR, Slot.SIDE, Slot.EXPOSURE, Slot.TROUBLE, Slot.AIR, Slot.NEEDS)
_OF_ANOTHER = frozenset({"down", "missing"})
_RESCUERS = frozenset({"rapid intervention", "rescue"})


class Maydays:
    def __init__(self, desk: Desk, on_end: Callable[[Scene, float], None]) -> None:
        self._desk = desk
        self._on_end = on_end

    def hear(self, scene: Scene, turn: Turn) -> None:
        for mayday in scene.maydays:
            if not mayday.answered and _answers(scene, mayday, turn):
                mayday.answered = True
                self._desk.close(_topic(PromptKind.MAYDAY_UNANSWERED, scene, mayday), turn.end, "answered")
        cleared = turn.told(Kind.MAYDAY_CLEARED)
        if cleared and turn.sure(cleared[0]):
            self._clear(scene, turn)
        elif calls := turn.told(Kind.MAYDAY):
            self._declare(scene, turn, calls[0])
        elif turn.heard.reading.possible_mayday and not _read_back_of_trouble(turn):
            self._declare(scene, turn, Event(Kind.MAYDAY, details={Slot.FORM: ("possible",)}))
        elif troubles := [event for event in turn.events if event.kind is Kind.DISTRESS]:
            self._distress(scene, turn, troubles[0])
        elif scene.maydays and turn.speaker:
            self._learn_more(scene, turn)

    def _declare(self, scene: Scene, turn: Turn, event: Event) -> None:
        forms = event.all(Slot.FORM)
        second_hand = "relay" in forms or event in turn.hints or turn.speaker in (COMMAND, DISPATCH)
        possible = "possible" in forms or not turn.sure(event)
        unit = _in_trouble(scene, turn, event, second_hand)
        details = _particulars(turn, event)
        if mayday := _same_mayday(scene, turn, unit, second_hand or possible):
            mayday.possible &= possible
            self._update(scene, turn, mayday, unit, details if not second_hand or not mayday.details else {})
            return
        if second_hand and scene.mayday_ended is not None and turn.end - scene.mayday_ended < _AFTERMATH and not unit:
            return
        answered = turn.speaker == COMMAND or (second_hand and (turn.from_command or event in turn.hints))
        scene.maydays.append(mayday := Mayday(unit, turn.id, turn.channel, details, possible, answered))
        end = partial(self._end, scene, mayday, "handled")
        topic, units = _topic(PromptKind.MAYDAY, scene, mayday), (unit,) if unit else ()
        where = _where(scene, mayday)
        self._desk.prompt(
            topic, turn.end, _words(scene, mayday), turn.id, units, where=where, expires=False, on_dropped=end
        )
        self._update(scene, turn, mayday, unit, {})
        if not answered:
            topic, seconds = topic._replace(kind=PromptKind.MAYDAY_UNANSWERED), self._desk.timers.mayday_unanswered
            self._desk.clock.set(topic, turn.end, seconds, partial(self._unanswered, scene, mayday), blames=True)

    def _update(self, scene: Scene, turn: Turn, mayday: Mayday, unit: str | None, details: Details) -> None:
        mayday.unit = mayday.unit or unit
        mayday.details = {**mayday.details, **details}
        units, where = (mayday.unit,) if mayday.unit else (), _where(scene, mayday)
        text, reason, say = _words(scene, mayday)
        topic = _topic(PromptKind.MAYDAY, scene, mayday)
        self._desk.amend(topic, text=text, reason=reason, say=say, units=units, where=where)
        self._desk.amend(topic._replace(kind=PromptKind.MAYDAY_UNANSWERED), units=units, where=where)
        if mayday.unit and not mayday.possible:
            row = scene.unit(mayday.unit)
            if row is None or row.status is not Status.MAYDAY:
                scene.set_unit(mayday.unit, turn.end, status=Status.MAYDAY, since=turn.end, in_hazard_zone=True)
            self._desk.close(Topic(PromptKind.DISTRESS, scene.id, mayday.unit), turn.end, "became a mayday")

    def _learn_more(self, scene: Scene, turn: Turn) -> None:
        """The unit in trouble often gives its name and whereabouts only after Command answers."""
        reply, speaker = turn.reply, scene.party(turn.speaker or "")
        invited = reply and reply.message.reply and Kind.MAYDAY in reply.message.reply.message.kinds
        for mayday in scene.maydays:
            if mayday.unit == speaker or (mayday.unit is None and invited and speaker not in ROLES):
                self._update(scene, turn, mayday, speaker, _particulars(turn))

    def _unanswered(self, scene: Scene, mayday: Mayday, at: float) -> None:
        who, what = mayday.unit or "an unknown unit", "possible mayday" if mayday.possible else "mayday"
        reason = f"No answer from Command on that channel in {self._desk.timers.mayday_unanswered:g} s."
        words = Words(f"Command has not answered the {what} from {who}", reason, _words(scene, mayday).say)
        topic, units = _topic(PromptKind.MAYDAY_UNANSWERED, scene, mayday), (mayday.unit,) if mayday.unit else ()
        self._desk.prompt(topic, at, words, mayday.transmission, units, where=_where(scene, mayday), expires=False)

    def _clear(self, scene: Scene, turn: Turn) -> None:
        """With two maydays open, "the mayday is cleared" ends neither: it must say whose."""
        named = {scene.party(name) for name in turn.parse.units}
        ended = [mayday for mayday in scene.maydays if mayday.unit in named]
        certain = [mayday for mayday in scene.maydays if mayday.unit and not mayday.possible]
        for mayday in ended or (list(scene.maydays) if len(certain) <= 1 else []):
            self._end(scene, mayday, "cleared", turn.end)
        for unit in named:
            self._desk.close(Topic(PromptKind.DISTRESS, scene.id, unit), turn.end, "cleared")

    def _end(self, scene: Scene, mayday: Mayday, outcome: str, at: float) -> None:
        scene.maydays.remove(mayday)
        scene.mayday_ended = at
        for kind in (PromptKind.MAYDAY, PromptKind.MAYDAY_UNANSWERED):
            self._desk.close(_topic(kind, scene, mayday), at, outcome)
        if (row := scene.unit(mayday.unit)) and row.status is Status.MAYDAY:
            scene.set_unit(
                row.call_sign, at, status=Status.ON_SCENE, since=at, tasks=(), location=None, in_hazard_zone=False
            )
            self._desk.close(Topic(PromptKind.PAR_SHORT, scene.id, row.call_sign), at, outcome)
        self._on_end(scene, at)

    def _distress(self, scene: Scene, turn: Turn, event: Event) -> None:
        second_hand = turn.speaker in (COMMAND, DISPATCH)
        unit, details = _in_trouble(scene, turn, event, second_hand), _particulars(turn, event)
        if mayday := next((m for m in reversed(scene.maydays) if _part_of(scene, m, turn, unit, details)), None):
            if mayday.unit in (unit, None) and not second_hand:
                self._update(scene, turn, mayday, unit, details)
            return
        short = any(report.one(Slot.PAR) == "short" for report in turn.told(Kind.PAR_REPORT))
        known = [name for name in scene.units if _troubled(self._desk, scene, name)]
        named = {unit, *map(scene.party, turn.parse.units)}
        if short or any(name in named or second_hand or unit is None for name in known):
            return
        trouble, where = ", ".join(details.get(Slot.TROUBLE, ())) or "in trouble", _whereabouts(scene, unit, details)
        doubt = "" if turn.sure(event) else " The words are unsure."
        words = Words(
            f"Firefighter in distress: {', '.join(filter(None, (unit or 'unit unknown', trouble, where)))}",
            "The radio's emergency button was pressed."
            if trouble == "emergency button"
            else f"Words of a firefighter in trouble, with no mayday declared.{doubt}",
            f"{unit or 'Last unit'} from Command, are you declaring a mayday? Give your location.",
        )
        topic = Topic(PromptKind.DISTRESS, scene.id, unit or "")
        self._desk.prompt(topic, turn.end, words, turn.id, (unit,) if unit else (), where=where)


def _topic(kind: PromptKind, scene: Scene, mayday: Mayday) -> Topic:
    return Topic(kind, scene.id, str(mayday.transmission))


def _troubled(desk: Desk, scene: Scene, unit: str) -> bool:
    return any(desk.stands(Topic(kind, scene.id, unit)) for kind in (PromptKind.DISTRESS, PromptKind.PAR_SHORT))


def _read_back_of_trouble(turn: Turn) -> bool:
    return bool(turn.reply and turn.reply.manner is Manner.ACKNOWLEDGES and Kind.MAYDAY in turn.reply.message.kinds)


def _in_trouble(scene: Scene, turn: Turn, event: Event, second_hand: bool) -> str | None:
    others = (name for name in turn.parse.units if not turn.same(name, turn.speaker) and not turn.same(name, COMMAND))
    names = (*event.all(Slot.UNIT), *(() if second_hand else (turn.speaker,)), *others)
    return next((scene.party(name) for name in names if name and name not in ROLES), None)


def _same_mayday(scene: Scene, turn: Turn, unit: str | None, second_hand: bool) -> Mayday | None:
    named = {unit, *map(scene.party, turn.parse.units)} if second_hand else {unit}
    for mayday in reversed(scene.maydays):
        if mayday.unit in named:
            return mayday
    if not scene.maydays:
        return None
    nameless = next((mayday for mayday in scene.maydays if mayday.unit is None), None)
    sent_to_help = second_hand and any(turn.same(unit, name) for name in turn.addressees)
    return nameless or (scene.maydays[-1] if unit is None or sent_to_help or turn.doubtful else None)


def _part_of(scene: Scene, mayday: Mayday, turn: Turn, unit: str | None, details: Details) -> bool:
    if unit is None or mayday.unit in (None, unit, *map(scene.party, turn.parse.units)) or turn.from_command:
        return True
    row = scene.unit(unit)
    rescuing = unit.startswith(("RIT", "RIC")) or bool(row and _RESCUERS.intersection(row.tasks))
    of_another = _OF_ANOTHER.intersection(details.get(Slot.TROUBLE, ()))
    return rescuing or (bool(of_another) and not contradiction(mayday.details, details))


def _answers(scene: Scene, mayday: Mayday, turn: Turn) -> bool:
    if turn.channel != mayday.channel or turn.heard.reading.unreadable or turn.same(turn.speaker, mayday.unit):
        return False
    takes_up = bool(turn.told(Kind.MAYDAY, Kind.EMERGENCY_TRAFFIC, Kind.MAYDAY_CLEARED)) or _read_back_of_trouble(turn)
    names_unit = any(turn.same(name, mayday.unit) for name in (*turn.addressees, *turn.parse.units))
    if turn.from_command or (turn.speaker == DISPATCH and not scene.commanded):
        sends_help = _RESCUERS.intersection(turn.details.get(Slot.TASK, ())) or (
            ALL_UNITS in turn.addressees and not turn.kinds
        )
        return takes_up or names_unit or bool(sends_help)
    return (
        turn.speaker is None
        and (names_unit or takes_up)
        and bool(turn.addressees or turn.acknowledges)
        and COMMAND not in turn.addressees
    )


def _particulars(turn: Turn, *events: Event) -> Details:
    details = merged((turn.details, *(event.details for event in events)))
    return {slot: details[slot] for slot in _KEPT if details.get(slot)}


def _whereabouts(scene: Scene, unit: str | None, details: Details) -> str | None:
    row = scene.unit(unit)
    return whereabouts(details) or (f"{row.location} (as assigned)" if row and row.location else None)


def _where(scene: Scene, mayday: Mayday) -> str | None:
    return _whereabouts(scene, mayday.unit, mayday.details)


def _words(scene: Scene, mayday: Mayday) -> Words:
    air = (f"air {air}" for air in mayday.details.get(Slot.AIR, ()))
    parts = (mayday.unit or "unit unknown", _where(scene, mayday), *mayday.details.get(Slot.TROUBLE, ()), *air)
    about = ", ".join(filter(None, parts))
    if mayday.possible:
        say = f"{mayday.unit or 'Last unit'} from Command, did you call a mayday?"
        return Words(f"Possible mayday: {about}", "It sounded like a mayday, but the words are unsure. Replay it.", say)
    say = f"{mayday.unit or 'Unit calling mayday'}, Command copies your mayday. Give your location, air and needs."
    return Words(f"MAYDAY: {about}", "A mayday was heard. It stays until cleared on the air or by you.", say)
