"""Cutting a recorder's call file, which holds only keyed-up audio, into each radio's turn."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from radioassist.audio.recording import Keyup, Recording, later
from radioassist.traffic import RATE, Clip, Samples


def cut_call(recording: Recording, blocks: Iterable[Samples]) -> Iterator[Clip]:
    samples = np.concatenate([np.zeros(0, np.float32), *blocks])
    origin = recording.origin
    keyups = recording.keyups or (Keyup(0, 0, origin.radio, origin.alias),)
    edges = [0, *(round(keyup.position * RATE) for keyup in keyups[1:]), len(samples)]
    free = 0.0
    for keyup, first, stop in zip(keyups, edges, edges[1:], strict=False):
        for at in range(first, min(stop, len(samples)), 28 * RATE):
            delay = max(free, keyup.delay + (at - first) / RATE)
            time = origin.time and later(origin.time, delay)
            heard = replace(origin, time=time, radio=keyup.radio, alias=keyup.alias)
            clip = Clip(recording.offset + delay, samples[at : min(stop, at + 28 * RATE)], heard)
            free, origin = delay + clip.seconds, replace(origin, emergency=False)
            yield clip
