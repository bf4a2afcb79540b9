"""Results go to standard output; complaints and progress to standard error."""

import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from radioassist.errors import RadioassistError

if TYPE_CHECKING:
    from radioassist.pipeline import Feed


def complain(problem: Exception | str) -> None:
    from radioassist.traffic.wording import plain

    for line in str(problem).splitlines():
        print(f"radioassist: {plain(line)}", file=sys.stderr, flush=True)


@contextmanager
def progress_of(feed: "Feed") -> Iterator[None]:
    """A bar on a terminal; elsewhere a line now and then. Quick work shows neither."""
    finished = threading.Event()
    show = _bar if sys.stderr.isatty() else _lines
    watcher = threading.Thread(target=show, args=(feed, finished), daemon=True)
    watcher.start()
    try:
        yield
    finally:
        finished.set()
        watcher.join()


def _bar(feed: "Feed", finished: threading.Event) -> None:
    if finished.wait(0.5):
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeRemainingColumn

    columns = (TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn(), TimeRemainingColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=4) as bar:
        task = bar.add_task("", total=1.0)
        while not finished.wait(0.25):
            health = feed.health()
            bar.update(task, description=health.activity.capitalize(), completed=health.progress)


def _lines(feed: "Feed", finished: threading.Event) -> None:
    while not finished.wait(10):
        health = feed.health()
        print(f"{health.activity}: {health.progress or 0:.0%}", file=sys.stderr, flush=True)


def has_screen() -> bool:
    return sys.stdin.isatty() and sys.stdout.isatty()


def emit(content: bytes) -> None:
    """To standard output. A reader that stops early, as `head` does, is no error."""
    try:
        sys.stdout.buffer.write(content)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        raise RadioassistError(f"standard output: {error.strerror}") from error
