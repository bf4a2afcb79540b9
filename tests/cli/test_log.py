import json
import sqlite3
import subprocess
import sys
from contextlib import closing
from datetime import datetime

import pytest

import radioassist


def test_help_loads_neither_spacy_nor_the_model():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "radioassist", "--help"], capture_output=True, text=True, check=True
    )
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "typer" in loaded
    assert not loaded & {"spacy", "faster_whisper", "ctranslate2", "textual", "av", "sounddevice"}


def test_json_keeps_the_contract(run, transcript):
    log = json.loads(run("log", transcript, "--format", "json", "--start", "2026-03-01T14:00-06:00").out)
    order = {"id": 3, "start": 20.0, "time": "2026-03-01T14:00:20-06:00", "source": "tac 2.txt"}
    order |= {"speaker": "Command", "addressee": "Engine 7", "units": ["Engine 7"]}
    prompt = {"kind": "no_ack", "severity": "warning", "units": ["Engine 7"], "closed": None, "transmission": 3}
    assert log["schema"] == 1
    assert log["transmissions"][2].items() >= order.items()
    assert (
        log["incidents"][0].items()
        >= {"name": "Maple Street", "commander": "Battalion 3", "strategy": "offensive"}.items()
    )
    assert any(raised.items() >= prompt.items() for raised in log["prompts"])


def test_the_clock_stops_where_the_input_ends(run, transcript):
    transcript.write_text("".join(transcript.read_text().splitlines(keepends=True)[:3]))
    assert "no_ack" not in run("log", transcript, "--format", "json").out


def test_a_saved_log_gives_the_same_log_and_the_suffix_picks_the_format(run, transcript, tmp_path):
    first = run("log", transcript, "--journal", "night.db", "--format", "json").out
    assert run("log", "night.db", "-o", "again.json").status == 0
    assert (tmp_path / "again.json").read_text("utf-8") == first
    assert run("log", transcript, "--journal", "night.db", "--format", "json").out == first


def test_a_saved_log_takes_another_profile_only_when_asked_to(run, transcript, tmp_path):
    run("log", transcript, "--journal", "night.radiolog")
    (tmp_path / "patient.yaml").write_text("timers: {no_ack: 5 min}")
    assert "--reread" in run("log", "night.radiolog", "--profile", "patient.yaml").err
    assert "no_ack" not in run("log", "night.radiolog", "--profile", "patient.yaml", "--reread", "-f", "json").out
    assert "no_ack" in run("log", "night.radiolog", "-f", "json").out


def test_a_time_zone_and_time_limits(run, transcript):
    limits = ("--since", "2026-07-01 14:00:15", "--until", "2026-07-01 14:00:50")
    out = run(
        "log", transcript, "-f", "json", "--start", "7/1/2026 2:00 pm", "--timezone", "america/chicago", *limits
    ).out
    assert [line["time"] for line in json.loads(out)["transmissions"]] == ["2026-07-01T14:00:20-05:00"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["gone.wav"], "gone.wav: no such file"),
        (["empty.wav"], "empty.wav: the file is empty"),
        (["bare"], "bare: no recordings or transcripts"),
        (["torn.radiolog"], "torn.radiolog: damaged"),
        (["other.db"], "other.db: a database, but not a radioassist log"),
        (["tac 2.txt", "--journal", "other.db"], "other.db: a database, but not a radioassist log"),
        (["tac 2.txt", "--journal", "tac 2.txt"], "tac 2.txt: damaged, or not a radioassist log"),
        (["tac 2.txt", "-o", "tac 2.txt"], "would overwrite"),
        (["tac 2.txt", "-o", "nowhere/log.txt"], "its folder does not exist"),
        (["tac 2.txt", "-o", "log.pdf"], "say which form"),
        (["tac 2.txt", "--format", "docx"], "docx: not a format"),
        (["tac 2.txt", "--start", "tuesday"], "--start tuesday: not a date"),
        (["tac 2.txt", "--timezone", "Chicago"], "did you mean America/Chicago"),
        (["tac 2.txt", "--talkgroup", "9"], "nothing in the input passes the filters"),
        (["tac 2.txt", "--incident", "Elm"], "Maple Street"),
    ],
)
def test_bad_input_is_one_line_and_status_2(run, transcript, tmp_path, arguments, cause):
    (tmp_path / "empty.wav").touch()
    (tmp_path / "bare").mkdir()
    (tmp_path / "torn.radiolog").write_bytes(b"SQLite format 3\0" + b"x" * 500)
    with closing(sqlite3.connect(tmp_path / "other.db")) as other:
        other.execute("CREATE TABLE hydrants (id)")
    before = transcript.read_bytes()
    result = run("log", *arguments)
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert cause in result.err
    assert transcript.read_bytes() == before


def test_a_bad_file_among_those_named_still_leaves_the_log_of_the_rest(run, transcript, tmp_path):
    (tmp_path / "empty.wav").touch()
    result = run("log", "empty.wav", transcript)
    assert (result.status, "Maple Street" in result.out, "empty.wav" in result.err) == (2, True, True)


def test_review_without_a_terminal_points_to_log(run, transcript):
    assert "radioassist log" in run("review", transcript).err


def test_profile_new_then_check(run, tmp_path):
    assert "pleasant-view" in run("profile").out
    assert run("profile", "new", "ours.yaml", "--extends", "derby").status == 0
    assert run("profile", "new", "ours.yaml").status == 2
    with (tmp_path / "ours.yaml").open("a") as ours:
        ours.write("units: [e7, 3610]\n")
    assert "units: Engine 7, 3610" in run("profile", "check", "ours.yaml").out


def test_the_python_api_gives_what_the_command_prints(run, transcript):
    start = datetime.fromisoformat("2026-03-01T14:00-06:00")
    printed = run("log", transcript, "-f", "json", "--profile", "derby", "--start", start.isoformat()).out
    assert radioassist.read_log(transcript, profile="derby", start=start) == json.loads(printed)
    assert radioassist.report(str(transcript), format="ics309", incident="maple").startswith(b"%PDF")
    with pytest.raises(radioassist.RadioassistError, match=r"gone\.wav"):
        radioassist.read_log("gone.wav")
