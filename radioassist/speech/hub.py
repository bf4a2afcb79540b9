"""Pulls a model from the Hugging Face hub on to the shelf, and checks later that its files are still those."""

import hashlib
import logging
import re
import shutil
from pathlib import Path

from filelock import FileLock

from radioassist.errors import RadioassistError
from radioassist.speech.catalogue import NEEDED, catalogue, folder_of, packaged_files, shelf, shelf_name
from radioassist.speech.packaged import unpack

SUMS = "SHA256SUMS"
_REPOSITORY = re.compile(r"\w[\w.-]*/\w[\w.-]*", re.ASCII)


def pull(model: str) -> Path:
    """The folder appears whole or not at all, and a sound one is left as it is."""
    repository = _repository(model)
    folder = shelf() / shelf_name(model)
    try:
        shelf().mkdir(parents=True, exist_ok=True)
        with FileLock(shelf() / f".{folder.name}.lock"):
            if not (folder / "model.bin").is_file() or _damaged(model, folder):
                _shelve(model, _download(model, repository), folder)
    except OSError as error:
        raise RadioassistError(f"{error.filename or folder}: {error.strerror}") from error
    return folder


def pulled_so_far(model: str) -> int:
    """Bytes. The download renames its files meanwhile, so this is only a guide."""
    try:
        return sum(path.lstat().st_size for path in _workshop(model).rglob("*"))
    except OSError:
        return 0


def verify(model: str) -> int:
    """How many files were checked. Raises if one is wrong."""
    if packaged_files(model):
        return len(unpack(packaged_files(model)))
    folder = folder_of(model)
    if folder is None:
        raise RadioassistError(f"{model}: not on this computer; `radioassist models` lists those that are")
    try:
        if wrong := _damaged(model, folder):
            raise RadioassistError(f"{model}: {', '.join(wrong)} fails its SHA-256 check; pull or copy it again")
        return len(_recorded_sums(model, folder))
    except OSError as error:
        raise RadioassistError(f"{error.filename}: {error.strerror}") from error


def _recorded_sums(model: str, folder: Path) -> dict[str, str]:
    """File -> SHA-256, as the catalogue pins it or else as it was when pulled."""
    lines = (folder / SUMS).read_text("utf-8", "replace") if (folder / SUMS).is_file() else ""
    sums = {name: digest for digest, name in re.findall(r"^(\w{64}) [ *](.+)$", lines, re.MULTILINE)}
    return sums | (catalogue()[model].sha256 if model in catalogue() else {})


def _damaged(model: str, folder: Path) -> list[str]:
    sums = _recorded_sums(model, folder)
    return [name for name in sums if not (folder / name).is_file() or _sha256(folder / name) != sums[name]]


def _repository(model: str) -> str:
    from faster_whisper import available_models

    if model in catalogue():
        return catalogue()[model].hub or model
    if model in available_models() or _REPOSITORY.fullmatch(model):
        return model
    raise RadioassistError(f"{model}: no such speech model or folder; `radioassist models` lists them")


def _workshop(model: str) -> Path:
    return shelf() / f".{shelf_name(model)}.partial"


def _download(model: str, repository: str) -> Path:
    from faster_whisper import download_model

    logging.getLogger("huggingface_hub").setLevel(logging.CRITICAL)
    try:
        return Path(download_model(repository, cache_dir=str(_workshop(model))))
    except Exception as error:  # the hub's client raises its own errors, and those of whichever HTTP library it uses
        cause = type(error.__cause__ or error).__name__
        raise RadioassistError(
            f"{model}: not a folder here, and it cannot be pulled from the Hugging Face hub ({cause}); "
            "check the name and the network"
        ) from error


def _shelve(model: str, snapshot: Path, folder: Path) -> None:
    ready = _workshop(model) / "ready"
    try:
        ready.mkdir(exist_ok=True)
        for file in list(snapshot.iterdir()):
            file.resolve().replace(ready / file.name)
        sums = "".join(f"{_sha256(file)}  {file.name}\n" for file in sorted(ready.iterdir()))
        (ready / SUMS).write_text(sums, "utf-8")
        if wrong := [name for name in NEEDED if not (ready / name).is_file()] or _damaged(model, ready):
            raise RadioassistError(f"{model}: the hub's {wrong[0]} is missing or fails its SHA-256 check")
        if folder.exists():
            shutil.rmtree(folder)
        ready.rename(folder)
    finally:
        shutil.rmtree(_workshop(model), ignore_errors=True)


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
