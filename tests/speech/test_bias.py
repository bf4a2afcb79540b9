"""The primer, the witness and the context: each may mend a word, and none may put one in."""

import pytest

from radioassist.speech.context import mended
from radioassist.speech.primer import primer_for
from radioassist.speech.whisper import Decoded
from radioassist.speech.witness import confidence, corroborated
from radioassist.traffic import DOUBT, Context

PRIMER = primer_for(["Engine 4", "Tower 9", "5120"], ["Quarry Road"], [], str.split)


def heard(text, score=-0.6):
    return Decoded(text, score, no_speech=0.0, ran_on=False)


@pytest.mark.parametrize(
    ("primed", "unprimed", "kept"),
    [
        ("Dispatch from Engine 4", "This batch from agent 4", "Dispatch from Engine 4"),
        ("5120 responding", "51-20 responding", "5120 responding"),
        ("Tower 9 responding, Quarry Road", "Power 9 responding now", "Tower 9 responding, now"),
        ("Heavy smoke, Engine 4, Tower 9", "Heavy smoke,", "Heavy smoke,"),
    ],
)
def test_a_name_from_the_primer_stands_only_if_the_witness_heard_something_like_it(primed, unprimed, kept):
    assert corroborated(heard(primed), heard(unprimed), PRIMER) == kept


def test_a_number_that_the_witness_heard_clearly_is_not_pulled_to_the_roster():
    assert corroborated(heard("Engine 4 copies"), heard("Engine 14 copies", -0.2), PRIMER) == "Engine 14 copies"


def test_a_witness_that_heard_more_clearly_without_the_primer_is_believed():
    assert corroborated(heard("Tower 9-3-4", -0.4), heard("Tower 9 third floor", -0.2), PRIMER) == "Tower 9 third floor"


def test_two_readings_that_differ_are_doubted_and_two_that_agree_are_not():
    assert confidence(heard("Tower 9 is out"), heard("tower nine is out")) > DOUBT
    assert confidence(heard("Tower 9 is out"), heard("How we mind the sound")) < DOUBT


def test_a_roster_too_long_to_list_gives_only_its_kinds_of_unit():
    roster = [f"{kind} {number}" for kind in ("Engine", "Quint") for number in range(1, 40)]
    assert primer_for(roster, [], [], str.split).names == {"engine", "quint"}


@pytest.mark.parametrize(
    ("said", "order"),
    [
        ("going offensive", "going defensive"),
        ("taking the fourth floor", "take the north floor"),
        ("Engine 14 copies", "Engine 40 copies"),
        ("we can make the roof", "we can't make the roof"),
        ("copy, searching", "copy, venting"),
        ("copy", "copy, primary search"),
    ],
)
def test_the_open_order_never_changes_what_an_answer_means(said, order):
    assert mended(said, order, Context(order=order)) == said


def test_a_street_heard_earlier_mends_its_spelling():
    assert mended("at Tammer Rack Lane", "at Tamarack Lane", Context(places=("Tamarack Lane",))) == "at Tamarack Lane"
