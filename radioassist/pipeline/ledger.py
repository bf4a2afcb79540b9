"""Keeps three things in step: the entries that went in, the facts that came out, and the journal of both."""

from functools import cached_property

from radioassist.incident import Fireground
from radioassist.journal import Entry, Journal
from radioassist.pipeline.replay import difference, feed, replay, transmission_of
from radioassist.profile import Profile
from radioassist.traffic import Correction, Fault, Mended, PromptKind, Record, Severity, Undo

_HEARTBEAT = 10  # seconds: after a crash, the gap in the log starts at most this much too early


class Ledger:
    """Not thread-safe. A saved log is shown as it was stored; the incident model runs only once it is added to."""

    def __init__(self, journal: Journal, profile: Profile) -> None:
        self.journal = journal
        self.profile = profile
        facts, self.now = journal.shown()
        self.record = Record(facts)
        self.version = 0
        self._stamped = self.now
        self.clock = self.now  # how far the timers have been run; `now` also counts the last transmission's length
        self._disk_full = any(prompt.kind is PromptKind.DISK_FULL for prompt in self.record.open_prompts())
        self._fireground: Fireground | None = None

    @cached_property
    def entries(self) -> list[Entry]:
        return self.journal.entries()

    @property
    def fireground(self) -> Fireground:
        return self._fireground or self._rework()

    def next_id(self) -> int:
        """An undone transmission's id is not used again."""
        return 1 + next(filter(None, map(transmission_of, reversed(self.entries))), 0)

    def enter(self, entry: Entry, clip: int | None = None) -> None:
        changes_the_past = entry.backdated or isinstance(entry.item, Correction | Undo)
        if changes_the_past:
            self._rework(entry)
            return
        feed(self.fireground, entry)
        with self.journal.together():
            self.journal.enter(entry, clip)
            self.entries.append(entry)
            self._show_news()

    def advance(self, now: float) -> None:
        if now > self.clock:
            self.fireground.advance(now)
            self.clock = now
            self._show_news()
            if self.now >= self._stamped + _HEARTBEAT and not self._disk_full:
                self.stamp()

    def commit(self, *, durable: bool = False) -> None:
        """A journal that cannot be written is itself a critical prompt."""
        if self.journal.commit(durable=durable) != self._disk_full:
            return
        self._disk_full = not self._disk_full
        text = f"The log is not being saved: {self.journal.trouble}"
        remedy = "Free some disk space. Until then the log is held in memory, so do not quit."
        fault = Fault(self.now, PromptKind.DISK_FULL, Severity.CRITICAL, text, remedy)
        self.enter(Entry(fault if self._disk_full else Mended(self.now, PromptKind.DISK_FULL), self.clock))
        self.journal.commit(durable=True)

    def stamp(self) -> None:
        """Records how far the clock got, which silence alone does not."""
        if self.now > self._stamped:
            self._stamped = self.now
            self.journal.show(self.record, self.now, len(self.record.facts), [], [])

    def _show_news(self) -> None:
        self.now = max(self.now, self.fireground.now)
        if facts := self.fireground.take():
            start = len(self.record.facts)
            self.record.extend(facts)
            self.journal.show(self.record, self.now, start, [], facts)
            self.version += 1

    def _rework(self, entry: Entry | None = None) -> Fireground:
        fireground = replay([*self.entries, entry] if entry else self.entries, self.profile)
        fireground.advance(self.clock)
        facts = fireground.take()
        start, withdrawn, added = difference(self.record.facts, facts)
        with self.journal.together():
            if entry:
                self.journal.enter(entry, None)
                self.entries.append(entry)
            if withdrawn or added:
                self.record = Record(facts)
                self.journal.show(self.record, self.now, start, withdrawn, added)
                self.version += 1
        self._fireground = fireground
        return fireground
