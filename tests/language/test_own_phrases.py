"""A department's own grammar files."""

import pytest

from radioassist.errors import RadioassistError
from radioassist.language import check_phrases
from tests.language.hearing import hear, only

OURS = """
spellings:
  truck: trock
words:
  unit_type:
    Gator: gator
details:
  task:
    values:
      ventilation: pop the top
    examples:
      pop the top: ventilation
rules:
  ours.tapped_out:
    event: benchmark
    set: {benchmark: under control}
    say: "[fire is] tapped out"
    examples: [the fire is tapped out]
"""


def test_a_department_adds_spellings_words_details_and_rules():
    assert hear("gator 2 from trock 1", phrases=(OURS,)).units == ("Gator 2", "Truck 1")
    assert only(hear("Command to Gator 2, pop the top", phrases=(OURS,)), "assignment").all("task") == ("ventilation",)
    assert only(hear("fire's tapped out", phrases=(OURS,)), "benchmark").rule == "ours.tapped_out"
    assert hear("fire's tapped out").events == ()


def test_its_rules_know_a_question_from_a_statement():
    assert hear("is the fire tapped out", phrases=(OURS,)).events == ()


RULE = "rules:\n  ours:\n    event: hazard\n    examples: [bees]\n"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (RULE + "    say: |\n      bees\n      (wasps | hornets", 7, "a closing ) is missing"),
        (RULE + "    say: bees on the {flor}", 5, "did you mean 'floor'?"),
        (RULE + "    say: bees |", 5, "matches even when nothing is said"),
        (RULE + "    say: [angry] bees", 5, "needs quotes"),
        (RULE + "    say: {floor}", 5, "needs quotes"),
        (RULE + "    say: bees\n    confidence: high", 6, "a number from 0 to 1"),
        (RULE + "    say: bees\n    not_afer: no", 6, "did you mean 'not_after'?"),
        (RULE.replace("hazard", "hazzard") + "    say: bees", 3, "did you mean 'hazard'?"),
        (RULE.replace("[bees]", "[]") + "    say: bees", 4, "needs at least one example"),
        ("rules:\n  ours:\n    event: hazard\n    say: bees", 3, "'examples' is missing"),
        ("words:\n  ours: a {ours}", 2, "not a word list"),
        ("just some notes", 1, "name: value"),
    ],
)
def test_a_fault_is_named_with_its_file_and_line(text, line, cause):
    with pytest.raises(RadioassistError) as refusal:
        check_phrases((f"{text}\n# file: ours.yaml",))
    assert str(refusal.value).startswith(f"ours.yaml, line {line}: ")
    assert cause in str(refusal.value)
