"""The traffic log."""

from textual import events

from radioassist.traffic import Record
from radioassist.tui.widgets import traffic
from tests.tui import fireground
from tests.tui.fireground import FixedLog, said
from tests.tui.seat import listening


def reports(first, last):
    return [said(n, n * 10, f"Engine {n % 7}", "Command", f"report number {n}.") for n in range(first, last + 1)]


def rows_with_reports(seat):
    return [(y, row[:70]) for y, row in enumerate(seat.rows) if "report number" in row]


async def test_it_follows_the_tail_but_holds_still_while_being_read():
    log = FixedLog(Record(reports(1, 100)))
    async with listening(log) as seat:
        log.record.extend(reports(101, 101))
        await seat.sees("number 101.")
        await seat.press("pageup", "pageup")
        await seat.loses("number 101.")
        reading = rows_with_reports(seat)
        log.record.extend(reports(102, 104))
        await seat.sees("3 new lines")
        assert rows_with_reports(seat) == reading

        # Nor when a correction replaces the record, and a mayday takes rows from the top.
        mayday = fireground.prompt("mayday", "critical", 1040, "Mayday", "Heard.", "Go ahead.", "Truck 5")
        log.record = Record([*log.record.facts, mayday])
        await seat.sees("MAYDAY", "3 new lines")
        await seat.pilot.pause()
        assert rows_with_reports(seat)[-5:] == reading[-5:]

        await seat.press("end")
        await seat.sees("number 104.")
        assert "new line" not in seat.text


async def test_the_wheel_leaves_the_tail_and_comes_back_to_it():
    log = FixedLog(Record(reports(1, 100)))
    async with listening(log) as seat:
        pane = seat.app.desk.traffic
        await seat.until(lambda: pane.allow_vertical_scroll and "number 100." in seat.text)
        await seat.pilot.pause()
        pane.post_message(events.MouseScrollUp(pane, 5, 5, 0, 0, 0, False, False, False))
        await seat.loses("number 100.")
        log.record.extend(reports(101, 101))
        await seat.sees("1 new line")
        for _ in range(3):
            pane.post_message(events.MouseScrollDown(pane, 5, 5, 0, 0, 0, False, False, False))
        await seat.until(lambda: pane.following)


async def test_only_the_lines_in_view_are_laid_out(monkeypatch):
    laid_out = []
    lay_out = traffic.lay_out
    monkeypatch.setattr(traffic, "lay_out", lambda line, *a, **k: laid_out.append(line) or lay_out(line, *a, **k))
    async with listening(FixedLog(Record(reports(1, 20_000)))) as seat:
        await seat.sees("number 20000.")
        await seat.press("home")
        await seat.sees("number 1.")
        await seat.pilot.resize_terminal(160, 45)
        await seat.sees("number 20.")
    assert len(laid_out) < 500


async def test_search_and_filter_narrow_it_and_escape_restores_it():
    async with listening(fireground.house_fire(fireground.BUSY), (160, 45)) as seat:
        await seat.press("slash")
        await seat.answer("SECOND floor")
        await seat.sees("3 lines")
        await seat.press("f", "end", "enter")
        await seat.sees("Dispatch", "Nothing matches")
        await seat.press("escape")
        await seat.sees("two-tone page", "set up rehab")


async def test_the_screen_survives_any_size():
    async with listening(fireground.house_fire(fireground.MAYDAY)) as seat:
        for size in ((10, 3), (40, 12), (131, 8), (250, 70), (80, 24)):
            await seat.pilot.resize_terminal(*size)
            await seat.pilot.pause()
        await seat.sees("TRUCK 5", "[MAYDAY: trapped, floor 2]")
