"""Turns clips into words with Whisper, and keeps it from inventing any."""

import os

# CTranslate2's threads wait for each other by spinning. The default spin stalls them for seconds on a busy computer,
# and next to none makes each line half as late again. OpenMP reads these as it loads: GNU's setting, then Intel's.
os.environ.setdefault("GOMP_SPINCOUNT", "100000")
os.environ.setdefault("KMP_BLOCKTIME", "1")

from radioassist.speech.recogniser import Recogniser, batches

__all__ = ["Recogniser", "batches"]
