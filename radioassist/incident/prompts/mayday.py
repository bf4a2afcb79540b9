"""`mayday` and `mayday_unanswered`."""

from collections.abc import Callable
from functools import partial

from radioassist.incident.desk import Desk, Topic, Words
from radioassist.incident.scene import Mayday, Scene
from radioassist.incident.trouble import (
    RESCUE_WORK,
    headline,
    is_over,
    named_in_reply,
    plight,
    put_right,
    read_trouble,
    same_mayday,
    where,
)
from radioassist.incident.turn import Manner, Turn
from radioassist.traffic import COMMAND, DISPATCH, ROLES, Details, Event, PromptKind, Slot, Status
from radioassist.traffic import EventKind as Kind

_BREATH = 2  # seconds after the call in which the rest of it may follow
_SOUNDED_LIKE_ONE = Event(Kind.MAYDAY, details={Slot.FORM: ("possible",)})


class Maydays:
    def __init__(self, desk: Desk, on_end: Callable[[Scene, float], None]) -> None:
        self._desk = desk
        self._on_end = on_end

    def hear(self, scene: Scene, turn: Turn) -> None:
        for mayday in scene.maydays:
            if unit := put_right(scene, turn, self._desk.profile.units, mayday.unit, mayday.transmission):
                self._rename(scene, turn, mayday, unit)
            if not mayday.answered and _answers(scene, mayday, turn):
                mayday.answered = True
                self._desk.close(_topic(PromptKind.MAYDAY_UNANSWERED, scene, mayday), turn.end, "answered")
                self._desk.amend(_topic(PromptKind.MAYDAY, scene, mayday), answered=turn.end)
            if mayday.unit is None and (unit := named_in_reply(scene, turn, mayday.transmission)):
                self._update(scene, turn, mayday, unit, {})
        cleared = turn.told(Kind.MAYDAY_CLEARED)
        if cleared and turn.sure(cleared[0]):
            self._clear(scene, turn)
        if calls := turn.told(Kind.MAYDAY):
            self._declare(scene, turn, calls[0])
        elif turn.heard.reading.possible_mayday and not cleared and not _reads_one_back(turn):
            self._declare(scene, turn, _SOUNDED_LIKE_ONE)
        else:
            for mayday in scene.maydays:
                self._learn_more(scene, turn, mayday)

    def _declare(self, scene: Scene, turn: Turn, event: Event) -> None:
        trouble = read_trouble(scene, turn, event)
        possible = "possible" in event.all(Slot.FORM) or not turn.sure(event)
        if mayday := same_mayday(scene, turn, trouble):
            mayday.possible, mayday.heard = mayday.possible and possible, turn.end
            self._update(
                scene, turn, mayday, trouble.unit, {} if trouble.second_hand and mayday.details else trouble.details
            )
        elif not is_over(scene, turn, trouble):
            answered = trouble.second_hand and (turn.from_command or (event in turn.hints and turn.speaker is None))
            mayday = Mayday(
                trouble.unit, turn.id, turn.channel, turn.radio, trouble.details, possible, answered, turn.end
            )
            self._open(scene, turn, mayday)

    def _open(self, scene: Scene, turn: Turn, mayday: Mayday) -> None:
        scene.maydays.append(mayday)
        self._raise(PromptKind.MAYDAY, scene, mayday, turn.end)
        self._update(scene, turn, mayday, None, {})
        self._await_answer(scene, turn, mayday)

    def _await_answer(self, scene: Scene, turn: Turn, mayday: Mayday) -> None:
        if not mayday.answered:
            kind, seconds = PromptKind.MAYDAY_UNANSWERED, self._desk.timers.mayday_unanswered
            overdue = partial(self._raise, kind, scene, mayday)
            self._desk.clock.set(_topic(kind, scene, mayday), turn.end, seconds, overdue, blames=True)

    def _raise(self, kind: PromptKind, scene: Scene, mayday: Mayday, at: float) -> None:
        self._desk.prompt(
            _topic(kind, scene, mayday),
            at,
            self._words(kind, scene, mayday),
            mayday.transmission,
            (mayday.unit,) if mayday.unit else (),
            where=where(scene, mayday.unit, mayday.details),
            possible=mayday.possible,
            expires=False,
            on_dropped=partial(self._end, scene, mayday, "handled") if kind is PromptKind.MAYDAY else None,
        )

    def _update(self, scene: Scene, turn: Turn, mayday: Mayday, unit: str | None, details: Details) -> None:
        mayday.unit = unit = mayday.unit or unit
        mayday.details = {**mayday.details, **details}
        for kind in (PromptKind.MAYDAY, PromptKind.MAYDAY_UNANSWERED):
            words = self._words(kind, scene, mayday)._asdict()
            place = where(scene, unit, mayday.details)
            units = (unit,) if unit else ()
            self._desk.amend(_topic(kind, scene, mayday), **words, units=units, where=place, possible=mayday.possible)
        if unit and not mayday.possible:
            scene.set_status(unit, turn.end, Status.MAYDAY, in_hazard_zone=True)
            self._desk.close(Topic(PromptKind.DISTRESS, scene.id, unit), turn.end, "became a mayday")

    def _rename(self, scene: Scene, turn: Turn, mayday: Mayday, unit: str) -> None:
        if mayday.unit and all(other.unit != unit for other in scene.maydays):  # else Command answers another mayday
            scene.set_unit(mayday.unit, turn.end, status=Status.HEARD, in_hazard_zone=False)
            mayday.unit = None
            self._update(scene, turn, mayday, unit, {})

    def _learn_more(self, scene: Scene, turn: Turn, mayday: Mayday) -> None:
        """The unit in trouble often gives its name and whereabouts after a breath, or after Command answers."""
        if turn.speaker in ROLES or turn.channel != mayday.channel:
            return
        details = plight(turn, *turn.told(Kind.DISTRESS))
        name = next((scene.party(name) for name in (turn.speaker, *turn.units) if name), None)
        if _is_the_rest(turn, mayday) and name in (None, mayday.unit or name):
            self._update(scene, turn, mayday, name, details)
            self._await_answer(scene, turn, mayday)
        elif turn.speaker:
            invited = turn.reply is not None and _reads_one_back(turn.reply.message)
            if name == mayday.unit or (mayday.unit is None and (invited or Kind.DISTRESS in turn.kinds)):
                self._update(scene, turn, mayday, name, details)

    def _clear(self, scene: Scene, turn: Turn) -> None:
        """With two maydays open, "the mayday is cleared" ends neither: it must say whose."""
        named = [scene.party(name) for name in turn.units]
        ended = [mayday for mayday in scene.maydays if mayday.unit in named]
        certain = [mayday for mayday in scene.maydays if mayday.unit and not mayday.possible]
        last = scene.last_mayday
        old_news = last and (last.unit in named or turn.end - last.ended < self._desk.timers.conversation)
        for mayday in ended or (list(scene.maydays) if len(certain) <= 1 and not old_news else []):
            self._end(scene, mayday, "cleared", turn.end)
        for unit in named:
            self._desk.close(Topic(PromptKind.DISTRESS, scene.id, unit), turn.end, "cleared")

    def _end(self, scene: Scene, mayday: Mayday, outcome: str, at: float) -> None:
        scene.maydays.remove(mayday)
        scene.last_mayday, mayday.ended = mayday, at
        for kind in (PromptKind.MAYDAY, PromptKind.MAYDAY_UNANSWERED):
            self._desk.close(_topic(kind, scene, mayday), at, outcome)
        if (row := scene.unit(mayday.unit)) and row.status is Status.MAYDAY:
            scene.set_unit(row.call_sign, at, status=Status.ON_SCENE, since=at)
            scene.stand_down(row.call_sign, at, Status.ON_SCENE, None)
            self._desk.close(Topic(PromptKind.PAR_SHORT, scene.id, row.call_sign), at, outcome)
        self._on_end(scene, at)

    def _words(self, kind: PromptKind, scene: Scene, mayday: Mayday) -> Words:
        about = headline(scene, mayday.unit, mayday.details)
        if mayday.possible:
            text, reason = f"Possible mayday: {about}", "It sounded like a mayday, but the words are unsure. Replay it."
            say = f"{mayday.unit or 'Last unit'} from Command, did you call a mayday?"
        else:
            text, reason = f"MAYDAY: {about}", "A mayday was heard. It stays until cleared on the air or by you."
            say = f"{mayday.unit or 'Unit calling'}, Command copies your mayday. Give your location, air and needs."
        if kind is PromptKind.MAYDAY_UNANSWERED:
            what = "possible mayday" if mayday.possible else "mayday"
            text = f"Command has not answered the {what} from {mayday.unit or 'an unknown unit'}"
            reason = f"No answer from Command on that channel in {self._desk.timers.mayday_unanswered:g} s."
        return Words(text, reason, say)


def _topic(kind: PromptKind, scene: Scene, mayday: Mayday) -> Topic:
    return Topic(kind, scene.id, str(mayday.transmission))


def _reads_one_back(turn: Turn) -> bool:
    reply = turn.reply
    return bool(reply and reply.manner is Manner.ACKNOWLEDGES and Kind.MAYDAY in reply.message.kinds)


def _is_the_rest(turn: Turn, mayday: Mayday) -> bool:
    same_radio = not (turn.radio and mayday.radio) or turn.radio == mayday.radio
    follows = turn.id == mayday.transmission + 1 and turn.heard.start - mayday.heard < _BREATH
    return follows and same_radio and not (turn.acknowledges or turn.is_order) and bool(plight(turn))


def _answers(scene: Scene, mayday: Mayday, turn: Turn) -> bool:
    """Command takes the mayday up. Talking to somebody else about something else is no answer."""
    own = turn.speaker != COMMAND and turn.same(turn.speaker, mayday.unit)
    if (
        own
        or (turn.evidence != "words" and _is_the_rest(turn, mayday))
        or turn.channel != mayday.channel
        or turn.heard.reading.unreadable
    ):
        return False
    names_unit = any(turn.same(name, mayday.unit) for name in (*turn.addressees, *turn.units) if name != COMMAND)
    takes_up = names_unit or _reads_one_back(turn) or bool(turn.told(Kind.MAYDAY, Kind.EMERGENCY_TRAFFIC))
    if turn.from_command or (turn.speaker == DISPATCH and not scene.commanded):
        return takes_up or bool(RESCUE_WORK.intersection(turn.details.get(Slot.TASK, ())))
    to_others = (
        bool(turn.addressees or turn.acknowledges or Kind.ASSIGNMENT in turn.kinds) and COMMAND not in turn.addressees
    )
    return turn.speaker is None and takes_up and to_others
