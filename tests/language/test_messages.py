"""Who is speaking, what belongs to which event, and what is only a read-back."""

import pytest

from tests.language.hearing import hear, kinds, only


def test_two_call_signs_side_by_side_follow_the_departments_order():
    called_first = hear("Truck 6, Engine 9", calling_order="called first")
    caller_first = hear("Truck 6, Engine 9", calling_order="caller first")
    assert (called_first.speaker, called_first.order_unsure) == ("Engine 9", False)
    assert (caller_first.speaker, caller_first.order_unsure) == ("Truck 6", False)
    assert hear("Truck 6, Engine 9").order_unsure


def test_an_order_comes_from_command_whichever_is_named_first():
    parse = hear("Command, Engine 9, stretch a line to the rear")
    assert (parse.speaker, parse.addressees, parse.order_unsure) == ("Command", ("Engine 9",), False)


@pytest.mark.parametrize("words", ["Engine 9", "Engine 9, go ahead", "Copy, Engine 9 en route"])
def test_words_that_either_party_could_say_name_neither(words):
    parse = hear(words)
    assert (parse.speaker, parse.addressees, parse.units) == (None, (), ("Engine 9",))


def test_each_unit_gets_its_own_order():
    parse = hear("command to engine 9 take a line to the bravo side truck 6 search the third floor")
    assert [(event.to, dict(event.details)) for event in parse.events] == [
        (("Engine 9",), {"unit": ("Engine 9",), "task": ("attack line",), "side": ("B",)}),
        (("Truck 6",), {"unit": ("Truck 6",), "task": ("search",), "floor": ("3",)}),
    ]


def test_break_changes_the_addressee():
    parse = hear("Command to Truck 6, open the roof, break, Dispatch, start another engine")
    assert [(event.kind, event.to) for event in parse.events] == [
        ("assignment", ("Truck 6",)),
        ("resource_request", ("Dispatch",)),
    ]


def test_the_command_post_and_staging_keep_their_own_places():
    parse = hear("staging at fifth and juniper command post at 210 alder street")
    assert only(parse, "staging").all("place") == ("5th", "Juniper")
    assert only(parse, "command_post").all("address") == ("210 Alder Street",)


def test_each_benchmark_keeps_its_own_floor():
    parse = hear("First floor primary all clear, fire knocked down on the second floor")
    assert [(event.one("benchmark"), event.all("floor")) for event in parse.events] == [
        ("primary all clear", ("1",)),
        ("knocked down", ("2",)),
    ]


def test_a_size_up_has_its_elements():
    words = "Engine 9 on scene 88 Alder Lane, small two story brick duplex, heavy smoke Charlie side, pulling a line"
    wanted = {"address": "88 Alder Lane", "size": "small", "height": "2 story", "construction": "brick"}
    wanted |= {"occupancy": "duplex", "conditions": "heavy smoke", "side": "C", "task": "attack line"}
    assert {slot: only(hear(words), "size_up").one(slot) for slot in wanted} == wanted


def test_a_mayday_says_who_where_and_how_much_air():
    mayday = only(hear("mayday mayday mayday truck 6 basement delta side pinned 800 psi need a saw"), "mayday")
    wanted = {"unit": "Truck 6", "floor": "basement", "side": "D", "trouble": "trapped", "air": "800 psi"}
    assert {slot: mayday.one(slot) for slot in wanted} == wanted
    assert mayday.one("needs")


def test_a_transfer_says_who_gives_and_who_takes():
    for words in ("Chief 2 is taking command from Engine 9", "Engine 9 is passing command to Chief 2"):
        transfer = only(hear(words), "command_transferred")
        assert (transfer.one("from"), transfer.one("unit")) == ("Engine 9", "Chief 2")
    assert only(hear("Chief 2 from Engine 9, handing command to you"), "command_transferred").one("unit") == "Chief 2"


def test_what_follows_copy_is_a_read_back():
    parse = hear("Truck 6 copies, ventilate the roof")
    assert (kinds(parse.events), kinds(parse.echoes)) == ({"acknowledgement"}, {"assignment"})


def test_a_fragment_still_gives_its_details():
    assert hear("Truck 6 copies, Delta side, floor two").details == {"side": ("D",), "floor": ("2",)}


@pytest.mark.parametrize(
    ("words", "news"),
    [
        ("Command copies, now check the attic", "assignment"),
        ("Truck 6 copies, we have the fire knocked down", "benchmark"),
        ("copy I'm trapped", "distress"),
        ("Command copies, we're going defensive", "strategy"),
    ],
)
def test_a_new_message_after_copy_is_news(words, news):
    assert {"acknowledgement", news} <= kinds(hear(words).events)


def test_a_correction_leaves_no_trace_of_the_slip():
    parse = hear("Command to Truck 6, I mean Truck 8, take the Alpha side for ventilation, correction, Delta side")
    assert (parse.units, parse.details["side"]) == (("Truck 8",), ("D",))
