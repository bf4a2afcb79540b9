"""Review: the screen as it stood at the playhead."""

from dataclasses import replace

import pytest

from radioassist.errors import RadioassistError
from radioassist.pipeline import Logbook
from radioassist.traffic import Record
from radioassist.tui.lines import Filter, Lines
from radioassist.tui.playhead import Playhead, read_time
from radioassist.tui.scene import Scene, Standing
from radioassist.tui.widgets.timeline import Timeline
from tests.tui.fireground import END, EPOCH, HandFeed, house_fire, said
from tests.tui.seat import ARRIVAL, MAYDAY, ORDER, hear, lengths, seated


async def test_the_board_and_prompts_stand_as_they_did_at_the_playhead(played):
    async with seated(house_fire()) as seat:
        await seat.sees("DEFENSIVE", "8:40 of 8:40", "we are one short")
        await seat.press("right_square_bracket", "right_square_bracket")
        await seat.sees("OFFENSIVE", "3:53 of", "Engine 4 has not acknowledged")
        await seat.press("left_square_bracket")
        await seat.sees("2:10 of", "IC Engine 1")
        await seat.press("g")
        await seat.answer("14:07:10")
        await seat.sees("5:10 of", "TRUCK 5")
        await seat.press("up")
        await seat.sees("4:16 of", "Medic 7 to answer")
        await seat.press("left")
        await seat.sees("4:06 of")
        await seat.pilot.click(Timeline, offset=(1, 1))
        await seat.sees("No incident yet")
    assert not played


async def test_every_prompt_is_listed_with_its_outcome():
    async with seated(house_fire()) as seat:
        await seat.press("a")
        await seat.sees("6 prompts raised", "handled", "expired", "cleared", "still open")
        await seat.press("up", "up", "enter")
        await seat.sees("5:02 of", "TRUCK 5")


async def test_it_fills_in_while_the_feed_reads(logbook):
    feed = HandFeed(live=False)
    feed.state = replace(feed.state, activity="reading", progress=0.25)
    async with seated(logbook, feed) as seat:
        await seat.sees("reading", "25%", "No traffic")
        seat.say(0, ARRIVAL)
        await seat.sees("ALDER")
        feed.stop()
        await seat.loses("25%")


async def test_it_plays_each_clip_in_turn_and_the_alarm_at_a_mayday(logbook, played):
    hear(logbook, 0, ARRIVAL, 0.4)
    hear(logbook, 300, MAYDAY, 0.6)
    logbook.advance(600)
    async with seated(logbook) as seat:
        assert not played
        await seat.press("plus", "plus", "space")
        await seat.until(lambda: len(played) == 3)
        await seat.sees("paused", "10:00 of 10:00", "speed 2x")
    assert lengths(played) == [0.2, 0.3, 0.9]


async def test_corrections_are_saved(tmp_path):
    with Logbook.open(tmp_path / "log.db") as logbook:
        logbook.add(ORDER, 0)
        async with seated(logbook) as seat:
            await seat.press("e")
            await seat.answer("Command to Engine 6, stage")
            await seat.sees("Words corrected")
    with Logbook.read(tmp_path / "log.db") as saved:
        assert [(t.text, t.original) for t in saved.record.transmissions] == [("Command to Engine 6, stage", ORDER)]


def two_channels_then_a_pause():
    return Lines(Record(said(n, at, None, None, "words") for n, at in enumerate((0, 1, 60), 1)), Filter())


def test_a_line_waits_for_the_one_still_sounding():
    playhead, lines = Playhead(), two_channels_then_a_pause()
    playhead.seek(0)
    assert playhead.run(0.1, lines, 64, sounding=False).id == 1
    assert playhead.run(3, lines, 64, sounding=True) is None
    assert playhead.run(0.1, lines, 64, sounding=False).id == 2


@pytest.mark.parametrize(("skips", "speed", "seconds"), [(True, 1, 5), (False, 1, 59), (False, 4, 15)])
def test_silence_is_skipped_or_played_at_speed(skips, speed, seconds):
    playhead, lines = Playhead(), two_channels_then_a_pause()
    playhead.skips_silence, playhead.speed = skips, speed
    playhead.seek(1)
    assert playhead.run(0, lines, 64, sounding=False).end == 5
    waited = next(n for n in range(1, 99) if playhead.run(1, lines, 64, sounding=False))
    assert waited == seconds


def scene(epoch):
    return Scene(Record(), Standing.of(Record(), 0, None, live=False), 0, False, epoch)


@pytest.mark.parametrize(
    ("typed", "epoch", "at"),
    [
        ("4:05", None, 245),
        ("4", None, 240),
        ("0:04:05", None, 245),
        ("4:05", EPOCH, 245),
        ("14:05", EPOCH, 180),
        ("14.05.30", EPOCH, 210),
        ("14:02", EPOCH.replace(second=40), 0),
        ("0:03", EPOCH.replace(hour=23, minute=59), 240),
        ("+0:03", EPOCH.replace(hour=23, minute=59), 3),
    ],
)
def test_a_time_is_of_the_day_or_into_the_log(typed, epoch, at):
    assert read_time(typed, scene(epoch), END) == at


@pytest.mark.parametrize(("typed", "cause"), [("noon", "not a time"), ("4:75", "not a time"), ("15:00", "outside")])
def test_a_bad_time_names_its_cause(typed, cause):
    with pytest.raises(RadioassistError, match=cause):
        read_time(typed, scene(EPOCH), END)
