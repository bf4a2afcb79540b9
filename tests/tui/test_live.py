"""The live screen over a real logbook."""

import json
import threading
from dataclasses import replace

import pytest
from textual import events

from radioassist.errors import RadioassistError
from radioassist.pipeline import Logbook
from radioassist.tui import RadioassistApp
from tests.tui.fireground import HandFeed
from tests.tui.seat import ARRIVAL, ORDER, hear, lengths, listening


def outcomes(logbook, kind):
    return [prompt.outcome for prompt in logbook.record.prompts if prompt.kind == kind]


async def test_an_order_awaits_its_answer_then_prompts_and_is_handled_and_undone(logbook):
    async with listening(logbook) as seat:
        await seat.sees("No incident yet", "Nothing heard yet", "listening")
        seat.say(0, ARRIVAL)
        seat.say(10, ORDER)
        await seat.sees("ALDER", "IC Battalion 1", "OFFENSIVE", "Engine 4 to answer")
        seat.feed.at = 40  # its time is up, but the answer may be waiting for the recogniser
        seat.feed.state = replace(seat.feed.state, backlog=3, backlog_seconds=20)
        await seat.sees("3 queued, 20s behind", "Engine 4 to answer")
        seat.wait_till(40)
        await seat.sees("WARNING", "Why:", "Say:")
        await seat.press("h")
        await seat.loses("WARNING")
        assert outcomes(logbook, "no_ack") == ["handled"]
        await seat.press("u")
        await seat.sees("WARNING")
        await seat.press("z")
        await seat.sees("snoozed", "back in 2:00")
        seat.wait_till(161)
        await seat.sees("WARNING")


async def test_the_selection_stays_on_its_prompt_when_a_worse_one_arrives(logbook):
    async with listening(logbook) as seat:
        seat.say(0, ARRIVAL)
        seat.say(10, ORDER)
        seat.wait_till(40)
        await seat.sees("WARNING")
        seat.say(41, "Truck 5 to Command, we are trapped and out of air")
        await seat.sees("CRITICAL", "ALARM")
        await seat.press("d")
        await seat.until(lambda: outcomes(logbook, "no_ack") == ["dismissed"])
        assert outcomes(logbook, "distress") == [None]


async def test_replay_follows_the_focus_and_warns_the_feed(logbook, played):
    hear(logbook, 0, ARRIVAL, 3)
    hear(logbook, 10, ORDER, 2)
    hear(logbook, 40, "Engine 9 on scene", 1)
    async with listening(logbook) as seat:
        for count, keys in enumerate((["r"], ["l"], ["home", "r"]), 1):
            await seat.press(*keys)
            await seat.until(lambda count=count: len(played) == count)
        assert lengths(played) == lengths(seat.feed.sounds) == [2, 1, 3]


async def test_corrections_keep_the_original_and_rework_the_board(logbook):
    logbook.add(ARRIVAL, 0)
    logbook.add(ORDER, 10)
    async with listening(logbook, (160, 45)) as seat:
        await seat.press("e")
        await seat.answer(ORDER.replace("Engine 4", "Engine 14"))
        await seat.sees("Engine 14 to answer", "corrected from")
        seat.say(16, "second floor with a line")
        await seat.sees("second floor with a line")
        await seat.press("w")
        await seat.answer("e-14")
        await seat.sees("(speaker corrected)")
        assert logbook.record.transmissions[-1].speaker == "Engine 14"


async def test_the_screen_carries_on_during_a_slow_correction(logbook, monkeypatch):
    logbook.add(ARRIVAL, 0)
    finished = threading.Event()
    monkeypatch.setattr(logbook, "correct", lambda *_, **__: finished.wait(20))
    async with listening(logbook) as seat:
        await seat.press("e")
        await seat.answer("other words")
        seat.say(10, ORDER)
        await seat.sees("Engine 4 to answer", "Reworking")
        finished.set()


async def test_what_is_typed_stays_text(logbook):
    hostile = "[bold red]x[/] [@click=app.quit]y[/nothing]"
    async with listening(logbook, (160, 45)) as seat:
        seat.say(0, f"{hostile} \x1b[2J heard")
        await seat.press("n")
        await seat.answer(f"{hostile} noted")
        await seat.press("t")
        await seat.answer(f"{hostile} entered")
        await seat.sees(f"{hostile}  [2J heard", f"NOTE {hostile} noted", f"{hostile} entered (typed)")
        await seat.press("slash")
        await seat.answer("[/nothing]")
        await seat.sees("“[/nothing]” · 3 lines")
        seat.app.desk.tell(f"{hostile} told")
        await seat.sees(f"{hostile} told")


async def test_words_typed_ahead_of_a_dialog_are_not_taken_for_commands(logbook):
    logbook.add(ORDER, 0)
    logbook.advance(30)
    async with listening(logbook) as seat:
        await seat.sees("WARNING")
        for key in "nhydrant":
            seat.app.post_message(events.Key(key, key))
        await seat.sees("hydrant")
        await seat.press("enter")
        await seat.sees("NOTE hydrant")
        assert outcomes(logbook, "no_ack") == [None]


async def test_a_read_only_log_refuses_changes(tmp_path):
    with Logbook.open(tmp_path / "log.db") as writer:
        writer.add(ARRIVAL, 0)
    with Logbook.read(tmp_path / "log.db") as reader:
        async with listening(reader) as seat:
            await seat.press("e")
            await seat.sees("READ-ONLY", "cannot be changed")
            assert seat.app.screen is seat.app.desk


async def test_export_asks_before_replacing_and_never_replaces_the_log(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    taken = tmp_path / "fire.json"
    taken.write_text("mine")

    async def export_as(name):
        await seat.press("x")
        await seat.sees("Export")
        await seat.press("down", "enter")
        await seat.sees("The whole log")
        await seat.press("down", "enter")
        await seat.answer(name)

    with Logbook.open(tmp_path / "log.db") as logbook:
        logbook.add(ARRIVAL, 0)
        async with listening(logbook, (160, 45)) as seat:
            await export_as("log.db")
            await seat.sees("itself")
            await export_as("nowhere/fire.json")
            await seat.sees("could not be written")
            await export_as("fire.json")
            await seat.sees("Replace this file?")
            assert taken.read_text() == "mine"
            await seat.press("y")
            await seat.sees("Saved")
    assert json.loads(taken.read_bytes())["incidents"][0]["name"] == "Alder"


async def test_quitting_asks_first_and_stops_the_feed(logbook):
    async with listening(logbook) as seat:
        for key in ("q", "ctrl+q", "ctrl+c"):
            await seat.press(key)
            await seat.sees("Stop listening and quit?")
            await seat.press("enter")
        assert not seat.feed.stopped.is_set()
        await seat.press("q", "y")
    assert seat.feed.stopped.is_set()


async def test_the_palette_runs_a_command(logbook):
    async with listening(logbook) as seat:
        await seat.press("ctrl+p", *"dayl")
        await seat.loses("Add a note")
        await seat.sees("Dark or daylight")
        await seat.press("enter")
        await seat.until(lambda: seat.app.theme == "daylight")


async def test_a_dead_feed_is_shown_loudly_and_for_good(logbook, played):
    async with listening(logbook) as seat:
        seat.feed.die(MemoryError("out of [memory]"))
        await seat.sees("NOT LISTENING", "MemoryError: out of [memory]", "ALARM")
        await seat.until(lambda: played)
        await seat.press("s", "d", "escape")
        await seat.sees("alarm silenced")
        assert "NOT LISTENING" in seat.rows[0]
        assert "● listening" not in seat.text


def test_a_feed_that_cannot_start_raises_from_run(logbook):
    feed = HandFeed()
    feed.die(RadioassistError("no such device"))
    with pytest.raises(RadioassistError, match="no such device"):
        RadioassistApp(logbook, feed).run(headless=True)
