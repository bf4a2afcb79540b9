"""Recordings and streams in, one clip per transmission out."""

from radioassist.audio.archive import arrange, is_audio
from radioassist.audio.cutter import Cutter
from radioassist.audio.decoding import decode
from radioassist.audio.playout import clips
from radioassist.audio.recorders import describe
from radioassist.audio.recording import Recording, Selection
from radioassist.audio.resampling import Resampler

__all__ = ["Cutter", "Recording", "Resampler", "Selection", "arrange", "clips", "decode", "describe", "is_audio"]
