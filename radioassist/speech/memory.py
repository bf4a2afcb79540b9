"""Hands freed memory back to the system."""

import ctypes
import sys

# glibc keeps what each thread has freed for that thread alone, and Whisper's buffers are large and of every size.
_TRIM = getattr(ctypes.CDLL(None), "malloc_trim", None) if sys.platform == "linux" else None


def give_back() -> None:
    if _TRIM:
        _TRIM(0)
