import json
from datetime import datetime

import pytest
from neris_api_client.models import IncidentTacticTimestampsPayload, IncidentUnitResponsePayload

from radioassist.errors import RadioassistError
from tests.reports.sample import Log, event, hostile, house_fire, two_incidents


def export(log):
    """Checked against the API's own models, which refuse unknown keys and times with no zone."""
    report = json.loads(log.render("neris"))
    IncidentTacticTimestampsPayload.model_validate(report["tactic_timestamps"])
    for response in report["unit_responses"]:
        IncidentUnitResponsePayload.model_validate(response)
    return report


def test_times_are_those_of_the_transmissions_in_utc():
    report = export(house_fire())
    assert report["tactic_timestamps"] == {
        "command_established": "2025-11-09T03:44:00+00:00",
        "completed_sizeup": "2025-11-09T03:44:00+00:00",
        "primary_search_begin": "2025-11-09T03:45:20+00:00",
        "water_on_fire": "2025-11-09T03:48:00+00:00",
        "fire_under_control": "2025-11-09T03:55:00+00:00",
    }
    engine, truck, *_ = report["unit_responses"]
    assert engine == {
        "reported_unit_id": "Engine 7",
        "dispatch": "2025-11-09T03:40:00+00:00",
        "enroute_to_scene": "2025-11-09T03:40:30+00:00",
        "on_scene": "2025-11-09T03:44:00+00:00",
        "unit_clear": "2025-11-09T04:00:00+00:00",
    }
    assert truck["on_scene"] == truck["staging"] == "2025-11-09T03:45:00+00:00"
    assert report["to_check"] == [
        {"unit": None, "key": "water_on_fire", "marks": ["doubtful"], "text": "water on the fire"}
    ]


def test_every_tactic_has_a_source_and_a_search_ends_with_its_last_floor():
    log = house_fire()
    later = [
        "360 complete",
        "primary all clear",
        "knocked down",
        "fire out",
        "extrication complete",
        "primary all clear",
    ]
    for minute, benchmark in enumerate(later, 21):
        log.say(minute * 60, "Truck 3", None, benchmark).reach(benchmark, "Truck 3")
    times = export(log)["tactic_timestamps"]
    assert times.keys() == IncidentTacticTimestampsPayload.model_fields.keys()
    assert times["completed_sizeup"] == "2025-11-09T04:01:00+00:00"
    assert times["primary_search_complete"] == "2025-11-09T04:06:00+00:00"


def test_a_crash_has_no_fire_times_and_a_unit_turned_back_is_canceled():
    log = Log().open(0).say(0, "Engine 9", None, "En route").unit("Engine 9", "en_route")
    log.say(60, "Engine 7", None, "Two cars", event("size_up", incident_type="crash")).unit("Medic 5", "heard")
    log.say(90, "Engine 7", None, "Under control, cancel Engine 9", event("resource_request", resource="cancel"))
    report = export(log.reach("under control", "Engine 7").unit("Engine 9", "clear"))
    assert list(report["tactic_timestamps"]) == ["completed_sizeup"]
    assert [unit["canceled_enroute"] for unit in report["unit_responses"]] == ["2025-11-09T03:41:30+00:00"]


def test_a_very_long_call_sign_still_validates():
    assert len(export(hostile("x" * 400))["unit_responses"][0]["reported_unit_id"]) == 255


@pytest.mark.parametrize(
    ("log", "message"),
    [
        (two_incidents(), r"--incident: 1 \(Juniper\), 2 \(Quarry Road\)"),
        (Log(), "none was heard"),
        (house_fire(epoch=None), "tac2.wav has no date and time: give --start and --timezone"),
        (house_fire(guessed=True), "is a guess: give --start"),
        (house_fire(epoch=datetime(2025, 11, 8)), "has no zone: give --timezone"),
    ],
)
def test_what_cannot_be_exported_says_how_to_mend_it(log, message):
    with pytest.raises(RadioassistError, match=message):
        log.render("neris")
