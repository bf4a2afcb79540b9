"""The noise floor, followed band by band so that hum or whine in one band deafens no other."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from radioassist.audio.frames import BANDS, Values, decibels, frames_in

SMOOTHING = frames_in(0.16)
MEMORY = frames_in(2.0)  # speech dips to the floor at least this often; a louder floor is followed this late
SOUND = 6.5  # dB over the floor; steady noise stands about 3 dB over its own lowest point


class Floor:
    def __init__(self) -> None:
        self._past = np.zeros((0, BANDS), np.float32)

    def follow(self, bands: Values) -> Values:
        """The floor under each of these frames."""
        if not len(self._past):
            self._past = np.repeat(bands[:1], MEMORY + SMOOTHING - 2, axis=0)
        recent = np.concatenate([self._past, bands])
        self._past = recent[len(bands) :]
        return np.asarray(sliding_window_view(smooth(recent), MEMORY, axis=0).min(axis=2))


def smooth(bands: Values) -> Values:
    count = len(bands) - SMOOTHING + 1
    return np.asarray(sum(bands[at : at + count] for at in range(SMOOTHING)) / np.float32(SMOOTHING))


def rise(bands: Values, floor: Values) -> Values:
    """How far each frame stands over the floor, in dB."""
    return decibels((bands / floor).mean(axis=-1))
