"""What is particular to each shipped profile."""

import pytest

from tests.incident.radio import IN_COMMAND, play

ARCADIA = """
    0:00 Verdugo, Engine 31, 88 Sycamore Street with smoke showing from a two story house
    0:08 88 Sycamore Street, Engine 31 reports smoke showing from a two story house
"""
FOLLOWED_UP = f"""{ARCADIA}
    0:40 Verdugo, Engine 31 is Sycamore IC, command post at Engine 31
    0:47 Verdugo copied, Sycamore IC, command post at Engine 31
"""
DERBY = """
    0:00 FD-2 to Derby Fire Comm, on scene at 9 Minerva Street, two story wood frame house, smoke showing, stretching a line, FD-2 has Minerva Command
    0:14 Received FD-2, Minerva Command
    1:00 FD-1 on scene
    1:10 FD-4 on scene
"""  # noqa: E501
SECTORS = "0:00 Chief 6 on scene, establishing Dock Street Command\n 0:06 Copy Dock Street Command\n"
PLEASANT_VIEW = """
    0:00 Engine 47 on scene, small house, working fire, stretching a line, offensive, give me a second alarm, Engine 47 is Sage Command
    0:12 Alarm copies Engine 47, small house, working fire, offensive, second alarm, Sage Command
"""  # noqa: E501
VALENCIA = """
    0:00 Pumper 6-2 on scene, small house, smoke showing, pulling a line, offensive, Pumper 6-2 is Bosque I/C, fast attack
    0:12 Dispatch copies, Bosque I/C
"""  # noqa: E501


def orders(count):
    lines = (
        f"{n}:00 Command to Engine {n}, check for extension\n {n}:04 Engine {n} copies" for n in range(1, count + 1)
    )
    return "\n".join(lines)


def test_generic_takes_a_bare_copy():
    assert play(f"{IN_COMMAND} 1:00 Engine 5, Command, vent the roof\n 1:05 Copy", wait=200).record.prompts == []


def test_arcadia_wants_orders_repeated():
    order = f"{FOLLOWED_UP} 2:00 Truck 32 from IC, vent the roof\n"
    assert play(f"{order} 2:05 Copy", "arcadia").prompt("bare_ack").units == ("Truck 32",)
    assert play(f"{order} 2:05 IC from Truck 32, copied vent the roof", "arcadia").record.prompts == []


def test_arcadia_names_the_called_party_first():
    assert play(f"{FOLLOWED_UP} 2:00 Truck 32, Engine 33", "arcadia").alarms == ["no_answer Truck 32"]


def test_arcadia_expects_the_name_and_command_post_in_the_follow_up():
    assert play(ARCADIA, "arcadia", wait=200).prompt("report_incomplete").text.endswith("incident name, command post")
    assert play(FOLLOWED_UP, "arcadia", wait=200).incident.report_missing == ()


@pytest.mark.parametrize(
    ("size_up", "missing"),
    [
        ("smoke showing from a house", "height"),
        ("a brush fire in light grass", "acres"),
        ("a tanker truck leaking, hazmat spill", "product"),
    ],
)
def test_arcadia_has_a_size_up_format_for_each_kind_of_incident(size_up, missing):
    radio = play(f"0:00 Verdugo, Engine 31 on scene 88 Sycamore Street with {size_up}", "arcadia")
    assert missing in radio.incident.report_missing
    assert "location" in radio.incident.report_given


def test_arcadia_catches_a_command_post_read_back_at_the_wrong_engine():
    script = FOLLOWED_UP.replace(
        "Sycamore IC, command post at Engine 31\n", "Sycamore IC, command post at Engine 33\n", 1
    )
    assert play(script, "arcadia").alarms == ["wrong_readback Dispatch"]


def test_arcadia_units_hold():
    radio = play(f"{FOLLOWED_UP} 2:00 Sycamore IC, Engine 33, holding at Fir and Larch", "arcadia")
    assert (radio.unit("Engine 33").status, radio.alarms) == ("staged", [])


def test_arcadia_wants_a_status_report_each_half_hour():
    assert not play(FOLLOWED_UP, "arcadia", wait=1700).prompts("status_due")
    radio = play(FOLLOWED_UP, "arcadia", wait=1900)
    assert radio.play("34:00 Verdugo from Sycamore IC, fire is knocked down").prompt("status_due").outcome == "done"


def test_derby_credits_a_whole_size_up_and_names_what_another_lacks():
    assert play(DERBY, "derby").incident.report_missing == ()
    radio = play("0:00 FD-2 to Derby Fire Comm, on scene, smoke showing from a house", "derby")
    assert radio.incident.report_missing == ("location", "construction", "actions")


@pytest.mark.parametrize(("new", "alarms"), [("FD-1", []), ("FD-4", ["bad_transfer FD-4"])])
def test_derby_passes_command_only_upward(new, alarms):
    assert play(f"{DERBY} 2:00 FD-2 to all units, command is being transferred to {new}", "derby").alarms == alarms


def test_derby_has_the_new_commander_confirm_to_dispatch():
    announced = f"{DERBY} 2:00 FD-2 to all units, command is being transferred to FD-1\n"
    assert play(f"{announced} 2:06 FD-1 copies", "derby").prompt("command_unconfirmed").units == ("FD-1",)
    confirmed = f"{announced} 2:06 FD-1 to Derby Fire Comm, FD-1 is assuming Minerva Command"
    assert play(confirmed, "derby").record.prompts == []


def test_sectors_calls_a_unit_by_its_assignment():
    radio = play(
        f"""{SECTORS}
        1:00 Command to Rescue 2, primary search on the first floor
        1:05 Rescue 2 copies
        3:00 Command to Search, move up to the second floor
        """,
        "sectors",
    )
    assert radio.unit("Rescue 2").designation == "Search"
    assert radio.alarms == ["no_ack Rescue 2"]


def test_sectors_tells_exposures_apart():
    radio = play(f"{SECTORS} 1:00 Command to Engine 5, search exposure B-1\n 1:05 Copy, exposure B-2", "sectors")
    assert radio.alarms == ["wrong_readback Engine 5"]


@pytest.mark.parametrize(("profile", "span"), [("sectors", 5), ("valencia", 7)])
def test_span_of_control(profile, span):
    assert not play(SECTORS + orders(span), profile).prompts("span_of_control")
    assert play(SECTORS + orders(span + 1), profile).prompt("span_of_control").units == ("Command",)


def test_sectors_wants_rehab_after_45_minutes():
    assert not play(SECTORS + orders(1), "sectors", wait=2500).prompts("rehab_due")
    assert play(SECTORS + orders(1), "sectors", wait=2700).prompt("rehab_due").units == ("Engine 1",)


def test_sectors_lets_one_unit_work_without_formal_command():
    assert play("0:00 Engine 5 on scene, investigating", "sectors", wait=900).alarms == []


def test_pleasant_view_wants_seven_elements_repeated_by_dispatch():
    radio = play(PLEASANT_VIEW, "pleasant-view", wait=200)
    assert (len(radio.incident.report_given), radio.record.prompts) == (7, [])
    bare = PLEASANT_VIEW.split("0:12")[0] + "0:12 Alarm copies"
    assert "repeated" in play(bare, "pleasant-view").prompt("command_unconfirmed").text


@pytest.mark.parametrize(("answer", "prompts"), [("Command copies", 1), ("Command copies, still offensive", 0)])
def test_pleasant_view_answers_elapsed_time_with_the_strategy(answer, prompts):
    radio = play(
        f"{PLEASANT_VIEW} 15:00 Alarm to Sage Command, fifteen minutes elapsed\n 15:05 {answer}", "pleasant-view"
    )
    assert len(radio.prompts("strategy_unconfirmed")) == prompts
    assert not radio.prompts("status_due")


def test_pleasant_view_expects_elapsed_time_until_the_fire_is_under_control():
    assert play(PLEASANT_VIEW, "pleasant-view", wait=1000).prompts("status_due")
    controlled = f"{PLEASANT_VIEW} 9:00 Command to Alarm, fire is under control\n 9:05 Alarm copies"
    assert not play(controlled, "pleasant-view", wait=1000).prompts("status_due")


def test_pleasant_view_units_keep_their_number_unless_made_a_division():
    radio = play(
        f"""{PLEASANT_VIEW}
        1:00 Command to Truck 47, primary search
        1:04 Truck 47 copies, primary search
        1:10 Command to Engine 48, take a line to the rear, you'll be Division C
        1:16 Engine 48 copies, Division C
        """,
        "pleasant-view",
    )
    assert (radio.unit("Truck 47").designation, radio.unit("Engine 48").designation) == (None, "Division C")


@pytest.mark.parametrize(
    ("profile", "opening"),
    [("pleasant-view", PLEASANT_VIEW), ("valencia", VALENCIA)],
    ids=["pleasant-view", "valencia"],
)
def test_no_transfer_to_a_unit_off_scene(profile, opening):
    radio = play(f"{opening} 1:00 Command to Chief 3, I'm passing command to you", profile)
    assert radio.alarms == ["bad_transfer Chief 3"]


def test_valencia_credits_the_radio_report():
    incident = play(VALENCIA, "valencia").incident
    assert (incident.commander, incident.mode, incident.report_missing) == ("Pumper 6-2", "fast attack", ())


def test_valencia_allows_fast_attack_for_a_few_minutes():
    assert "fast attack" in play(VALENCIA, "valencia", wait=400).prompt("status_due").text
    settled = f"{VALENCIA} 3:00 Dispatch from Bosque I/C, command post is on the Alpha side"
    assert not play(settled, "valencia", wait=400).prompts("status_due")


def test_generic_credits_the_initial_report_and_asks_nothing_of_it():
    radio = play("0:00 Engine 5 on scene, two story house, smoke showing\n 0:08 Dispatch copies", wait=200)
    assert radio.incident.report_given == ("arrival", "description", "conditions")
    assert radio.prompts("report_incomplete") == []
