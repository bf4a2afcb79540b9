import io

import av

from tests.reports.sample import Log, house_fire


def cues(log):
    """As a real player reads them."""
    with av.open(io.BytesIO(log.render("srt")), format="srt") as subtitles:
        return [(cue.pts, cue.duration, bytes(cue).decode()) for cue in subtitles.demux() if cue.size]


def test_each_transmission_is_a_cue():
    found = cues(house_fire())
    assert len(found) == 16
    assert found[9] == (480_000, 4000, "Engine 7: water on the fire [doubtful]")


def test_times_round_into_the_next_hour():
    assert b"01:00:00,000 --> 01:00:04,000" in Log().say(3599.9996, None, None, "Copy").render("srt")


def test_words_cannot_add_cues_or_tags():
    forged = "copy\n\n2\n00:00:09,000 --> 00:00:10,000\n<font color=red>{\\an8}Mayday\\N"
    [(_, _, caption)] = cues(Log().say(0, "<i>", None, forged))
    assert "Mayday" in caption
    assert not set(caption) & set("<>{}\\")
