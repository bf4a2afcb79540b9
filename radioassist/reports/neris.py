"""One incident's times under the keys of the NERIS API. A time that was not heard is left out."""

import json
from datetime import UTC

from radioassist.errors import RadioassistError
from radioassist.reports import phrases
from radioassist.reports.chapters import Chapter
from radioassist.reports.clock import known_time
from radioassist.reports.history import changes
from radioassist.reports.milestones import Milestone, milestone, responses
from radioassist.reports.paperwork import Paperwork, listing
from radioassist.traffic import Benchmark, EventKind, Incident, Record, Slot, Status
from radioassist.traffic.wording import plain

_BENCHMARKS = {
    "completed_sizeup": Benchmark.WALK_AROUND,
    "primary_search_complete": Benchmark.PRIMARY_CLEAR,
    "water_on_fire": Benchmark.WATER_ON_FIRE,
    "fire_knocked_down": Benchmark.KNOCKED_DOWN,
    "fire_under_control": Benchmark.UNDER_CONTROL,
    "suppression_complete": Benchmark.FIRE_OUT,
    "extrication_complete": Benchmark.EXTRICATION_COMPLETE,
}
_STATUSES = {
    "dispatch": Status.DISPATCHED,
    "enroute_to_scene": Status.EN_ROUTE,
    "on_scene": Status.ON_SCENE,
    "staging": Status.STAGED,
    "unit_clear": Status.CLEAR,
}
_NOT_FIRES = {"hazmat", "casualties", "crash", "medical"}
_LONGEST_ID = 255


def write(paperwork: Paperwork) -> bytes:
    record = paperwork.record
    head = _the_incident(record)
    _require_clock(record)
    chapter = Chapter(record, head)
    tactics = _tactics(chapter, head)
    units = _units(chapter)
    report = {
        "notice": phrases.NOTICE,
        "incident": head.name or head.address,
        "tactic_timestamps": _in_utc(tactics, record),
        "unit_responses": [
            {"reported_unit_id": unit[:_LONGEST_ID], **_in_utc(times, record)} for unit, times in units.items()
        ],
        "to_check": [
            {"unit": unit, "key": key, "marks": marks, "text": time.source.text}
            for unit, times in [(None, tactics), *units.items()]
            for key, time in times.items()
            if time.source and (marks := phrases.marks(time.source))
        ],
    }
    return (json.dumps(report, indent=2) + "\n").encode()


def _the_incident(record: Record) -> Incident:
    if not record.incidents:
        raise RadioassistError("neris reports on one incident, and none was heard in this log")
    if len(record.incidents) > 1:
        raise RadioassistError(f"neris reports on one incident; choose it with --incident: {listing(record)}")
    return record.incidents[0]


def _require_clock(record: Record) -> None:
    for origin in (t.heard.origin for t in record.transmissions if not t.heard.typed or t.heard.origin.time):
        if origin.time is None:
            raise _no_clock(f"{origin.source} has no date and time: give --start and --timezone")
        if origin.time_guessed:
            raise _no_clock(f"the time of {origin.source} is a guess: give --start and --timezone")
        if origin.time.tzinfo is None:
            raise _no_clock(f"the time of {origin.source} has no zone: give --timezone, or --start with an offset")


def _no_clock(cause: str) -> RadioassistError:
    return RadioassistError(f"neris needs times in UTC, but {plain(cause)}")


def _in_utc(times: dict[str, Milestone], record: Record) -> dict[str, str]:
    stamps = {}
    for key, time in sorted(times.items(), key=lambda item: item[1].at):
        clock = known_time(record, time.at)
        if clock is None:
            raise _no_clock("this log has no date and time: give --start and --timezone")
        stamps[key] = clock.astimezone(UTC).isoformat(timespec="seconds")
    return stamps


def _tactics(chapter: Chapter, head: Incident) -> dict[str, Milestone]:
    record, traffic = chapter.record, chapter.traffic
    times = {}
    if commanders := changes(record.incident_history(head.id), "commander"):
        times["command_established"] = milestone(traffic, commanders[0].at)
    if size_up := next((said for said in traffic if said.has(EventKind.SIZE_UP)), None):
        times["completed_sizeup"] = Milestone(size_up.start, size_up)  # until a 360 completes it
    rows = (row for history in record.unit_histories(head.id).values() for row in history)
    if searching := [row.at for row in rows if "primary search" in row.tasks]:
        times["primary_search_begin"] = milestone(traffic, min(searching))
    for key, benchmark in _BENCHMARKS.items():
        if reports := [reached.at for reached in head.benchmarks if reached.benchmark == benchmark]:
            # A search is complete with its last floor; all else happens once.
            times[key] = milestone(traffic, max(reports) if benchmark is Benchmark.PRIMARY_CLEAR else min(reports))
    kinds = {kind for said in traffic for event in said.events for kind in event.all(Slot.INCIDENT_TYPE)}
    if kinds and kinds <= _NOT_FIRES and not times.keys() & {"water_on_fire", "fire_knocked_down"}:
        times.pop("fire_under_control", None)
    return times


def _units(chapter: Chapter) -> dict[str, dict[str, Milestone]]:
    """Each unit that responded, rather than was only heard."""
    cancels = [t.start for t in chapter.traffic if any("cancel" in event.all(Slot.RESOURCE) for event in t.events)]
    units = {}
    for call_sign, statuses in responses(chapter).items():
        if statuses.keys() <= {Status.HEARD}:
            continue
        times = {key: statuses[status] for key, status in _STATUSES.items() if status in statuses}
        never_arrived = statuses.keys() <= {Status.HEARD, Status.DISPATCHED, Status.EN_ROUTE, Status.CLEAR}
        if never_arrived and "unit_clear" in times and cancels and cancels[0] <= times["unit_clear"].at:
            times["canceled_enroute"] = times["unit_clear"]
        units[call_sign] = times
    return units
