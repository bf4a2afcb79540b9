"""Turns clips into words with Whisper, and keeps it from inventing any."""

from radioassist.speech.recogniser import Recogniser, batches

__all__ = ["Recogniser", "batches"]
