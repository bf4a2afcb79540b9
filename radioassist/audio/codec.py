"""A clip as bytes: FLAC for the journal, which must keep it exactly, and MP3 for reports, which must be small."""

import io

import av
import numpy as np

from radioassist.traffic import RATE, Samples

_FULL_SCALE = 32768


def to_flac(samples: Samples) -> bytes:
    return _encode(samples, "flac")


def to_mp3(samples: Samples) -> bytes:
    return _encode(samples, "mp3", bit_rate=24_000)


def from_bytes(data: bytes) -> Samples:
    resampler = av.AudioResampler("flt", "mono", RATE)
    blocks = [np.zeros(0, np.float32)]
    if data:
        with av.open(io.BytesIO(data), "r") as container:
            for frame in (*container.decode(audio=0), None):
                blocks += [block.to_ndarray()[0] for block in resampler.resample(frame)]
    return np.concatenate(blocks, dtype=np.float32)


def _encode(samples: Samples, codec: str, bit_rate: int | None = None) -> bytes:
    if not len(samples):
        return b""
    whole = np.clip(np.rint(samples * _FULL_SCALE), -_FULL_SCALE, _FULL_SCALE - 1).astype(np.int16)
    frame = av.AudioFrame.from_ndarray(whole[np.newaxis], format="s16", layout="mono")
    frame.sample_rate = RATE
    encoded = io.BytesIO()
    # FLAC's default 8 kB of room for tags would double the size of a lone "copy".
    with av.open(encoded, "w", format=codec, container_options={"metadata_header_padding": "0"}) as container:
        stream = container.add_stream(codec, rate=RATE, layout="mono")
        assert isinstance(stream, av.AudioStream)
        if bit_rate:
            stream.bit_rate = bit_rate
        container.mux([*stream.encode(frame), *stream.encode(None)])
    return encoded.getvalue()
