"""Finds the earlier message that a transmission follows from, and so who is likely to be speaking."""

from collections.abc import Sequence
from dataclasses import dataclass

from radioassist.incident.meaning import shares_content
from radioassist.incident.turn import (
    CHATTER,
    COMMAND_TAKEN,
    CREW_REPORTS,
    FOR_DISPATCH,
    ORDERS,
    STATUS,
    TROUBLE,
    Manner,
    Reply,
    Turn,
)
from radioassist.profile import Profile
from radioassist.traffic import ALL_UNITS, COMMAND, DISPATCH, ROLES, Slot
from radioassist.traffic import EventKind as Kind

# What a parser, with no message to compare, may make of the words of a read-back.
_ALSO_SOUNDS_LIKE = {
    Kind.ASSIGNMENT: {Kind.PROGRESS, Kind.STAGING},
    Kind.SIZE_UP: {Kind.PROGRESS, Kind.ARRIVAL},
    Kind.PROGRESS: {Kind.SIZE_UP},
    Kind.COMMAND_ESTABLISHED: COMMAND_TAKEN,
    Kind.MAYDAY: TROUBLE,
}
_ALARMS = TROUBLE | {Kind.EMERGENCY_TRAFFIC, Kind.HAZARD}

Fit = tuple[int, Reply]  # how well it fits, from 1


def repeatable(message: Turn) -> set[Kind]:
    """The kinds of event that a read-back of this message may seem to carry."""
    kinds = set(message.kinds - CHATTER)
    return kinds.union(*(_ALSO_SOUNDS_LIKE.get(kind, ()) for kind in kinds))


def find_reply(turn: Turn, messages: Sequence[Turn], profile: Profile) -> Reply | None:
    """`messages` are the channel's recent and unanswered ones, newest first. Of equal fits the newest wins."""
    best: Fit | None = None
    for age, message in enumerate(messages):
        pause = turn.heard.start - message.end
        pair = _Pair(turn, message, age == 0, pause <= profile.timers.conversation, pause <= profile.timers.no_ack)
        fit = pair.fit()
        if fit and (best is None or fit[0] > best[0]):
            best = fit
    return best[1] if best else None


@dataclass(slots=True)
class _Pair:
    turn: Turn
    message: Turn
    latest: bool
    fresh: bool
    in_time: bool

    def fit(self) -> Fit | None:
        turn, message = self.turn, self.message
        if turn.radio and turn.radio == message.radio:
            return self._carries_on()
        return self._by_words() or self._by_turn_taking()

    def _by_turn_taking(self) -> Fit | None:
        """Two radios that alternate are talking to each other, whatever can be made of the words."""
        turn, message = self.turn, self.message
        if not (turn.radio and message.radio and self.latest and self.in_time) or turn.parse.addressees:
            return None
        before = message.reply.message if message.reply else None
        if before and before.radio == turn.radio:
            return self._as(1, Manner.RESPONDS, before.speaker if turn.speaker is None else None)
        aimless = not message.addressees and not turn.parse.speaker and turn.kinds <= CHATTER
        return self._as(1, Manner.RESPONDS, None) if aimless else None

    def _by_words(self) -> Fit | None:
        turn, message = self.turn, self.message
        if turn.speaker:
            if message.same(turn.speaker, message.speaker):
                return self._names_the_sender()
            return self._from_listener(party) if (party := self._listener(turn.speaker)) else self._from_outsider()
        if not turn.addressees or (turn.addressees == (ALL_UNITS,) and "copy" in turn.forms):
            return self._nameless()
        if self._to_sender():
            return self._back_to_sender()
        party = self._listener(turn.addressees[0])
        return self._names_the_listener(party) if party else self._names_an_outsider()

    def _from_listener(self, party: str) -> Fit | None:
        turn, message = self.turn, self.message
        if turn.heard.has_audio and message.is_hail and self.latest and self.in_time and turn.kinds <= CHATTER:
            return self._as(4, Manner.ACKNOWLEDGES, party)  # the right voice, whatever became of the call sign
        if self._to_another():
            return None
        if self._reads_back() and (self.fresh or self._owes(party)):
            return self._as(2 + 2 * self._owes(party) + self._repeats(), Manner.ACKNOWLEDGES, party)
        opens = message.addressees and (message.invites or message.kinds != {Kind.ACKNOWLEDGEMENT})
        if self._owes(party) and (opens or self._to_sender()) and ALL_UNITS not in message.listeners:
            return self._as(3, Manner.RESPONDS, party) if self.fresh or turn.kinds - STATUS else None
        return None

    def _from_outsider(self) -> Fit | None:
        turn, message = self.turn, self.message
        if not self.fresh or message.answered_by or not self._reads_back() or self._to_another():
            return None
        if turn.speaker in ROLES:
            # "Oak Command, wires down", which Dispatch copies, was from Command and not to it.
            misread = message.speaker is None and message.addressees == (COMMAND,) and self._repeats()
            return self._as(2, Manner.ACKNOWLEDGES, COMMAND) if misread else None
        if party := self._stands_for():
            return self._as(2, Manner.ACKNOWLEDGES, party)
        if not message.is_order or turn.invites or turn.from_command:
            return None
        if self._repeats():
            return self._as(4, Manner.TAKES, turn.speaker)
        return self._as(1, Manner.TAKES, turn.speaker) if self.latest and turn.kinds <= CHATTER else None

    def _names_the_sender(self) -> Fit | None:
        """A dispatcher answers in the caller's name: "3610", or "3610 on scene at 0742"."""
        turn, message = self.turn, self.message
        other_voice = bool(turn.radio and message.radio)
        to_another = any(not message.same(name, message.speaker) for name in turn.addressees)
        if turn.evidence == "words" and self.fresh and not to_another and (party := self._owing()):
            bare = turn.kinds <= CHATTER and "copy" not in turn.forms and (party in ROLES or turn.invites)
            echoed = self._repeats() and turn.kinds - CHATTER <= repeatable(message) and party in ROLES
            if (bare and self.latest) or (echoed and (turn.acknowledges or other_voice or not turn.kinds & TROUBLE)):
                return self._as(3, Manner.ACKNOWLEDGES, party)
        return self._carries_on()

    def _back_to_sender(self) -> Fit | None:
        turn, message = self.turn, self.message
        party = self._owing()
        if party is None:
            return None
        if not message.addressees and turn.is_order:
            return self._as(2, Manner.RESPONDS, COMMAND) if self.fresh else None
        if self._reads_back() or (turn.is_hail and self.fresh):
            return self._as(4 + self._repeats(), Manner.ACKNOWLEDGES, party)
        return self._as(3, Manner.RESPONDS, party) if self.fresh and message.addressees else None

    def _names_the_listener(self, party: str) -> Fit | None:
        """ "Truck 3, vent the roof" is Truck 3 reading the order back, or Command giving it again."""
        turn, message = self.turn, self.message
        if not message.addressees or party == ALL_UNITS:
            return None
        if not self._owes(party) or turn.parse.question:
            return self._carries_on()
        if "stand by" in message.forms and turn.invites:
            return self._as(4, Manner.CARRIES_ON, message.speaker)
        if turn.acknowledges:
            return self._as(3 + self._repeats(), Manner.ACKNOWLEDGES, party)
        if party not in ROLES and self.fresh and turn.kinds & (CREW_REPORTS | TROUBLE) and not self._repeats():
            return self._as(3, Manner.RESPONDS, party)
        other_voice = bool(turn.radio and message.radio)
        timely = self.in_time or (self.fresh and (other_voice or message.parse.speaker is not None))
        if timely and turn.is_hail and (other_voice or message.parse.speaker or not message.is_hail):
            return self._as(3, Manner.ACKNOWLEDGES, party)
        if timely and party not in ROLES and message.is_order and Kind.PAR_REQUEST not in turn.kinds:
            return self._as(3 + self._repeats(), Manner.ACKNOWLEDGES, party)
        if self.fresh and party not in ROLES and not turn.kinds & (ORDERS | CHATTER):
            return self._as(2, Manner.RESPONDS, party)
        return self._carries_on()

    def _names_an_outsider(self) -> Fit | None:
        turn, message = self.turn, self.message
        unit = turn.addressees[0]
        if message.speaker is None and self.latest and self.fresh and turn.acknowledges and unit not in ROLES:
            party = self._owing()
            if party in ROLES:
                return self._as(3, Manner.ACKNOWLEDGES, party)
        if self._copies_then_orders() and self._owing() == COMMAND:
            return self._as(2, Manner.ACKNOWLEDGES, COMMAND)
        if not (message.is_order and self.in_time and not message.answered_by and unit not in ROLES):
            return None
        # Without "copy", and where Command does not name itself, the same order to another unit is a new order.
        if self._repeats() and (turn.acknowledges or (message.parse.speaker and self.latest)):
            return self._as(3, Manner.TAKES, unit)
        if self.latest and turn.kinds == {Kind.ACKNOWLEDGEMENT} and not turn.invites:
            # On the air, "copy Engine 4" may answer a transmission that we did not catch.
            return self._as(1, Manner.UNSURE if turn.heard.has_audio else Manner.TAKES, unit)
        return None

    def _nameless(self) -> Fit | None:
        turn, message = self.turn, self.message
        party = self._owing()
        if party and self.latest and self.fresh and "say again" in message.forms:
            return self._as(6, Manner.RESPONDS, party)
        if party is None:
            return self._carries_on() if self.in_time and turn.is_order else None
        if self._repeats() and self._reads_back() and (self.fresh or turn.acknowledges):
            return self._as(4 + self.latest, Manner.ACKNOWLEDGES, party)
        if not self.fresh or (turn.kinds & _ALARMS and not message.invites):
            return None
        if not self.latest:
            return self._as(1, Manner.UNSURE, party) if message.addressees and turn.kinds <= CHATTER else None
        return self._next_words(party)

    def _next_words(self, party: str) -> Fit | None:
        """A reply that names no speaker belongs to the party just called."""
        turn, message = self.turn, self.message
        if self._reads_back():
            return self._as(3, Manner.ACKNOWLEDGES, party)
        if not message.addressees or party == ALL_UNITS:
            return None
        if message.invites:
            return self._as(3, Manner.RESPONDS, party)
        if message.kinds == {Kind.ACKNOWLEDGEMENT}:
            return None  # that conversation is over
        if message.is_hail and turn.kinds & (CREW_REPORTS if party in ROLES else ORDERS):
            return self._carries_on()
        return self._as(2, Manner.RESPONDS if turn.kinds or message.is_hail else Manner.UNSURE, party)

    def _carries_on(self) -> Fit | None:
        other_voice = self.turn.radio and self.message.radio and self.turn.radio != self.message.radio
        over = self.message.kinds == {Kind.ACKNOWLEDGEMENT} and not self.turn.radio and not self.turn.is_order
        if self.latest and self.fresh and not other_voice and not over:
            return self._as(1, Manner.CARRIES_ON, self.message.speaker)
        return None

    def _as(self, strength: int, manner: Manner, party: str | None) -> Fit:
        return strength, Reply(self.message, manner, party)

    def _listener(self, name: str) -> str | None:
        listeners = self.message.listeners
        called = next((party for party in listeners if self.message.same(name, party)), None)
        return called or (name if ALL_UNITS in listeners else None)

    def _owes(self, party: str) -> bool:
        return party not in self.message.answered_by

    def _owing(self) -> str | None:
        message = self.message
        if not message.addressees and message.answered_by and not message.kinds & TROUBLE:
            return None
        return next((party for party in message.listeners if self._owes(party)), None)

    def _to_sender(self) -> bool:
        message = self.message
        return any(message.same(name, message.speaker) for name in self.turn.addressees) or (
            message.speaker is None and message.is_order and COMMAND in self.turn.addressees
        )

    def _to_another(self) -> bool:
        """In "Engine 8 copies, Water Supply" the last words are the order, though they could be somebody's name."""
        turn, message = self.turn, self.message
        if message.speaker is None or self._to_sender():
            return False
        others = [name for name in turn.addressees if name != turn.speaker]
        if turn.acknowledges or turn.speaker == DISPATCH:
            others = [name for name in others if name in (COMMAND, DISPATCH) or any(map(str.isdigit, name))]
            return bool(others) and not (turn.acknowledges and self._repeats()) and not self._copies_then_orders()
        return bool(others)

    def _copies_then_orders(self) -> bool:
        """ "Command copies. Engine 5, take a line" answers one party and calls another."""
        return self.latest and self.fresh and "copy" in self.turn.forms and self.turn.is_order

    def _stands_for(self) -> str | None:
        """The name called, if the unit that replies may be behind it: an unknown division, or its supervisor."""
        scene = self.message.scene
        speaker = scene.unit(self.turn.speaker) if scene else None
        for name in self.message.addressees:
            called = scene.unit(name) if scene else None
            if speaker and called and speaker.designation and called.division == speaker.designation:
                return name
            unknown = self.message.party(name) == name and name != DISPATCH
            if unknown and (name.startswith("Division") or not any(map(str.isdigit, name))):
                return name
        mine = self.turn.speaker in self.message.details.get(Slot.DESIGNATION, ())
        return self._owing() if mine else None

    def _repeats(self) -> bool:
        turn, message = self.turn, self.message
        kinds = turn.kinds.union(echo.kind for echo in turn.parse.echoes) - CHATTER
        if kinds & message.kinds - ORDERS:
            return True
        return kinds <= repeatable(message) | {Kind.ASSIGNMENT} and shares_content(turn.details, message.details)

    def _reads_back(self) -> bool:
        turn, message = self.turn, self.message
        if turn.acknowledges:
            return True
        if turn.speaker == DISPATCH and self.in_time and turn.kinds & message.kinds & FOR_DISPATCH:
            return True
        if turn.parse.question or not turn.kinds - CHATTER <= repeatable(message):
            return False
        if Kind.ASSIGNMENT in turn.kinds:
            return message.is_order and not message.answered_by
        if Kind.PROGRESS in turn.kinds and message.is_order and not self.fresh:
            return False
        return self._repeats() or bool(message.is_order and turn.details and turn.kinds <= CHATTER)
