"""Recordings as one stream of clips, in order of start."""

import heapq
from collections.abc import Callable, Iterable, Iterator
from itertools import count

from radioassist.audio.archive import OnProblem
from radioassist.audio.calls import cut_call
from radioassist.audio.cutter import Cutter
from radioassist.audio.decoding import decode
from radioassist.audio.recording import Recording
from radioassist.errors import RadioassistError
from radioassist.traffic import Clip, Samples


def clips(
    recordings: Iterable[Recording],
    on_problem: OnProblem,
    on_done: Callable[[Recording], None] = lambda recording: None,
) -> Iterator[Clip]:
    """`recordings` are in order of offset. Only those that overlap in time are open at once."""
    playing: list[tuple[float, int, Clip, Iterator[Clip], Recording]] = []
    turn = count()

    def cue(rest: Iterator[Clip], recording: Recording) -> None:
        if clip := next(rest, None):
            heapq.heappush(playing, (clip.start, next(turn), clip, rest, recording))
        else:
            on_done(recording)

    def play_until(limit: float) -> Iterator[Clip]:
        while playing and playing[0][0] <= limit:
            _, _, clip, rest, recording = heapq.heappop(playing)
            yield clip
            cue(rest, recording)

    for recording in recordings:
        yield from play_until(recording.offset)
        cue(_wanted(recording, on_problem), recording)
    yield from play_until(float("inf"))


def _wanted(recording: Recording, on_problem: OnProblem) -> Iterator[Clip]:
    first, last = (recording.offset + limit for limit in recording.window)
    blocks = _readable(recording, on_problem)
    for clip in cut_call(recording, blocks) if recording.is_call else _cut_stream(recording, blocks):
        if clip.start >= last:
            return
        if clip.end > first:
            yield clip


def _readable(recording: Recording, on_problem: OnProblem) -> Iterator[Samples]:
    try:
        yield from decode(recording.path)
    except RadioassistError as error:
        on_problem(error)


def _cut_stream(recording: Recording, blocks: Iterable[Samples]) -> Iterator[Clip]:
    cutter = Cutter(recording.origin, recording.offset)
    for block in blocks:
        yield from cutter.feed(block)
    yield from cutter.flush()
