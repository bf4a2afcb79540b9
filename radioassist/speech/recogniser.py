"""Clips in, readings out."""

import math
import os
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
import yaml

from radioassist.profile import Profile
from radioassist.shipped import MODELS
from radioassist.speech.packaged import unpack
from radioassist.traffic import RATE, Clip, Context, Reading


def batches(clips: Iterable[Clip]) -> Iterator[list[Clip]]:
    return ([clip] for clip in clips)


class Recogniser:
    def __init__(self, model: str | None, profile: Profile, *, live: bool = False) -> None:
        from faster_whisper import WhisperModel
        from faster_whisper.tokenizer import Tokenizer

        cores = os.cpu_count() or 1
        self.workers = 1 if live else cores
        catalogue = yaml.safe_load((MODELS / "catalogue.yaml").read_text("utf-8"))
        files = unpack(catalogue["base"]["packages"]) if model in (None, "base") else None
        self._whisper = WhisperModel(
            model or "base",
            compute_type="int8",
            cpu_threads=cores // self.workers,
            num_workers=self.workers,
            files=files,
        )
        self._words = Tokenizer(self._whisper.hf_tokenizer, self._whisper.model.is_multilingual, "transcribe", "en")
        names = ", ".join((*profile.dispatch, *profile.units, *profile.places))
        primer = self._words.encode(f" Fire radio. {names}. Command to Engine 1, copy, on scene.")[-80:]
        self._start = [self._words.sot_prev, *primer, *self._words.sot_sequence, self._words.no_timestamps]

    def draft(self, clips: Sequence[Clip]) -> list[Reading]:
        return [Reading() if clip.tone else self._read(clip) for clip in clips]

    def refine(self, clip: Clip, draft: Reading, context: Context) -> Reading:
        return draft

    def _read(self, clip: Clip) -> Reading:
        samples = clip.samples[: 30 * RATE]
        window = round(min(30, max(10, clip.seconds + 2))) * RATE
        features = self._whisper.feature_extractor(np.pad(samples, (0, window - len(samples))), padding=0)
        cap = 10 + round(clip.seconds * 8)
        (result,) = self._whisper.model.generate(
            self._whisper.encode(features),
            [self._start],
            beam_size=1,
            max_length=min(448, max(2 * cap, cap + len(self._start))),
            return_scores=True,
            return_no_speech_prob=True,
        )
        if result.no_speech_prob > 0.6 and result.scores[0] < -1:
            return Reading()
        text = self._words.decode(result.sequences_ids[0][:cap]).strip()
        return Reading(text, confidence=min(1.0, math.exp(result.scores[0] + 0.4)))
