"""One of a list. The answer is its position."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.content import Content
from textual.widgets import OptionList

from radioassist.tui.dialogs.dialog import Dialog


class Menu(Dialog[int]):
    def __init__(self, heading: str, choices: Sequence[Content], start: int = 0) -> None:
        super().__init__(heading, "↑↓ Enter chooses · Esc cancels")
        self._choices, self._start = choices, start

    def body(self) -> ComposeResult:
        yield OptionList(*self._choices, compact=True)

    def on_mount(self) -> None:
        options = self.query_one(OptionList)
        options.highlighted = self._start
        self.call_after_refresh(options.scroll_to_highlight)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.dismiss(event.option_index)
