"""`distress`: a firefighter in trouble who has not said "mayday"."""

from radioassist.incident.desk import Desk, Topic, Words
from radioassist.incident.scene import Scene
from radioassist.incident.trouble import (
    BUTTON,
    Trouble,
    headline,
    is_over,
    mayday_behind,
    named_in_reply,
    put_right,
    read_trouble,
    where,
)
from radioassist.incident.turn import Turn
from radioassist.traffic import Event, EventKind, PromptKind, Slot

_KINDS = (PromptKind.DISTRESS, PromptKind.PAR_SHORT)


def hear(desk: Desk, scene: Scene, turn: Turn) -> None:
    _name_the_unknown(desk, scene, turn)
    _rename_the_misheard(desk, scene, turn)
    event = next((event for event in turn.events if event.kind is EventKind.DISTRESS), None)
    if event is None or turn.told(EventKind.MAYDAY, EventKind.MAYDAY_CLEARED):
        return
    trouble = read_trouble(scene, turn, event)
    short = any(report.one(Slot.PAR) == "short" for report in turn.told(EventKind.PAR_REPORT))
    of_a_mayday = mayday_behind(scene, turn, trouble) or (_is_aftercare(event) and is_over(scene, turn, trouble))
    if short or of_a_mayday or _already_known(desk, scene, turn, trouble):
        return
    unit = trouble.unit
    if BUTTON in event.all(Slot.TROUBLE):
        reason = "A radio's emergency button was pressed."
    else:
        reason = "It sounds like a firefighter in trouble, with no mayday declared."
        reason += "" if turn.sure(event) else " The words are unsure."
    say = f"{unit or 'Last unit'} from Command, are you declaring a mayday? Give your location."
    words = Words(f"Firefighter in distress: {headline(scene, unit, trouble.details)}", reason, say)
    topic, units = Topic(PromptKind.DISTRESS, scene.id, unit or ""), (unit,) if unit else ()
    desk.prompt(topic, turn.end, words, turn.id, units, where=where(scene, unit, trouble.details))


def _is_aftercare(event: Event) -> bool:
    """A firefighter who has been rescued is still "injured" or "down"; one who is lost or trapped is a new one."""
    return set(event.all(Slot.TROUBLE)) <= {"injured", "down", "fell"}


def _name_the_unknown(desk: Desk, scene: Scene, turn: Turn) -> None:
    for kind in _KINDS if turn.reply else ():
        topic = Topic(kind, scene.id)
        prompt = desk.standing(topic)
        if prompt and prompt.transmission and (unit := named_in_reply(scene, turn, prompt.transmission)):
            text = prompt.text.replace("unit unknown", unit).replace("A crew", unit)
            desk.amend(topic, text=text, say=prompt.say.replace("Last unit", unit), units=(unit,))
            desk.move(topic, topic._replace(about=unit))


def _rename_the_misheard(desk: Desk, scene: Scene, turn: Turn) -> None:
    for name in scene.units if turn.heard.has_audio else ():
        topic = Topic(PromptKind.DISTRESS, scene.id, name)
        prompt = desk.standing(topic)
        if prompt and (unit := put_right(scene, turn, desk.profile.units, name, prompt.transmission)):
            desk.amend(topic, text=prompt.text.replace(name, unit), say=prompt.say.replace(name, unit), units=(unit,))
            desk.move(topic, topic._replace(about=unit))


def _repeats_an_order(turn: Turn) -> bool:
    """ "RIT copies, firefighter down" is no second firefighter."""
    return any(echo.kind is EventKind.DISTRESS for echo in turn.parse.echoes)


def _already_known(desk: Desk, scene: Scene, turn: Turn, trouble: Trouble) -> bool:
    """Command, Dispatch and the crew itself go on to talk about a trouble that already has its prompt."""
    troubled = [name for name in ("", *scene.units) if any(desk.stands(Topic(kind, scene.id, name)) for kind in _KINDS)]
    in_reply = (trouble.unit is None and turn.reply is not None) or _repeats_an_order(turn)
    return any(name in trouble.named or trouble.second_hand or in_reply for name in troubled)
