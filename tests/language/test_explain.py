import json

from typer.testing import CliRunner

from radioassist.cli.main import app


def explain(*arguments, stdin=None):
    result = CliRunner().invoke(app, ["explain", *arguments], input=stdin, catch_exceptions=False)
    assert result.exit_code == 0
    return result.stdout


def test_it_shows_which_words_matched_which_rule_and_how_surely():
    shown = explain("Latter 6 from Command, vent the roof")
    assert "from Command to Ladder 6" in shown
    assert '75%  Ladder 6: "Latter 6"' in shown
    assert 'assignment: "vent the roof"  [assignment.order]' in shown
    assert "task: ventilation" in shown


def test_json_is_one_object_for_each_line_even_a_blank_one():
    notepad = "Medic 2 on scene\r\n\r\nCommand to Medic 2\r\n".encode("utf-16")
    first, blank, last = map(json.loads, explain("--format", "json", stdin=notepad).splitlines())
    assert (first["speaker"], first["events"][0]["kind"]) == ("Medic 2", "arrival")
    assert (blank["events"], last["addressee"]) == ([], "Medic 2")


def test_it_uses_the_profile_and_prints_no_control_characters():
    shown = explain("Verdugo \x1b[2J from Engine 3", "--profile", "arcadia")
    assert "Dispatch" in shown
    assert "\x1b" not in shown
