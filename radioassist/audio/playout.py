"""Recordings as one stream of clips, in order of start."""

import heapq
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import chain, count

import numpy as np

from radioassist.audio.archive import OnProblem
from radioassist.audio.calls import cut_call
from radioassist.audio.cutter import Cutter
from radioassist.audio.decoding import decode
from radioassist.audio.recording import Recording
from radioassist.errors import RadioassistError
from radioassist.traffic import RATE, Clip, Samples

_LONGEST_CALL = 600 * RATE  # a call is cut whole, in memory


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
    cut = _cut_call if recording.is_call else _cut_stream
    emergency = recording.origin.emergency
    for clip in cut(recording, _readable(recording, on_problem)):
        if clip.start >= last:
            return
        if clip.end > first:
            # One press of the button is one emergency, however many radios then speak in the call.
            yield replace(clip, origin=replace(clip.origin, emergency=emergency))
            emergency = False


def _readable(recording: Recording, on_problem: OnProblem) -> Iterator[Samples]:
    try:
        yield from decode(recording.path)
    except RadioassistError as error:
        on_problem(error)


def _cut_call(recording: Recording, blocks: Iterator[Samples]) -> Iterator[Clip]:
    held, length = [np.zeros(0, np.float32)], 0
    for block in blocks:
        held.append(block)
        if (length := length + len(block)) > _LONGEST_CALL:  # a scanner left on an open channel
            nameless = replace(recording, origin=replace(recording.origin, radio=None, alias=None))
            return _cut_stream(nameless, chain(held, blocks))
    return cut_call(recording, np.concatenate(held))


def _cut_stream(recording: Recording, blocks: Iterable[Samples]) -> Iterator[Clip]:
    cutter = Cutter(recording.origin, recording.offset)
    for block in blocks:
        yield from cutter.feed(block)
    yield from cutter.flush()
