"""Cutting a continuous channel into transmissions, as the audio arrives."""

from dataclasses import replace

import numpy as np

from radioassist.audio.floor import SOUND, Floor, rise
from radioassist.audio.frames import HOP, MARGIN, PER_SECOND, frames_in, measure
from radioassist.audio.recording import later
from radioassist.traffic import Clip, Origin, Samples

GAP = frames_in(0.4)
LONGEST = frames_in(28)


class Cutter:
    """`origin.time` is the clock, and `start` the log second, at the first sample fed."""

    def __init__(self, origin: Origin, start: float = 0.0) -> None:
        self._origin, self._start = origin, start
        self._floor = Floor()
        self._samples = np.zeros(MARGIN, np.float32)
        self._first = self._now = self._last = 0
        self._open: int | None = None

    @property
    def open_since(self) -> float | None:
        return None if self._open is None else self._start + self._open / PER_SECOND

    def feed(self, samples: Samples) -> list[Clip]:
        self._samples = np.concatenate([self._samples, samples])
        frames = measure(self._samples[(self._now - self._first) * HOP :])
        if not len(frames):
            return []
        clips = []
        for sound in (rise(frames["bands"], self._floor.follow(frames["bands"])) > SOUND).tolist():
            self._now += 1
            if sound:
                self._last = self._now
                if self._open is None:
                    self._open = max(self._now - 10, self._first)
            if self._open is not None and (self._now - self._last >= GAP or self._now - self._open >= LONGEST):
                clips += self.flush()
        keep = max(self._now - 10, self._first) if self._open is None else self._open
        self._samples, self._first = self._samples[(keep - self._first) * HOP :], keep
        return clips

    def flush(self) -> list[Clip]:
        if self._open is None:
            return []
        first, self._open = self._open, None
        stop = min(self._last + 8, self._now)
        samples = self._samples[MARGIN + (first - self._first) * HOP : MARGIN + (stop - self._first) * HOP].copy()
        time = self._origin.time and later(self._origin.time, first / PER_SECOND)
        return [Clip(self._start + first / PER_SECOND, samples, replace(self._origin, time=time))]
