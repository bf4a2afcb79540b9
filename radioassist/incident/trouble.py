"""Who is in trouble, where, and whether that is news."""

from dataclasses import dataclass

from radioassist.incident.meaning import contradiction, merged
from radioassist.incident.scene import Mayday, Scene
from radioassist.incident.turn import TROUBLE, Turn
from radioassist.traffic import COMMAND, DISPATCH, ROLES, Details, Event, Slot
from radioassist.traffic import EventKind as Kind
from radioassist.traffic.wording import whereabouts

BUTTON = "emergency button"
RESCUE_WORK = frozenset({"rapid intervention", "rescue"})
_RECENT = 300  # a doubtful or nameless mayday left standing longer than this must not swallow a new cry
_AFTERMATH = 300  # seconds in which talk of a mayday that has ended is not a new one
_KEPT = (Slot.FLOOR, Slot.SIDE, Slot.EXPOSURE, "spot", Slot.TROUBLE, Slot.AIR, Slot.NEEDS)
_SAID_OF_ANOTHER = frozenset({"down", "missing"})
_SAID_OF_ONESELF = frozenset({"lost", BUTTON})


@dataclass(frozen=True, slots=True)
class Trouble:
    unit: str | None
    details: Details
    second_hand: bool  # told by somebody else
    named: frozenset[str | None]  # every unit in the words


def read_trouble(scene: Scene, turn: Turn, event: Event) -> Trouble:
    second_hand = "relay" in event.all(Slot.FORM) or event in turn.hints or turn.speaker in (COMMAND, DISPATCH)
    second_hand |= turn.acknowledges and turn.evidence != "words" and bool(scene.maydays)
    told_of_it = second_hand and event.kind is Kind.DISTRESS and not turn.acknowledges and not turn.parse.question
    sent_to_help = turn.addressees if turn.is_order or told_of_it else ()
    others = (name for name in turn.units if name not in (turn.speaker, scene.head.commander, *sent_to_help))
    names = (*event.all(Slot.UNIT), *(() if second_hand else (turn.speaker,)), *others)
    unit = next((scene.party(name) for name in names if name and name not in (*ROLES, *sent_to_help)), None)
    return Trouble(unit, plight(turn, event), second_hand, frozenset((unit, *map(scene.party, turn.units))))


def named_in_reply(scene: Scene, turn: Turn, transmission: int) -> str | None:
    """The unit that Command answers by name, when we could not make out who had called."""
    message = turn.reply.message if turn.reply else None
    if message and message.id == transmission and message.speaker not in (None, *ROLES):
        return scene.party(message.speaker or "")
    return None


def put_right(scene: Scene, turn: Turn, roster: tuple[str, ...], heard_as: str | None, cry: int | None) -> str | None:
    """The listed unit that Command answers, when we heard the cry just before as a unit that nobody knows of."""
    if not (heard_as and cry == turn.id - 1 and turn.heard.has_audio and len(turn.units) == 1):
        return None
    row = scene.units.get(heard_as)
    unknown = heard_as not in roster and not (row and (row.tasks or row.location or row.designation))
    takes_it_up = turn.speaker == COMMAND and (turn.acknowledges or bool(turn.kinds & TROUBLE))
    return turn.units[0] if unknown and takes_it_up and turn.units[0] in roster else None


def plight(turn: Turn, *events: Event) -> Details:
    details = merged((turn.details, *(event.details for event in events)))
    return {slot: details[slot] for slot in _KEPT if details.get(slot)}


def same_mayday(scene: Scene, turn: Turn, trouble: Trouble) -> Mayday | None:
    """The open mayday that this one repeats or relays."""
    named = trouble.named if trouble.second_hand else {trouble.unit}
    recent = [mayday for mayday in scene.maydays if trouble.second_hand or turn.end - mayday.heard < _RECENT]
    for mayday in reversed(scene.maydays):
        if mayday.unit and mayday.unit in named and (mayday in recent or not mayday.possible):
            return mayday
    for mayday in reversed(recent):
        other_radio = turn.radio and mayday.radio and turn.radio != mayday.radio
        if (mayday.unit is None or trouble.unit is None) and (trouble.second_hand or not other_radio):
            return mayday
    return recent[-1] if recent and trouble.second_hand and _is_rescuer(scene, trouble.unit) else None


def mayday_behind(scene: Scene, turn: Turn, trouble: Trouble) -> Mayday | None:
    """The open mayday that this distress is part of."""
    troubles = set(trouble.details.get(Slot.TROUBLE, ()))
    maydays = [mayday for mayday in scene.maydays if not mayday.possible or turn.end - mayday.heard < _RECENT]
    for mayday in reversed(maydays):
        if mayday.unit is None or mayday.unit in trouble.named or trouble.second_hand:
            return mayday
    if not maydays or (trouble.unit and troubles & _SAID_OF_ONESELF):
        return None
    mayday = maydays[-1]
    found_there = troubles & _SAID_OF_ANOTHER and not contradiction(mayday.details, trouble.details)
    return mayday if trouble.unit is None or found_there or _is_rescuer(scene, trouble.unit) else None


def is_over(scene: Scene, turn: Turn, trouble: Trouble) -> bool:
    """Whether this is talk of the mayday that has just ended."""
    last = scene.last_mayday
    if last is None or not trouble.second_hand or turn.end - last.ended > _AFTERMATH:
        return False
    return trouble.unit is None or last.unit in trouble.named


def _is_rescuer(scene: Scene, name: str | None) -> bool:
    unit = scene.unit(name)
    return bool(unit and (unit.call_sign.startswith(("RIT", "RIC")) or RESCUE_WORK.intersection(unit.tasks)))


def where(scene: Scene, name: str | None, details: Details) -> str | None:
    """As said, or else where the unit was sent."""
    unit = scene.unit(name)
    said = ", ".join(filter(None, (whereabouts(details), *details.get("spot", ()))))
    return said or (f"{unit.location} (as assigned)" if unit and unit.location else None)


def headline(scene: Scene, name: str | None, details: Details) -> str:
    """Such as "Ladder 7, floor 2, trapped, air 1500"."""
    air = [air if "air" in air else f"air {air}" for air in details.get(Slot.AIR, ())]
    troubles = [trouble for trouble in details.get(Slot.TROUBLE, ()) if not (air and "air" in trouble)]
    return ", ".join(filter(None, (name or "unit unknown", where(scene, name, details), *troubles, *air)))
