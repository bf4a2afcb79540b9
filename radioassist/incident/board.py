"""Writes each event onto the board."""

from collections.abc import Callable

from radioassist.incident.meaning import floors, sides
from radioassist.incident.scene import COMING, PRESENT, Scene
from radioassist.incident.scenes import incident_name
from radioassist.incident.turn import Manner, Turn
from radioassist.profile.settings import Rules
from radioassist.traffic import COMMAND, DISPATCH, ROLES, Details, Event, Reached, Slot, Status
from radioassist.traffic import EventKind as Kind
from radioassist.traffic.wording import particulars, whereabouts

_MOST_LISTED = 40
_ASSIGNMENT_NAMES = {"fire attack": "Attack", "primary search": "Search", "secondary search": "Search"}


def write_up(scene: Scene, turn: Turn, rules: Rules) -> None:
    if turn.speaker:
        scene.set_unit(turn.speaker, turn.end, last_heard=turn.end)
    scene.commanded |= turn.speaker == COMMAND
    scene.garbled |= turn.doubtful
    _locate(scene, turn)
    for event in turn.events + turn.hints:
        if event.kind is Kind.ASSIGNMENT:
            _assign(scene, turn, event, rules)
        elif event.kind in (Kind.SIZE_UP, Kind.PROGRESS):
            _go_to_work(scene, turn, event, rules)
        if write := _WRITERS.get(event.kind):
            write(scene, turn, event)
    _follow_reply(scene, turn)


def taking_command(turn: Turn, event: Event) -> str | None:
    """The unit that has command after this event, if the words or the conversation show it."""
    giver = event.one(Slot.FROM)
    if named := next((unit for unit in event.all(Slot.UNIT) if unit not in ROLES and unit != giver), None):
        return named
    handed = event.one(Slot.FORM) == "handing" or turn.speaker == DISPATCH or event in turn.hints
    names = (event.to or turn.addressees) if handed else (turn.speaker,)
    return next((turn.party(name) for name in names if name and name not in ROLES), None)


def _locate(scene: Scene, turn: Turn) -> None:
    name = incident_name(turn)
    if name and (scene.head.name is None or (turn.told(Kind.COMMAND_ESTABLISHED) and _renames(scene, turn))):
        scene.set(name=name)
    address = next(iter(turn.details.get(Slot.ADDRESS, ())), None)
    if address and not scene.head.address and (turn.speaker == DISPATCH or turn.told(Kind.SIZE_UP, Kind.ARRIVAL)):
        scene.set(address=address)
    if name or address or Slot.PLACE in turn.details:
        places = (scene.head.name, scene.head.address, *scene.places, *turn.details.get(Slot.PLACE, ()))
        streets = (place for place in places if place and not scene.knows(place))
        scene.places = tuple(dict.fromkeys(streets))[:8]


def _renames(scene: Scene, turn: Turn) -> bool:
    return turn.speaker == scene.head.commander and not turn.doubtful and not turn.heard.has_audio


def _set_status(scene: Scene, name: str, at: float, status: Status, **changes: object) -> None:
    unit = scene.unit(name)
    if unit is None or unit.status not in (status, Status.MAYDAY):
        changes |= {"status": status, "since": at}
    if unit is None or unit.status is not Status.MAYDAY:
        scene.set_unit(name, at, **changes)


def _en_route(scene: Scene, turn: Turn, event: Event) -> None:
    for name in turn.subjects(event):
        if (unit := scene.unit(name)) is None or unit.status not in PRESENT:  # else it is moving up to its task
            _set_status(scene, name, turn.end, Status.EN_ROUTE)


def _arrive(scene: Scene, turn: Turn, event: Event) -> None:
    scene.arrivals_heard = True
    for name in turn.subjects(event):
        if (unit := scene.unit(name)) is None or unit.status not in PRESENT:
            _set_status(scene, name, turn.end, Status.ON_SCENE)


def _size_up(scene: Scene, turn: Turn, event: Event) -> None:
    unit = scene.unit(turn.speaker)
    if unit and (unit.status not in COMING or not turn.told(Kind.EN_ROUTE)):  # smoke can be seen from afar
        _arrive(scene, turn, event)


def _stand_down(scene: Scene, name: str, at: float, status: Status, location: str | None) -> None:
    _set_status(scene, name, at, status, tasks=(), location=location, in_hazard_zone=False, division=None)


def _clear(scene: Scene, turn: Turn, event: Event) -> None:
    for name in turn.subjects(event):
        _stand_down(scene, name, turn.end, Status.CLEAR, None)
    if scene.arrivals_heard and not turn.doubtful:
        scene.terminated |= not any(unit.status in (*PRESENT, Status.EN_ROUTE) for unit in scene.units.values())


def _stage(scene: Scene, turn: Turn, event: Event) -> None:
    if turn.from_command and not event.all(Slot.UNIT) and not turn.addressees:
        return
    level = event.one(Slot.LEVEL)
    sent = turn.from_command or turn.speaker is None
    for name in turn.assigned(event) if sent else turn.subjects(event):
        if not (turn.same(name, COMMAND) or (turn.kinds & _FIRST_IN and turn.same(name, turn.speaker))):
            where = ", ".join(filter(None, (level, whereabouts(event.details))))
            _stand_down(scene, name, turn.end, Status.REHAB if level == "rehab" else Status.STAGED, where or None)


def _take_command(scene: Scene, turn: Turn, event: Event) -> None:
    scene.commanded = True
    if mode := event.one(Slot.MODE):
        scene.set(mode=mode)
    unit = taking_command(turn, event)
    if unit is None or unit == scene.head.commander:
        return
    if scene.head.commander:
        scene.set(mode=mode)
    scene.set(commander=scene.party(unit))
    known = scene.unit(unit)
    if turn.same(unit, turn.speaker) and (known is None or known.status in (Status.HEARD, Status.STAGED)):
        _set_status(scene, unit, turn.end, Status.ON_SCENE)


def _terminate(scene: Scene, turn: Turn, event: Event) -> None:
    scene.terminated |= turn.sure(event)


def _command_post(scene: Scene, turn: Turn, event: Event) -> None:
    scene.set(command_post=whereabouts(event.details) or scene.head.command_post or "announced")
    if scene.head.mode == "fast attack":
        scene.set(mode="stationary")


def _strategy(scene: Scene, turn: Turn, event: Event) -> None:
    scene.set(strategy=event.one(Slot.STRATEGY) or scene.head.strategy)


def _benchmark(scene: Scene, turn: Turn, event: Event) -> None:
    where = whereabouts({slot: event.all(slot) for slot in (Slot.FLOOR, Slot.SIDE, Slot.EXPOSURE)})
    unit = scene.party(turn.speaker) if turn.speaker else None
    for benchmark in event.all(Slot.BENCHMARK):
        reached = scene.head.benchmarks
        repeat = any(old.benchmark == benchmark and where in (old.where, None) for old in reached)
        if not repeat and len(reached) < _MOST_LISTED:
            scene.set(benchmarks=(*reached, Reached(benchmark, turn.end, turn.id, unit, where)))


def _hazard(scene: Scene, turn: Turn, event: Event) -> None:
    if (hazard := particulars(event)) and hazard not in scene.head.hazards:
        scene.set(hazards=(*scene.head.hazards, hazard)[-_MOST_LISTED:])


def _assign(scene: Scene, turn: Turn, event: Event, rules: Rules) -> None:
    tasks = event.all(Slot.TASK)
    for name in turn.assigned(event):
        unit = scene.unit(name)
        if turn.speaker == DISPATCH or "respond" in tasks:
            if unit is None or unit.status in (Status.HEARD, Status.CLEAR):
                _set_status(scene, name, turn.end, Status.DISPATCHED)
        elif "rehab" in tasks and not event.all(Slot.DESIGNATION):
            _stand_down(scene, name, turn.end, Status.REHAB, None)
        elif tasks == ("staging",) and not event.all(Slot.DESIGNATION):
            _stand_down(scene, name, turn.end, Status.STAGED, whereabouts(event.details))
        else:
            _put_to_work(scene, turn, name, event.details, rules)


def _go_to_work(scene: Scene, turn: Turn, event: Event, rules: Rules) -> None:
    """The first unit in gives itself its work, and any crew may say that it has moved."""
    if mode := event.one(Slot.MODE):
        scene.set(mode=mode)
    unit = scene.unit(turn.speaker)
    if unit is None or not event.all(Slot.TASK) or (turn.speaker == COMMAND and event.kind is Kind.PROGRESS):
        return
    if unit.status is not Status.ASSIGNED:
        # A size-up's floor and side are where the fire is.
        slots = (Slot.TASK, Slot.ZONE) if event.kind is Kind.SIZE_UP else event.details
        _put_to_work(scene, turn, unit.call_sign, {slot: event.all(slot) for slot in slots}, rules)
    elif event.one(Slot.ZONE) == "inside":
        scene.set_unit(unit.call_sign, turn.end, in_hazard_zone=True)


def _put_to_work(scene: Scene, turn: Turn, name: str, details: Details, rules: Rules) -> None:
    unit = scene.unit(name)
    working = unit if unit and unit.status is Status.ASSIGNED else None
    tasks = details.get(Slot.TASK, ()) or (working.tasks if working else ())
    location = whereabouts(details)
    if working and turn.end == working.since:  # a second assignment in one transmission adds to the first
        tasks, location = tuple(dict.fromkeys(working.tasks + tasks)), location or working.location
    elif working and tasks == working.tasks:
        location = location or working.location
    designation = next(iter(details.get(Slot.DESIGNATION, ())), None)
    if rules.units_take_assignment_name and not designation and tasks and not (unit and unit.designation):
        designation = _ASSIGNMENT_NAMES.get(tasks[0], tasks[0].title())
        designation = None if designation in scene.designations or turn.same(name, turn.speaker) else designation
    if designation:
        scene.designate(name, designation, turn.end)
    zone = details.get(Slot.ZONE, ())
    supporting = bool(tasks) and all(task in rules.support_tasks for task in tasks)
    exposed = "inside" in zone or (bool(floors(details)) and "outside" not in zone) or not (supporting or zone)
    since = working.since if working and (tasks, location) == (working.tasks, working.location) else turn.end
    division = _division(scene, turn, name, details) or (working.division if working and not location else None)
    changes = {"tasks": tasks, "location": location, "in_hazard_zone": exposed, "division": division, "since": since}
    _set_status(scene, name, turn.end, Status.ASSIGNED, **changes)


def _division(scene: Scene, turn: Turn, name: str, details: Details) -> str | None:
    """The supervisor named; else the one giving the order; else the one whose floor or side it is."""
    ordering = scene.unit(turn.speaker) if not turn.from_command else None
    areas = (f"Division {area}" for area in (*floors(details), *sides(details)))
    supervisors = (
        *details.get(Slot.SUPERVISOR, ()),
        ordering.designation if ordering else None,
        *(area for area in areas if area in scene.designations),
    )
    for supervisor in supervisors:
        if supervisor and not turn.same(supervisor, name) and not turn.same(supervisor, COMMAND):
            return unit.designation or supervisor if (unit := scene.unit(supervisor)) else supervisor
    return None


def _follow_reply(scene: Scene, turn: Turn) -> None:
    reply = turn.reply
    if reply is None or reply.manner is not Manner.ACKNOWLEDGES or not (reply.party and turn.speaker):
        return
    if not scene.knows(reply.party) and not turn.same(reply.party, turn.speaker) and not turn.doubtful:
        scene.designate(turn.speaker, reply.party, turn.end)  # it answers to a name that we never heard it given


_FIRST_IN = frozenset({Kind.SIZE_UP, Kind.COMMAND_ESTABLISHED})  # their "staging" is for the units to come
_WRITERS: dict[Kind, Callable[[Scene, Turn, Event], None]] = {
    Kind.EN_ROUTE: _en_route,
    Kind.ARRIVAL: _arrive,
    Kind.SIZE_UP: _size_up,
    Kind.CLEAR: _clear,
    Kind.STAGING: _stage,
    Kind.COMMAND_ESTABLISHED: _take_command,
    Kind.COMMAND_TRANSFERRED: _take_command,
    Kind.COMMAND_TERMINATED: _terminate,
    Kind.COMMAND_POST: _command_post,
    Kind.STRATEGY: _strategy,
    Kind.BENCHMARK: _benchmark,
    Kind.HAZARD: _hazard,
}
