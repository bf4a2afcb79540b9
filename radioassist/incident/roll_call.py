"""A crew that owes a PAR may answer with a yes, a no or a number, or with who is missing."""

from radioassist.incident.turn import TROUBLE, Manner, Turn
from radioassist.traffic import ROLES, Slot
from radioassist.traffic import EventKind as Kind


def take_as_par(turn: Turn) -> None:
    if Kind.PAR_REPORT in turn.kinds or turn.doubtful or turn.speaker in ROLES:
        return
    request = _just_asked(turn)
    if not (request or _owes_one(turn)):
        return
    signs = {*turn.details.get("muster", ()), *turn.forms}
    if _is_short(turn, signs, request):
        turn.add(Kind.PAR_REPORT, {Slot.PAR: ("short",)}, "it owes a PAR")
    elif _is_whole(turn, signs, request):
        turn.add(Kind.PAR_REPORT, {Slot.PAR: ("whole",)}, "it owes a PAR")


def _is_short(turn: Turn, signs: set[str], request: Turn | None) -> bool:
    missing = any("missing" in event.all(Slot.TROUBLE) for event in turn.told(Kind.DISTRESS))
    # To "give me a PAR", which is no question, "negative" may mean only "not yet".
    says_no = request is not None and request.parse.question and bool(signs & {"negative", "no"})
    return missing or says_no or "short" in signs


def _is_whole(turn: Turn, signs: set[str], request: Turn | None) -> bool:
    if turn.kinds & TROUBLE or turn.parse.question or signs & {"negative", "no", "stand by", "say again"}:
        return False
    says_yes = request is not None and ("affirmative" in signs or ("yes" in signs and request.parse.question))
    return says_yes or "whole" in signs or Slot.COUNT in turn.details


def _just_asked(turn: Turn) -> Turn | None:
    reply = turn.reply
    answers = reply and reply.manner is not Manner.CARRIES_ON and reply.message.kinds == {Kind.PAR_REQUEST}
    return reply.message if reply and answers else None


def _owes_one(turn: Turn) -> bool:
    par = turn.scene.head.par if turn.scene else None
    unit = turn.party(turn.speaker) if turn.speaker else None
    return par is not None and par.closed is None and unit in par.asked and unit not in par.answered
