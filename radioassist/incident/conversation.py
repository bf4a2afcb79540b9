"""Follows one channel's conversation, and settles who spoke to whom and what in their words is new."""

from collections import deque
from collections.abc import Iterable
from dataclasses import replace

from radioassist.incident.meaning import merged, same_work
from radioassist.incident.radios import Voice
from radioassist.incident.replies import find_reply, repeatable
from radioassist.incident.scene import Scene
from radioassist.incident.turn import CHATTER, ORDERS, TROUBLE, Manner, Reply, Turn
from radioassist.profile import Profile
from radioassist.traffic import ALL_UNITS, COMMAND, DISPATCH, ROLES, Event, Slot
from radioassist.traffic import EventKind as Kind

_REMEMBERED = 8
_CUT = 1.0  # a pause shorter than this may be a breath within one transmission
_COMMAND_ONLY = ORDERS | {Kind.STRATEGY}


class Conversation:
    def __init__(self, profile: Profile) -> None:
        self._profile = profile
        self.recent: deque[Turn] = deque()

    def follow(self, turn: Turn, unanswered: Iterable[Turn], named: Scene | None) -> None:
        """`named` is the incident whose command the words name: another incident's messages are not in question."""
        if self.recent and _is_tail(turn, self.recent[-1]):
            _join(turn, self.recent.pop())
        else:
            horizon = turn.heard.start - self._profile.timers.conversation
            recent = [message for message in reversed(self.recent) if message.end >= horizon]
            messages = recent + [message for message in unanswered if message not in recent]
            if named:
                messages = [message for message in messages if message.scene in (named, None)]
            turn.reply = find_reply(turn, messages, self._profile)
            if turn.reply:
                _attribute(turn, turn.reply)
        _sift(turn)
        self._remember(turn)

    def _remember(self, turn: Turn) -> None:
        if turn.reply and turn.reply.manner is Manner.UNSURE and not turn.kinds:
            return  # noise between a message and its answer does not part them
        self.recent.append(turn)
        if len(self.recent) > _REMEMBERED:
            self.recent.popleft().reply = None  # or each turn would keep the whole log alive


def weigh_radio(turn: Turn, voice: Voice, scene: Scene | None) -> None:
    """Sets the radio's owner against the speaker that the words suggest."""
    party = scene.party if scene else str
    owner = party(voice.party)
    name = COMMAND if owner == party(COMMAND) else voice.party
    if turn.speaker and party(turn.speaker) == owner:
        return
    called = next((to for to in turn.addressees if party(to) == owner), None)
    if turn.speaker is None:
        if called and not voice.firm:
            return
        turn.addressees = tuple(to for to in turn.addressees if to != called)
    elif called and (turn.parse.order_unsure or (turn.doubtful and voice.firm)):
        turn.addressees = (turn.speaker,)
    elif not turn.addressees and name in ROLES and voice.firm and not turn.kinds & TROUBLE:
        turn.addressees = (turn.speaker,)  # Command and Dispatch speak of units by name
    else:
        return
    turn.speaker, turn.evidence = called or name, "radio"


def _is_tail(turn: Turn, head: Turn) -> bool:
    if not (turn.heard.has_audio and head.heard.has_audio and 0 <= turn.heard.start - head.end < _CUT):
        return False
    if turn.evidence == "operator" or turn.kinds & TROUBLE or turn.heard.reading.unreadable:
        return False
    if turn.radio and head.radio:
        return turn.radio == head.radio and not turn.parse.addressees and not turn.parse.speaker
    return not (turn.acknowledges or turn.parse.speaker or turn.parse.addressees or head.invites)


def _join(turn: Turn, head: Turn) -> None:
    turn.tail = True
    turn.speaker, turn.addressees = head.speaker, head.addressees
    turn.evidence = turn.evidence or "conversation"
    if head.reply and head.reply.manner in (Manner.ACKNOWLEDGES, Manner.TAKES) and head.kinds <= CHATTER:
        turn.reply = head.reply
    else:
        turn.reply = Reply(head, Manner.CARRIES_ON, head.speaker)
        orders = head.told(Kind.ASSIGNMENT) if Kind.ASSIGNMENT not in turn.kinds else []
        turn.hints = tuple(replace(order, details=merged((order.details, turn.details))) for order in orders)
        turn.details = merged((head.details, turn.details))
        turn.kinds = (turn.kinds | head.kinds) - {Kind.CALL} or head.kinds
    head.reply = None


def _attribute(turn: Turn, reply: Reply) -> None:
    message, party = reply.message, reply.party
    if reply.manner is Manner.UNSURE:
        return
    if reply.manner is Manner.CARRIES_ON:
        if turn.speaker is None and party:
            turn.speaker, turn.evidence = party, "conversation"
        unfinished = message.is_hail or (turn.parse.speaker is None and not turn.acknowledges)
        if not turn.addressees and unfinished and turn.kinds:
            turn.addressees = message.addressees
        return
    if (
        party
        and not message.same(turn.speaker, party)
        and (not turn.speaker or message.same(turn.speaker, message.speaker))
    ):
        turn.speaker, turn.evidence = (None, None) if party == ALL_UNITS else (party, "conversation")
    others = tuple(name for name in turn.addressees if not message.same(name, turn.speaker))
    turn.addressees = others or ((message.speaker,) if message.speaker else ())
    if party and party != ALL_UNITS and reply.manner is not Manner.TAKES and not turn.forms & {"say again"}:
        message.answered_by.add(party)


def _sift(turn: Turn) -> None:
    """A read-back is an acknowledgement, and the events that it repeats are not its own."""
    reply = turn.reply
    if reply is None or reply.manner not in (Manner.ACKNOWLEDGES, Manner.TAKES):
        turn.hints += turn.parse.echoes
        return
    message = reply.message
    own = [event for event in turn.events if event.kind is not Kind.CALL and not _repeated(event, turn, message)]
    unheard = [echo for echo in turn.parse.echoes if not _repeated(echo, turn, message)]
    commanding = message.same(turn.speaker, COMMAND)
    own += [echo for echo in unheard if commanding and echo.kind in _COMMAND_ONLY]
    turn.hints = tuple(echo for echo in unheard if echo not in own)
    if not any(event.kind is Kind.ACKNOWLEDGEMENT for event in own):
        form = "go ahead" if message.is_hail else "read-back"
        own.insert(
            0, Event(Kind.ACKNOWLEDGEMENT, (0, len(turn.heard.reading.text)), {Slot.FORM: (form,)}, "conversation")
        )
    elif message.is_hail and turn.forms == {"call sign"}:
        own = [replace(e, details={Slot.FORM: ("go ahead",)}) if e.kind is Kind.ACKNOWLEDGEMENT else e for e in own]
    turn.events = tuple(own)
    turn.kinds = frozenset(event.kind for event in own)


def _repeated(event: Event, turn: Turn, message: Turn) -> bool:
    if event.to and len(turn.addressees) > 1 and not any(message.same(to, message.speaker) for to in event.to):
        return False  # for somebody else, after a "break"
    if event.kind in TROUBLE:
        reported = Kind.MAYDAY in message.kinds or (event.kind is Kind.DISTRESS and bool(message.kinds & _MISSING))
        return reported and turn.speaker in (None, COMMAND, DISPATCH, message.party(COMMAND))
    if event.kind is Kind.PROGRESS and message.is_order:
        return not (event.all(Slot.NEEDS) or event.all(Slot.CONDITIONS)) or event in turn.parse.echoes
    if event.kind is Kind.ASSIGNMENT and not message.is_order:
        tasks, done = event.all(Slot.TASK), message.details.get(Slot.TASK, ())
        if tasks and all(any(same_work(task, other) for other in done) for task in tasks):
            return True
        return turn.speaker == DISPATCH and not message.kinds <= CHATTER
    return event.kind in repeatable(message)


_MISSING = frozenset({Kind.DISTRESS, Kind.PAR_REPORT})
