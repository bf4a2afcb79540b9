"""Where a tone and speech meet: which of them the shared audio belongs to."""

from dataclasses import replace

import numpy as np

from radioassist.audio.frames import BAND_CENTRES, Frames, Mask, decibels, frames_in, windows
from radioassist.audio.tones import Tone

_SYLLABLE = frames_in(0.24)


def is_talked_over(frames: Frames, tone: Tone) -> bool:
    """Whether something rises and falls beneath the tone: a mayday may be called under a far louder PASS alarm."""
    own = frames[tone.start : tone.stop]
    near = np.abs(BAND_CENTRES - own["peak_hz"][..., None]) < 400
    away = ~(near & (own["peak_share"][..., None] > 0.1)).any(axis=1)  # from both halves of a DTMF key
    rest = decibels((own["bands"] * away).sum(axis=1))
    rest = windows(rest, 2, 1).min(axis=-1)  # a change of note splashes for a frame or two
    steady = windows(windows(rest, 20, 20).min(axis=-1), 20, 20).max(axis=-1)
    beneath = (rest > steady + 6) & (rest > np.percentile(own["level"], 75) - 27)
    return bool(beneath.sum() >= _SYLLABLE)


def give_way(tone: Tone, frames: Frames, voice: Mask) -> Tone:
    """Where words break in with no dip in level, their first and last sounds lie under the tone."""
    held = frames["level"] > np.median(frames["level"][tone.start : tone.stop]) - 3
    before, after = slice(max(tone.start - 5, 0), tone.start), slice(tone.stop, tone.stop + 5)
    lead, trail = (_SYLLABLE * bool(voice[side].any() and held[side].all()) for side in (before, after))
    return replace(tone, start=tone.start + lead, stop=tone.stop - trail)


def is_leak(frames: Frames, start: int, stop: int, tone: Tone) -> bool:
    """A console's murmur just before a tone sounds, far fainter than the tone."""
    if stop < tone.start or stop - start > frames_in(1):
        return False
    level = frames["level"]
    return bool(np.percentile(level[start:stop], 80) < np.median(level[tone.start : tone.stop]) - 20)


def is_background(tone: Tone, voice: Mask) -> bool:
    """A short beep between words, such as a PASS alarm's, belongs to the transmission."""
    near = frames_in(0.6)
    before, after = voice[max(tone.start - near, 0) : tone.start], voice[tone.stop : tone.stop + near]
    return bool(tone.stop - tone.start < frames_in(1) and before.any() and after.any())
