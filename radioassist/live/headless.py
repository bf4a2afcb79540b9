"""The log as it happens, a line at a time, for a terminal or another program."""

import json
import os
import sys
import threading
from collections.abc import Hashable, Iterator
from contextlib import suppress
from typing import TextIO

from radioassist.live.listener import Listener
from radioassist.pipeline import Logbook
from radioassist.reports import document, text
from radioassist.traffic import Fact, Incident, Note, Prompt, Record, Transmission

_POLL = 0.02
_STUCK = 2.0  # seconds given to a reader that has stopped reading


def print_live(listener: Listener, format: str = "text", out: TextIO | None = None) -> None:
    """Runs the listener to its end. `format` is "text" or "json". A reader that stalls or leaves holds nothing up."""
    printing = threading.Thread(
        target=_print, args=(News(listener.logbook), listener.finished, format, out or sys.stdout), daemon=True
    )
    printing.start()
    try:
        listener.run()
    finally:
        printing.join(_STUCK if listener.relieved or listener.intake.stopping.is_set() else None)


class News:
    """The facts worth a line, each once. Of a resumed log, only what is still open is news."""

    def __init__(self, logbook: Logbook) -> None:
        self._logbook = logbook
        self._record = record = logbook.record
        self._read = len(record.facts)
        self._standing: list[Fact] = [
            *(record.incident_history(head.id)[0] for head in record.incidents if head.closed is None),
            *record.open_prompts(),
        ]
        self._told = set(map(_gist, record.facts)) - set(map(_gist, self._standing))

    def latest(self) -> Iterator[tuple[Fact, Record]]:
        if (record := self._logbook.record) is not self._record:
            self._record, self._read = record, 0
        facts = record.facts[self._read :]
        self._read += len(facts)
        facts, self._standing = self._standing + facts, []
        for fact in facts:
            if (gist := _gist(fact)) and gist not in self._told:
                self._told.add(gist)
                yield fact, record


def _gist(fact: Fact) -> Hashable:
    match fact:
        case Transmission():
            return "transmission", fact.id
        case Prompt():
            return "prompt", fact.key, fact.severity, fact.closed
        case Incident():
            return "incident", fact.id, fact.closed
        case Note():
            return fact
    return None


def _print(news: News, finished: threading.Event, format: str, out: TextIO) -> None:
    line = _json_line if format == "json" else text.line
    try:
        while True:
            last = finished.wait(_POLL)
            for fact, record in news.latest():
                if words := line(fact, record):
                    print(words, file=out, flush=True)
            if last:
                return
    except (OSError, ValueError):
        with suppress(OSError, ValueError):  # or Python would fail on the same unwritten bytes as it exits
            os.dup2(os.open(os.devnull, os.O_WRONLY), out.fileno())


def _json_line(fact: Fact, record: Record) -> str | None:
    match fact:
        case Transmission():
            kind, body = "transmission", document.transmission(fact)
        case Prompt():
            kind, body = "prompt" if fact.closed is None else "prompt_closed", document.prompt(fact)
        case Incident() if board := record.board(fact.id, fact.at):
            history = [head for head in record.incident_history(fact.id) if head.at <= fact.at]
            kind, body = "incident" if fact.closed is None else "incident_closed", document.board(board, history)
        case Note():
            kind, body = "note" if fact.until is None else "gap", document.note(fact)
        case _:
            return None
    return json.dumps({"type": kind, **body})
