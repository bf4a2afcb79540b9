"""How well and how fast radioassist hears, beside stock faster-whisper on the same weights."""

import os

ENVIRONMENT = dict(os.environ)  # before radioassist tunes it, so that stock runs as it comes
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the radioassist command does, for the part timed in-process
