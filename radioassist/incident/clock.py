"""Named timers, run by the time that is passed in."""

import heapq
import math
from collections.abc import Callable, Hashable
from typing import NamedTuple


class _Timer(NamedTuple):
    due: float
    serial: int  # breaks ties in the order set
    name: Hashable
    start: float
    seconds: float
    ring: Callable[[float], object]
    blames: bool


class Clock:
    def __init__(self) -> None:
        self.now = 0.0
        self._timers: dict[Hashable, _Timer] = {}
        self._heap: list[_Timer] = []
        self._serial = 0
        self._gap = (-math.inf, -math.inf)  # the latest stretch in which nothing could be heard

    def __contains__(self, name: Hashable) -> bool:
        return name in self._timers

    def set(
        self, name: Hashable, start: float, seconds: float | None, ring: Callable[[float], object], blames: bool = False
    ) -> None:
        """Replaces any timer of that name. One that `blames` a silence is held while nothing can be heard."""
        if seconds is None:
            return
        self._serial += 1
        self._timers[name] = timer = _Timer(start + seconds, self._serial, name, start, seconds, ring, blames)
        heapq.heappush(self._heap, timer)
        if len(self._heap) > 2 * len(self._timers) + 64:
            self._heap = sorted(self._timers.values())

    def cancel(self, name: Hashable) -> None:
        self._timers.pop(name, None)

    def cancel_all(self, unwanted: Callable[[Hashable], bool]) -> None:
        self._timers = {name: timer for name, timer in self._timers.items() if not unwanted(name)}

    def run(self, until: float) -> None:
        while self._heap and self._heap[0].due <= until:
            timer = heapq.heappop(self._heap)
            if self._timers.get(timer.name) is not timer:
                continue
            if timer.blames and self.was_deaf(timer.start, timer.due):
                self._hold(timer)
                continue
            del self._timers[timer.name]
            self.reach(timer.due)
            timer.ring(timer.due)
        self.reach(until)

    def reach(self, at: float) -> None:
        """Moves on without ringing: an answer that began earlier on another channel may still be on its way."""
        self.now = max(self.now, at)

    def go_deaf(self, at: float) -> None:
        if self._gap[1] < math.inf:
            self._gap = (at, math.inf)

    def hear_again(self, at: float) -> None:
        self._gap = (self._gap[0], at)
        for timer in list(self._timers.values()):
            if timer.blames and self._gap[0] <= timer.due <= max(at, self.now):
                self._hold(timer)

    def was_deaf(self, start: float, end: float) -> bool:
        return self._gap[0] <= end and start < self._gap[1]

    def _hold(self, timer: _Timer) -> None:
        """Whoever owes a word gets their whole time afresh, once hearing is back."""
        if self._gap[1] < math.inf:
            self.set(timer.name, self._gap[1], timer.seconds, timer.ring, blames=True)
