"""What a loudspeaker and a room do to a sound on its way to a microphone."""

import numpy as np

from radioassist.traffic import RATE


def through_a_room(sound, reverberation=0.25, drive=1.0, seed=1):
    """`reverberation` is the seconds that an echo takes to die away; `drive` overloads the loudspeaker."""
    time = np.arange(round(reverberation * RATE)) / RATE
    response = np.random.default_rng(seed).standard_normal(len(time)) * 10 ** (-3 * time / reverberation)
    response *= 0.7 / np.sqrt((response**2).sum())
    response[0] = 1
    driven = np.tanh(drive * sound / np.abs(sound).max())
    slightly_slow = np.interp(np.arange(len(driven)) * (1 - 30e-6), np.arange(len(driven)), driven)
    size = len(sound) + len(response)
    return np.fft.irfft(np.fft.rfft(slightly_slow, size) * np.fft.rfft(response, size), size).astype(np.float32)
