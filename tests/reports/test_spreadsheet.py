import csv
import io

import pytest

from tests.reports.sample import Log, hostile, house_fire

WORDS = "Text (machine-transcribed)"


def rows(log):
    return list(csv.DictReader(io.StringIO(log.render("csv").decode("utf-8-sig"), newline="")))


def test_excel_finds_the_encoding_and_the_rows():
    log = Log().say(0, "Engine 7", None, 'Peña Street,\n"the back"')
    content = log.render("csv")
    assert content.startswith(b"\xef\xbb\xbf")
    assert content.count(b"\n") == content.count(b"\r\n") == 2
    assert rows(log)[0][WORDS] == 'Peña Street, "the back"'


def test_a_row_has_its_times_events_and_prompts():
    row = rows(house_fire())[6]
    assert (row["Date"], row["Time"], row["Elapsed"], row["Incident"]) == (
        "2025-11-08",
        "21:46:00",
        "0:06:00",
        "Juniper",
    )
    assert row["Events"] == "assignment: side C"
    assert row["Prompts"] == "warning: Engine 9 has not acknowledged: side C (still open)"
    assert [row["Entry"] for row in rows(house_fire()) if not row["Number"]] == ["note", "gap"]


@pytest.mark.parametrize("text", ["=1+1", "+SUM(A1)", "-2+A1", "@SUM(A1)", " \t=A1", "\x00=A1", "\uff1dA1"])
def test_no_cell_is_a_formula(text):
    cells = [cell for row in rows(hostile(text)) for cell in row.values()]
    assert not [cell for cell in cells if cell.lstrip().startswith(tuple("=+-@\uff1d"))]


@pytest.mark.parametrize("text", ["10-4", "2-1", "3/4", "May 5", "10 am", "1e5", "007", "50%", "True", "123456789012"])
def test_words_do_not_become_dates_or_numbers(text):
    [row] = rows(Log().say(0, text, None, text))
    assert row[WORDS] == row["Speaker"] == f"'{text}"


@pytest.mark.parametrize("text", ["3610", "Pumper 2-1", "10-4, copy", "FD-1", "Mayday"])
def test_ordinary_words_are_left_alone(text):
    assert rows(Log().say(0, None, None, text))[0][WORDS] == text
