"""Reads a saved log's words again with today's grammar and rules. The saved log is left as it is."""

from radioassist.pipeline.logbook import Logbook
from radioassist.traffic import Clip, Heard


def reread(saved: Logbook, fresh: Logbook) -> None:
    for entry in saved.entries():
        if not entry.backdated:
            fresh.advance(entry.clock)
        if not isinstance(heard := entry.item, Heard):
            fresh.act(heard)
        elif (samples := saved.audio(heard.id)) is not None:
            fresh.hear(None, Clip(heard.start, samples, heard.origin, heard.tone), heard.reading)
        else:
            fresh.add(heard.reading.text, heard.start, heard.end, heard.origin)
    fresh.advance(saved.now)
