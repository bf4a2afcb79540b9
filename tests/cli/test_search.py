import json

import pytest

from radioassist.journal import logs_folder
from radioassist.pipeline import Logbook


@pytest.fixture
def found(run, transcript):
    for day in (1, 2):
        run("log", transcript, "--journal", logs_folder() / f"{day}.radiolog", "--start", f"2026-03-0{day} 14:00")

    def found(*arguments):
        result = run("search", *arguments, "--format", "json")
        assert result.status == 0, result.err
        return [(hit["time"][8:10], hit["id"]) for hit in map(json.loads, result.out.splitlines())]

    return found


def test_words_phrases_and_prefixes_across_logs(found):
    assert found("charlie", "LINES") == found('"charlie side"') == found("charl*") == [("01", 3), ("02", 3)]
    assert found('"side charlie"') == []


def test_units_are_whole_call_signs(found):
    assert found("--unit", "e7") == [("01", 3), ("02", 3)]


def test_events_dates_and_one_log(found):
    assert found("--event", "arrival", "--since", "2026-03-02") == [("02", 1), ("02", 4)]
    assert found("--until", "2026-03-01", "--limit", "1") == [("01", 4)]
    assert found("charlie", logs_folder() / "2.radiolog") == [("02", 3)]


def test_typed_syntax_is_only_words(found):
    assert found('charlie" OR "engine') == found("'; DROP TABLE search; --") == found("*") == found("text:(") == []


def test_the_index_follows_a_correction_and_an_undo(found):
    with Logbook.open(logs_folder() / "1.radiolog") as logbook:
        logbook.correct(3, "Command to Engine 7, take a line to the Delta side")
        logbook.type_in("wires down on the Delta side")
        logbook.undo()
        assert (found("charlie"), found("delta")) == ([("02", 3)], [("01", 3)])


def test_text_names_the_log_the_time_and_the_incident(found, run):
    assert "2026-03-01 14:00:20  [Maple Street] Command > Engine 7: Command to" in run("search", "charlie").out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["roof"], "no saved logs"),
        (["roof", "gone.radiolog"], "gone.radiolog"),
        (["--event", "fire", "x.radiolog"], "not a kind"),
    ],
)
def test_bad_input(run, arguments, cause):
    result = run("search", *arguments)
    assert (result.status, cause in result.err) == (2, True)
