"""The application: it starts the feed, picks the screen and routes the keys."""

from collections.abc import Iterable
from functools import partial
from typing import Any, ClassVar

from textual.app import App, SystemCommand
from textual.binding import Binding, BindingType
from textual.screen import Screen

from radioassist.errors import RadioassistError
from radioassist.pipeline import Feed, Logbook
from radioassist.tui import keys
from radioassist.tui.feeding import Feeding
from radioassist.tui.review import ReviewScreen
from radioassist.tui.screen import POLL_SECONDS, WatchScreen
from radioassist.tui.themes import DARK, DAYLIGHT


class RadioassistApp(App[object]):
    """Live while `feed` is live; otherwise a review, which fills in as `feed` reads."""

    TITLE = "radioassist"
    CSS_PATH = "radioassist.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("ctrl+s", "use('s')", priority=True),  # silences from inside a dialog too
        Binding("ctrl+c", "use('q')"),
        Binding("equals_sign", "use('plus')"),
    ]

    def __init__(self, logbook: Logbook, feed: Feed | None = None) -> None:
        super().__init__()
        self.animation_level = "none"  # the recogniser needs the processor
        for theme in (DARK, DAYLIGHT):
            self.register_theme(theme)
        self.theme = DARK.name
        self._logbook = logbook
        self._lines_at_start = len(logbook.record.transmissions)
        self._feeding = Feeding(feed) if feed else None
        self._live = feed is not None and feed.live
        self._keys = {key.key: key for key in (keys.LIVE if self._live else keys.REVIEW)}
        for name in self._keys:
            self.bind(name, f"use({name!r})")

    def get_default_screen(self) -> WatchScreen:
        hints = [key.hint for key in self._keys.values() if key.label]
        self.desk = (WatchScreen if self._live else ReviewScreen)(self._logbook, self._feeding, hints)
        return self.desk

    def get_theme_variable_defaults(self) -> dict[str, str]:
        return DARK.variables

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        if screen is self.desk:
            for key in self._keys.values():
                yield SystemCommand(key.meaning, f"Key: {key.hint.cap}", partial(self.action_use, key.key))

    def run(self, **options: Any) -> object:
        """Raises whatever killed the feed, once the terminal has been given back."""
        try:
            result = super().run(**options)
        finally:
            if self._feeding:
                self._feeding.finish()
        if self._feeding and self._feeding.error:
            raise self._feeding.error
        if self.return_code:
            raise SystemExit(self.return_code)  # Textual has printed why
        return result

    def on_mount(self) -> None:
        if self._feeding:
            self._feeding.start()
            self.set_interval(POLL_SECONDS * 2, partial(self._leave_if_it_never_started, self._feeding))

    def on_unmount(self) -> None:
        if self._feeding:
            self._feeding.stop()

    async def action_quit(self) -> None:
        if self.screen is self.desk:
            self.action_use("q")

    def action_use(self, name: str) -> None:
        if name in self._keys:
            self.run_worker(self._use(self._keys[name]))

    async def _use(self, key: keys.Key) -> None:
        """No command may take the screen down, since that would stop the listening."""
        try:
            await key.command(self.desk)
        except RadioassistError as error:
            self.desk.warn(str(error))
        except Exception as error:
            self.desk.warn(f"{key.meaning} failed: {type(error).__name__}: {error}")
        self.desk.poll()

    def _leave_if_it_never_started(self, feeding: Feeding) -> None:
        nothing_logged = len(self._logbook.record.transmissions) == self._lines_at_start
        if isinstance(feeding.error, RadioassistError) and nothing_logged:
            self.exit()
