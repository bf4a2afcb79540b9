"""`no_ack`, `no_answer`, `wrong_unit` and `unclear_reply`: a message that is owed an answer."""

from dataclasses import dataclass, replace
from functools import partial

from radioassist.incident.desk import Desk, Topic, Words
from radioassist.incident.meaning import contradiction, shares_content
from radioassist.incident.turn import CHATTER, CREW_REPORTS, STATUS, TROUBLE, Manner, Turn
from radioassist.traffic import ALL_UNITS, COMMAND, DISPATCH, ROLES, Event, Loop, PromptKind, Slot
from radioassist.traffic import EventKind as Kind
from radioassist.traffic.wording import label, particulars

_MOST_OPEN = 32  # on one channel
_NEEDS_AN_ANSWER = (  # the weightiest first: it names the loop
    Kind.EVACUATION,
    Kind.EMERGENCY_TRAFFIC,
    Kind.ASSIGNMENT,
    Kind.HAZARD,
    Kind.RESOURCE_REQUEST,
    Kind.BENCHMARK,
    Kind.PROGRESS,
    Kind.ELAPSED_TIME,
)


@dataclass(slots=True, eq=False)
class _Wait:
    message: Turn
    party: str
    loop: Loop
    sure: bool
    hail: bool
    restarted: bool = False
    unclear: str | None = None  # why a keying that came in time does not count
    topic: Topic | None = None  # its one prompt, once raised


class Loops:
    """The open loops of one channel."""

    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._waits: list[_Wait] = []

    def unanswered(self) -> list[Turn]:
        return list(dict.fromkeys(wait.message for wait in reversed(self._waits)))

    def expected(self) -> tuple[tuple[str, ...], str]:
        """Who owes an answer that is still in time, and the words of the latest such message."""
        waits = [wait for wait in reversed(self._waits) if wait.topic is None]
        return tuple(dict.fromkeys(wait.party for wait in waits)), waits[0].message.heard.reading.text if waits else ""

    def hear(self, turn: Turn) -> None:
        for wait in list(self._waits):
            self._weigh(wait, turn)
        if turn.kinds.isdisjoint(TROUBLE) and not (turn.scene and turn.scene.terminated):
            for party in turn.addressees:
                if party != ALL_UNITS and not turn.same(party, turn.speaker) and (event := _owed(turn, party)):
                    self._open(turn, party, event)

    def end_incident(self, incident: int, at: float) -> None:
        for wait in [wait for wait in self._waits if wait.message.incident == incident]:
            self._close(wait, at, None, "expired")

    def _weigh(self, wait: _Wait, turn: Turn) -> None:
        reply, message = turn.reply, wait.message
        ours = reply is not None and reply.message is message
        from_party = message.same(turn.speaker, wait.party) or (ours and reply and reply.party == wait.party)
        if reply and ours and turn.tail and reply.manner is Manner.CARRIES_ON:
            wait.message = turn
            self._time(wait, turn)
        elif reply and ours and reply.manner is Manner.TAKES:
            self._taken(wait, turn)
        elif (from_party and reply and reply.manner is not Manner.UNSURE and _answers(wait, turn, ours)) or (
            from_party and not ours and _answers(wait, turn, ours)
        ):
            self._answered(wait, turn)
        elif (
            turn.speaker is None
            and not turn.addressees
            and turn.kinds <= CHATTER
            and (ours or turn.kinds or turn.doubtful)
        ):
            wait.unclear = "Somebody keyed up in time, but the words or the speaker are unsure."
        elif from_party and turn.doubtful:
            wait.unclear = "Its radio keyed up in time, but the words are unsure."

    def _answered(self, wait: _Wait, turn: Turn) -> None:
        several = turn.evidence == "conversation" and not turn.parse.units and len(wait.message.addressees) > 1
        if "say again" in turn.forms:
            self._time(wait, turn)
        elif several or (turn.doubtful and not wait.hail and not (turn.evidence == "radio" and turn.acknowledges)):
            wait.unclear = "A reply came in time, but the words or the speaker are unsure."
            wait.message.answered_by.discard(wait.party)
            for other in self._waits:
                other.unclear = wait.unclear if other.message is wait.message else other.unclear
        else:
            self._close(wait, turn.end, turn.id, "answered")

    def _open(self, turn: Turn, party: str, event: Event) -> None:
        hail = event.kind is Kind.CALL and not turn.parse.question
        sure = turn.sure(event) and all(m.confidence >= 0.6 for m in turn.parse.mentions if m.name == party)
        summary = particulars(replace(event, details=_gist(event))) or label(event.kind)
        if event.kind is Kind.CALL:
            summary = "call" if hail else "question"
        loop = Loop(turn.id, turn.named(party), event.kind, summary, turn.end, turn.end, turn.incident)
        wait = next(
            (w for w in self._waits if _same_parties(w, turn, party) and not (w.hail and w.topic and not hail)), None
        )
        if wait is None:
            self._waits.append(wait := _Wait(turn, party, loop, sure, hail))
            self._time(wait, turn, state=True)
            if len(self._waits) > _MOST_OPEN:
                self._close(self._waits[0], turn.end, None, "expired")
        elif wait.message is turn and not wait.hail:
            return
        elif event.kind is Kind.CALL or _says_again(turn, wait.message):
            wait.sure |= sure and hail == wait.hail
            if event.kind is not Kind.CALL or wait.hail:
                wait.message = turn
            if not wait.restarted:  # once, or a caller who kept trying would never be noticed
                wait.restarted = True
                self._time(wait, turn)
        else:
            self._desk.facts.append(replace(wait.loop, closed=turn.end))
            wait.message, wait.loop, wait.sure, wait.hail, wait.unclear = turn, loop, sure, hail, None
            self._time(wait, turn, state=True)

    def _time(self, wait: _Wait, turn: Turn, state: bool = False) -> None:
        seconds = self._desk.timers.no_answer if wait.hail else self._desk.timers.no_ack
        if state or wait.topic is None:
            wait.loop = replace(wait.loop, due=turn.end + seconds)
            self._desk.facts.append(wait.loop)
        if wait.topic is None:
            self._desk.clock.set(wait, turn.end, seconds, partial(self._overdue, wait, turn.end), blames=True)

    def _overdue(self, wait: _Wait, since: float, at: float) -> None:
        if self._desk.clock.was_deaf(since, at):
            self._close(wait, at, None, "expired")  # the answer may well have come while nothing could be heard
            return
        owed, sender, summary = wait.loop.owed_by, wait.message.speaker or COMMAND, wait.loop.summary
        waited = f"{at - since:.0f} s"
        call = wait.party if sender == wait.party else f"{wait.party} from {sender}"
        if wait.unclear or not wait.sure:
            reason = wait.unclear or f"No answer in {waited}, but the message itself was hard to make out."
            words = Words(f"Unclear whether {owed} answered: {summary}", reason, f"{call}, confirm you copied.")
            self._raise(wait, PromptKind.UNCLEAR_REPLY, at, words)
        elif wait.hail:
            caller = f" {wait.message.speaker}" if wait.message.speaker else " a call"
            say = (
                f"{wait.message.speaker or 'Unit calling'}, go ahead for Command."
                if owed == COMMAND
                else f"{call}, do you read?"
            )
            words = Words(f"{owed} has not answered{caller}", f"Called, with no answer in {waited}.", say)
            self._raise(wait, PromptKind.NO_ANSWER, at, words)
        else:
            say = (
                f"{wait.message.speaker or 'Last unit'}, Command copies: {summary}."
                if owed == COMMAND
                else f"{call}, did you copy: {summary}?"
            )
            words = Words(f"{owed} has not acknowledged: {summary}", f"No acknowledgement in {waited}.", say)
            self._raise(wait, PromptKind.NO_ACK, at, words)

    def _taken(self, wait: _Wait, turn: Turn) -> None:
        taker, owed, summary = turn.speaker, wait.loop.owed_by, wait.loop.summary
        if turn.doubtful or not wait.sure or not _heard_before(turn, self._desk.profile.units):
            wait.unclear = f"The reply sounded like {taker}, which may be a mishearing."
        elif wait.topic is None:
            say = f"{taker}, disregard; that was for {wait.party}. {wait.party}: {summary}."
            words = Words(f"{taker} took {owed}'s order: {summary}", f"{owed} was ordered, and {taker} replied.", say)
            self._raise(wait, PromptKind.WRONG_UNIT, turn.end, words)

    def _raise(self, wait: _Wait, kind: PromptKind, at: float, words: Words) -> None:
        loop = wait.loop
        wait.topic = Topic(kind, loop.incident, f"{loop.owed_by}/{loop.transmission}")
        drop = partial(self._close, wait, answer=None, outcome="expired")
        self._desk.prompt(wait.topic, at, words, loop.transmission, (loop.owed_by,), on_dropped=drop)
        self._desk.clock.cancel(wait)
        if not self._desk.stands(wait.topic):  # switched off
            drop(at)

    def _close(self, wait: _Wait, at: float, answer: int | None, outcome: str) -> None:
        self._waits.remove(wait)
        self._desk.clock.cancel(wait)
        self._desk.facts.append(replace(wait.loop, closed=max(at, wait.loop.opened), answer=answer))
        if wait.topic:
            self._desk.close(wait.topic, at, outcome)


def _owed(turn: Turn, party: str) -> Event | None:
    """The event for which this party owes an answer, if any."""
    events = turn.events_for(party)
    reply = turn.reply
    # A report given in answer to a question or an order ends that exchange.
    closing = reply and reply.manner is not Manner.CARRIES_ON and not reply.message.kinds <= CHATTER
    unprompted = not closing or (turn.parse.addressees and not turn.acknowledges and turn.evidence == "words")
    for kind in _NEEDS_AN_ANSWER:
        for event in events:
            if event.kind is kind and _opens_loop(turn, party, event) and (unprompted or not _is_report(event)):
                return event
    if turn.is_hail:
        return events[0] if events else None
    asked = turn.parse.question and turn.parse.addressees and not turn.kinds - {Kind.CALL}
    return Event(Kind.CALL) if asked else None


def _is_report(event: Event) -> bool:
    return event.kind in (Kind.PROGRESS, Kind.BENCHMARK) and not event.all(Slot.NEEDS)


def _opens_loop(turn: Turn, party: str, event: Event) -> bool:
    if event.kind is Kind.ASSIGNMENT:  # a page is answered by turning out, often on another channel
        paged = "respond" in event.all(Slot.TASK) or (turn.speaker in (DISPATCH, None) and Slot.ADDRESS in turn.details)
        return not paged and not (party == DISPATCH and turn.kinds & {Kind.SIZE_UP, Kind.ARRIVAL})
    if event.kind is Kind.PROGRESS:  # what a unit is doing is part of its size-up, status or PAR
        return turn.kinds.isdisjoint(STATUS | {Kind.SIZE_UP, Kind.PAR_REPORT, Kind.STAGING})
    return True


def _answers(wait: _Wait, turn: Turn, ours: bool) -> bool:
    """Whether these words, from the party that owes an answer, are one."""
    message, reply = wait.message, turn.reply
    if message.scene and turn.scene and message.scene is not turn.scene and wait.party == COMMAND:
        return False
    to_sender = any(message.same(name, message.speaker) for name in (*turn.addressees, *turn.parse.units))
    if not (ours or to_sender or (reply is None and not turn.addressees)):
        return False
    if wait.hail or (ours and reply and reply.manner is Manner.ACKNOWLEDGES):
        return True
    if turn.is_hail or turn.kinds & TROUBLE:
        return False
    if turn.kinds and turn.kinds <= {Kind.ARRIVAL, Kind.STAGING, Kind.CLEAR} and message.is_order:
        return shares_content(turn.details, message.details)
    return ours or to_sender or turn.acknowledges or bool(turn.kinds & CREW_REPORTS)


def _same_parties(wait: _Wait, turn: Turn, party: str) -> bool:
    sender = wait.message.speaker
    same_sender = sender is None or turn.speaker is None or turn.same(sender, turn.speaker)
    return (
        same_sender
        and turn.same(wait.party, party)
        and (party not in ROLES or wait.message.scene in (turn.scene, None))
    )


def _says_again(turn: Turn, message: Turn) -> bool:
    return (
        turn is not message
        and shares_content(turn.details, message.details)
        and not contradiction(message.details, turn.details)
    )


def _heard_before(turn: Turn, roster: tuple[str, ...]) -> bool:
    """A call sign that turns up first in a reply is more likely misheard than real."""
    unit = turn.scene.unit(turn.speaker) if turn.scene else None
    return not turn.heard.has_audio or turn.speaker in roster or bool(unit and unit.since < turn.end)


def _gist(event: Event) -> dict[str, tuple[str, ...]]:
    return {slot: values for slot, values in event.details.items() if slot not in (Slot.UNIT, Slot.FORM)}
