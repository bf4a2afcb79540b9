"""As many of the keys as fit, most used first. Help is always there."""

from collections.abc import Sequence
from typing import NamedTuple

from textual import events
from textual.content import Content

from radioassist.tui.lettering import flow, spread, words
from radioassist.tui.widgets.panel import Panel

_GAP = "  "


class Hint(NamedTuple):
    key: str  # as Textual names it
    cap: str  # as it is printed on the keyboard
    label: str


class Footer(Panel):
    def __init__(self) -> None:
        super().__init__()
        self._shown: tuple[Sequence[Hint], int] = ((), 0)

    def show(self, hints: Sequence[Hint]) -> None:
        """The last hint keeps the right-hand end."""
        if self._shown != (hints, self.width):
            self._shown = hints, self.width
            *others, last = map(_worded, hints)
            self.put([spread(flow(others, self.width - last.cell_length - len(_GAP), _GAP)[0], last, self.width)])

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset_capture(self).x
        for hint in self._shown[0]:
            text = _worded(hint).plain
            start = (_GAP + self.lines[0].plain).find(_GAP + text)
            if 0 <= start <= offset < start + len(text):
                self.app.simulate_key(hint.key)


def _worded(hint: Hint) -> Content:
    return words(hint.cap, "bold $primary") + words(f" {hint.label}")
