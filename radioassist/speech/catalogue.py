"""The models that radioassist knows by name, and where any model's files are."""

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

import yaml
from platformdirs import user_data_path

from radioassist.errors import RadioassistError
from radioassist.shipped import MODELS
from radioassist.speech.packaged import PackagedFile

DEFAULT = "base"
NEEDED = ("model.bin", "tokenizer.json")  # without a tokenizer, faster-whisper would go to the hub for one


@dataclass(frozen=True)
class Entry:
    about: str
    licence: str
    megabytes: int
    effort: float
    hub: str | None = None
    sha256: dict[str, str] = field(default_factory=dict)
    packages: dict[str, PackagedFile] = field(default_factory=dict)


@cache
def catalogue() -> dict[str, Entry]:
    document = yaml.safe_load((MODELS / "catalogue.yaml").read_text("utf-8"))
    return {name: Entry(**entry) for name, entry in document.items()}


def packaged_files(model: str) -> dict[str, PackagedFile]:
    return catalogue()[model].packages if model in catalogue() else {}


def shelf() -> Path:
    """Where pulled models go, and where users may drop their own."""
    return user_data_path("radioassist", appauthor=False) / "models"


def shelf_name(model: str) -> str:
    return model.replace("/", "--")


def shelved() -> dict[str, Path]:
    weights = (path for place in (MODELS, shelf()) for path in sorted(place.glob("[!.]*/model.bin")))
    return {path.parent.name: path.parent for path in weights}


def folder_of(model: str) -> Path | None:
    """None if the model is not on this computer. A known name wins over a folder that happens to share it."""
    folder = shelved().get(shelf_name(model))
    if folder is None and model not in catalogue() and Path(model).expanduser().exists():
        folder = Path(model).expanduser()
    for name in NEEDED:
        if folder and not (folder / name).is_file():
            raise RadioassistError(f"{model}: not a CTranslate2 Whisper folder: it has no {name}")
    return folder
