"""Stock faster-whisper in a process of its own. Reads a job as JSON and prints each file's words with their times."""

import json
import os
import sys
from typing import Any

from faster_whisper import BatchedInferencePipeline, WhisperModel, decode_audio

RATE = 16_000
RIVALS: dict[str, dict[str, Any]] = {
    "stock": {},  # transcribe() as it comes, which spends an encoder pass on finding the language
    "stock-en": {"language": "en"},
    "batched": {"language": "en"},
}


def load(folder: str) -> WhisperModel:
    return WhisperModel(
        folder, compute_type="int8", cpu_threads=int(os.environ.get("OMP_NUM_THREADS") or os.cpu_count() or 1)
    )


def transcribe(model: WhisperModel, rival: str, file: str, cuts: list[list[float]]) -> list[str]:
    """The words in each cut, or in the whole file if there are none."""
    hear = BatchedInferencePipeline(model).transcribe if rival == "batched" else model.transcribe
    samples = decode_audio(file)
    if cuts and rival == "batched":  # it is made for whole recordings
        segments, _ = hear(samples, word_timestamps=True, **RIVALS[rival])
        texts = [""] * len(cuts)
        for word in (word for segment in segments for word in segment.words):
            nearest = min(cuts, key=lambda cut: max(cut[0] - word.end, word.end - cut[1]))
            texts[cuts.index(nearest)] += word.word
        return texts
    pieces = [samples[round(start * RATE) : round(end * RATE)] for start, end in cuts] or [samples]
    return ["".join(segment.text for segment in hear(piece, **RIVALS[rival])[0]) for piece in pieces]


def main() -> None:
    job = json.load(sys.stdin)
    model = load(job["weights"])
    print(json.dumps({file: transcribe(model, job["rival"], file, cuts) for file, cuts in job["files"].items()}))


if __name__ == "__main__":
    main()
