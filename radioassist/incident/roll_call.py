"""A crew that owes a PAR may answer with a yes, a no or a number, or with who is missing."""

from radioassist.incident.turn import TROUBLE, Manner, Turn
from radioassist.traffic import ROLES, Slot
from radioassist.traffic import EventKind as Kind

_MUSTER = "muster"
_ALL_WELL = (Slot.COUNT, _MUSTER)


def take_as_par(turn: Turn) -> None:
    if Kind.PAR_REPORT in turn.kinds or turn.doubtful or turn.speaker in ROLES:
        return
    asked = _just_asked(turn)
    if not (asked or _owes_one(turn)):
        return
    missing = any("missing" in event.all(Slot.TROUBLE) for event in turn.told(Kind.DISTRESS))
    if missing or "short" in turn.details.get(_MUSTER, ()) or (asked and _says_no(turn, asked)):
        turn.add(Kind.PAR_REPORT, {Slot.PAR: ("short",)}, "it owes a PAR")
    elif turn.kinds.isdisjoint(TROUBLE) and not turn.parse.question and _is_whole(turn, bool(asked)):
        turn.add(Kind.PAR_REPORT, {Slot.PAR: ("whole",)}, "it owes a PAR")


def _says_no(turn: Turn, request: Turn) -> bool:
    """To "give me a PAR", a bare "negative" may mean only "not yet"."""
    return "negative" in turn.forms and request.parse.question


def _is_whole(turn: Turn, just_asked: bool) -> bool:
    if "negative" in turn.forms:
        return False
    return any(slot in turn.details for slot in _ALL_WELL) or (just_asked and "affirmative" in turn.forms)


def _just_asked(turn: Turn) -> Turn | None:
    reply = turn.reply
    answers = reply and reply.manner is not Manner.CARRIES_ON and reply.message.kinds == {Kind.PAR_REQUEST}
    return reply.message if reply and answers else None


def _owes_one(turn: Turn) -> bool:
    par = turn.scene.head.par if turn.scene else None
    unit = turn.party(turn.speaker) if turn.speaker else None
    return par is not None and par.closed is None and unit in par.asked and unit not in par.answered
