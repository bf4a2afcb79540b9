"""Takes transmissions, time and the operator's acts; states facts."""

from radioassist.incident.desk import Desk, Topic, Words
from radioassist.incident.prompts.faults import Faults
from radioassist.profile import Profile
from radioassist.traffic import (
    Context,
    EventKind,
    Fact,
    Fault,
    Heard,
    Mended,
    Note,
    Parse,
    PromptKind,
    Settle,
    Snooze,
    Transmission,
)


class Fireground:
    def __init__(self, profile: Profile) -> None:
        self._desk = Desk(profile)
        self._faults = Faults(self._desk)

    @property
    def now(self) -> float:
        return self._desk.clock.now

    def hear(self, heard: Heard, parse: Parse, *, speaker: str | None = None, original: str | None = None) -> None:
        self.advance(heard.start)
        self._desk.clock.reach(heard.end)
        evidence = "operator" if speaker else parse.speaker and "words"
        speaker = speaker or parse.speaker
        addressee = next(iter(parse.addressees), None)
        self._desk.facts.append(
            Transmission(heard, parse, speaker, addressee, evidence, parse.units, parse.events, None, original)
        )
        if any(event.kind is EventKind.MAYDAY for event in parse.events):
            words = Words(f"MAYDAY: {speaker or 'unit unknown'}", "A mayday was heard.", "Go ahead with your mayday.")
            topic = Topic(PromptKind.MAYDAY, None, speaker or "")
            self._desk.prompt(topic, heard.end, words, heard.id, parse.units[:1], expires=False)

    def advance(self, now: float) -> None:
        self._desk.clock.run(now)

    def act(self, action: Settle | Snooze | Fault | Mended | Note) -> None:
        self.advance(action.at)
        match action:
            case Settle():
                self._desk.settle(action.prompt, action.at, action.outcome, action.remark)
            case Snooze():
                self._desk.snooze(action.prompt, action.at + action.seconds)
            case Fault():
                self._faults.report(action)
            case Mended():
                self._faults.mend(action)
            case Note():
                self._desk.facts.append(action)

    def take(self) -> list[Fact]:
        facts, self._desk.facts = self._desk.facts, []
        return facts

    def context(self, channel: str | None) -> Context:
        return Context()
