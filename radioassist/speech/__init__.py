"""Turns clips into words with Whisper, and keeps it from inventing any."""

import os

# CTranslate2's threads wait for each other by spinning, which stalls them for seconds when the computer is busy.
# OpenMP reads these as it loads: the first is GNU's name for a short spin, the second Intel's.
os.environ.setdefault("GOMP_SPINCOUNT", "3000")
os.environ.setdefault("KMP_BLOCKTIME", "0")

from radioassist.speech.recogniser import Recogniser, batches

__all__ = ["Recogniser", "batches"]
