"""Whether a clip holds a voice at all. Whisper cannot be asked: it finds words in anything."""

from functools import cache
from typing import Any

import numpy as np

from radioassist.speech.whisper import levelled
from radioassist.traffic import Samples

VOICED = 0.35  # tones, sirens, engines and static score under 0.3; speech through a mask and a vocoder over 0.5
_BLOCK = 512


def has_voice(samples: Samples) -> bool:
    blocks = np.pad(levelled(samples), (0, _BLOCK - len(samples) % _BLOCK))
    return bool(_silero()(blocks).max() > VOICED)


@cache
def _silero() -> Any:
    import onnxruntime
    from faster_whisper.vad import get_vad_model

    onnxruntime.disable_telemetry_events()
    return get_vad_model()
