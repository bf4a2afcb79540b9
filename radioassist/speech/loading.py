"""Loads a model on the best device that works."""

import os
from dataclasses import dataclass

import ctranslate2
import numpy as np
from faster_whisper import WhisperModel

from radioassist.errors import RadioassistError
from radioassist.speech.catalogue import DEFAULT, folder_of, packaged_files
from radioassist.speech.hub import pull
from radioassist.speech.packaged import Unread, for_loading

MOST_WORKERS = 4  # each holds a few hundred MB at its peak; further cores become threads within them
MOST_THREADS = 8  # beyond this, one short clip is recognised no sooner
GPU_WORKERS = 2


@dataclass(frozen=True)
class Loaded:
    whisper: WhisperModel
    workers: int
    on_gpu: bool = False


def load(model: str | None, *, live: bool) -> Loaded:
    """Live, all cores work on one clip. Otherwise each works on clips of its own, which wastes less."""
    name = model or DEFAULT
    files = for_loading(packaged_files(name))
    path = name if files else str(folder_of(name) or pull(name))
    try:
        return _on_gpu(path, files, 1 if live else GPU_WORKERS) or _on_cpu(path, files, live)
    except RadioassistError:
        raise
    except Exception as error:  # CTranslate2 and tokenizers raise all sorts for a damaged file, bare Exception too
        cause = str(error).partition("\n")[0] or type(error).__name__
        raise RadioassistError(f"{name}: cannot load this speech model: {cause}") from error


def _on_gpu(path: str, files: dict[str, bytes | Unread], workers: int) -> Loaded | None:
    try:
        if not ctranslate2.get_cuda_device_count():
            return None
        precision = "float16" if "float16" in ctranslate2.get_supported_compute_types("cuda") else "float32"
        whisper = WhisperModel(path, "cuda", compute_type=precision, num_workers=workers, files=dict(files) or None)
        whisper.encode(np.zeros((whisper.model.n_mels, 100), np.float32))  # a missing library shows only at first use
    except (RuntimeError, ValueError):
        return None
    return Loaded(whisper, workers, on_gpu=True)


def _on_cpu(path: str, files: dict[str, bytes | Unread], live: bool) -> Loaded:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers = 1 if live else min(cores, MOST_WORKERS)
    threads = min(cores // workers, MOST_THREADS)
    whisper = WhisperModel(
        path, "cpu", compute_type="int8", cpu_threads=threads, num_workers=workers, files=files or None
    )
    return Loaded(whisper, workers)
