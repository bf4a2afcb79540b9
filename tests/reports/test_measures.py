import pytest

from radioassist.reports.after_action.measures import AirTime, answers, answers_by_kind
from radioassist.traffic import EventKind, Loop, Record
from tests.reports.sample import Log, house_fire


def test_orders_are_answered_in_time_late_or_never():
    orders = answers_by_kind(house_fire().record, end=1300)["Orders"]
    assert (orders.answered, orders.late, orders.unanswered) == (2, 1, 1)
    assert (orders.share, orders.typical, orders.longest) == (pytest.approx(2 / 3), 11, 20)


@pytest.mark.parametrize(
    ("closed", "end", "owed"),
    [(None, 10, 0), (None, 15, 1), (8, 100, 0), (60, 100, 1)],
    ids=["the log ended first", "time ran out", "overtaken in time", "expired"],
)
def test_only_a_message_whose_time_ran_out_counts_as_unanswered(closed, end, owed):
    order = Loop(1, "Engine 7", EventKind.ASSIGNMENT, "overhaul", opened=0, due=15, closed=closed)
    assert answers([order], Record(), end).owed == owed


def test_overlapping_transmissions_count_once_in_the_load():
    log = Log()
    for at in (0, 2, 100, 110, 158):
        log.say(at, None, None, "Copy")
    air = AirTime(log.record.transmissions)
    assert air.seconds == 18
    assert air.share(4, 104) == pytest.approx(0.06)
    assert air.busiest_minute() == (100, pytest.approx(10 / 60))
