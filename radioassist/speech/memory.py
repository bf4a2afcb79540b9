"""Keeps glibc from hoarding Whisper's buffers, which are large and of every size. Other systems need no telling."""

import ctypes
import sys

_LIBC = ctypes.CDLL(None) if sys.platform == "linux" else None
_M_ARENA_MAX = -8


def share_freed_memory() -> None:
    """Otherwise what one thread frees is kept for that thread alone."""
    if mallopt := getattr(_LIBC, "mallopt", None):
        mallopt(_M_ARENA_MAX, 1)


def give_back() -> None:
    if trim := getattr(_LIBC, "malloc_trim", None):
        trim(0)
