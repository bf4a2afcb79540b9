"""What was really said in a synthetic incident. Reading it needs nothing beyond the standard library."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path


@dataclass(frozen=True)
class Said:
    start: float
    end: float  # at key up, before any squelch tail
    words: str
    speaker: str  # a call sign, "Command" or "Dispatch"
    units: list[str]  # the canonical call signs in the words
    voice: str
    condition: str  # "clean", "analog", "digital" or "masked"
    mayday: bool  # a call for help; an answer to one, or its clearing, has the word but is not marked
    near_miss: bool  # sounds like a mayday, or has the word, and is none


@dataclass(frozen=True)
class Due:
    """A warning or critical prompt that the traffic calls for. Any other is false."""

    kind: str
    unit: str | None


@dataclass(frozen=True)
class Truth:
    audio: Path
    transmissions: list[Said]
    prompts: list[Due]

    @property
    def name(self) -> str:
        return self.audio.stem

    @property
    def profile(self) -> Path:
        return self.audio.with_suffix(".yaml")

    def save(self) -> None:
        document = {
            "transmissions": [asdict(said) for said in self.transmissions],
            "prompts": [asdict(due) for due in self.prompts],
        }
        self.audio.with_suffix(".truth").write_text(json.dumps(document, indent=1), "utf-8")


def load(folder: Path) -> list[Truth]:
    """Every incident in one part of the set, such as `tuning`."""
    return [_read(path) for path in sorted(folder.glob("*.truth"))]


def _read(path: Path) -> Truth:
    document = json.loads(path.read_text("utf-8"))
    transmissions = [Said(**said) for said in document["transmissions"]]
    return Truth(path.with_suffix(".flac"), transmissions, [Due(**due) for due in document["prompts"]])
