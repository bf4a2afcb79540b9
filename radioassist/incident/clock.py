"""Named timers, run by the time that is passed in."""

import heapq
from collections.abc import Callable, Hashable
from typing import NamedTuple


class _Timer(NamedTuple):
    due: float
    serial: int  # breaks ties in the order set
    name: Hashable
    seconds: float
    ring: Callable[[float], object]
    blames: bool


class Clock:
    def __init__(self) -> None:
        self.now = 0.0
        self._timers: dict[Hashable, _Timer] = {}
        self._heap: list[_Timer] = []
        self._serial = 0
        self._deaf = False

    def __contains__(self, name: Hashable) -> bool:
        return name in self._timers

    def set(
        self, name: Hashable, start: float, seconds: float | None, ring: Callable[[float], object], blames: bool = False
    ) -> None:
        """Replaces any timer of that name. One that `blames` somebody for silence is held while nothing can be heard."""
        if seconds is None:
            return
        self._serial += 1
        self._timers[name] = timer = _Timer(start + seconds, self._serial, name, seconds, ring, blames)
        heapq.heappush(self._heap, timer)
        if len(self._heap) > 2 * len(self._timers) + 64:
            self._heap = sorted(self._timers.values())

    def cancel(self, name: Hashable) -> None:
        self._timers.pop(name, None)

    def run(self, until: float) -> None:
        while self._heap and self._heap[0].due <= until:
            timer = heapq.heappop(self._heap)
            if self._timers.get(timer.name) is timer and not (timer.blames and self._deaf):
                del self._timers[timer.name]
                self.reach(timer.due)
                timer.ring(timer.due)
        self.reach(until)

    def reach(self, at: float) -> None:
        """Moves on without ringing: an answer that began earlier on another channel may still be on its way."""
        self.now = max(self.now, at)

    def go_deaf(self) -> None:
        self._deaf = True

    def hear_again(self) -> None:
        """Whoever owes a word gets their whole time afresh."""
        self._deaf = False
        for timer in [timer for timer in self._timers.values() if timer.blames]:
            self.set(timer.name, self.now, timer.seconds, timer.ring, blames=True)
