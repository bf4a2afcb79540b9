"""A reply may reveal who sent the message before it, what it said, and to which incident it belongs."""

from dataclasses import replace

from radioassist.incident.turn import CHATTER, COMMAND_TAKEN, STATUS, Manner, Turn
from radioassist.traffic import ALL_UNITS, DISPATCH, DOUBT, Event, Transmission


def look_back(turn: Turn) -> list[Transmission]:
    """The earlier transmissions that now read differently."""
    sender, unheard = _revealed_sender(turn), _revealed_events(turn)
    revised, reply = [], turn.reply
    while reply and reply.manner is not Manner.UNSURE:
        message = reply.message
        if not (sender or unheard or (turn.scene and not message.scene)):
            break
        if sender:
            message.speaker, message.evidence = sender, "conversation"
        message.events += unheard
        message.scene = message.scene or turn.scene
        revised.append(message.transmission())
        sender, unheard, reply = None, (), message.reply
    return revised


def _revealed_sender(turn: Turn) -> str | None:
    reply = turn.reply
    if reply is None or reply.message.speaker or turn.doubtful or reply.manner is Manner.CARRIES_ON:
        return None
    return next((name for name in turn.addressees[:1] if name not in (*reply.message.addressees, ALL_UNITS)), None)


def _revealed_events(turn: Turn) -> tuple[Event, ...]:
    """Dispatch comes through more clearly than a cab does: its read-back shows what a garbled status report said."""
    message = turn.reply.message if turn.reply else None
    if message is None or not message.heard.has_audio or message.kinds - CHATTER or turn.doubtful:
        return ()
    echoes = (echo for echo in turn.hints if echo.kind in STATUS | COMMAND_TAKEN and turn.speaker == DISPATCH)
    return tuple(replace(echo, span=(0, 0), rule="read back by Dispatch", confidence=DOUBT, to=()) for echo in echoes)
