"""The one place that imports sounddevice, which fails on a computer without PortAudio."""

import sys
import threading
from importlib import import_module
from types import ModuleType

from radioassist.errors import RadioassistError

# Held while a sound is playing. Restarting PortAudio, to find a device that was plugged back in, frees every open
# stream: whoever does that takes this first.
PLAYING = threading.Lock()


def sounddevice() -> ModuleType:
    """The sounddevice module, or an error that says what to install."""
    try:
        return import_module("sounddevice")
    except (OSError, ImportError) as error:
        raise RadioassistError(f"Sound devices need PortAudio, which did not load ({error}). {_remedy()}") from error


def _remedy() -> str:
    if sys.platform.startswith("linux"):
        return "Install it: `sudo apt install libportaudio2` (Debian, Ubuntu) or `sudo dnf install portaudio` (Fedora)."
    return "It comes with sounddevice: run `python -m pip install --force-reinstall sounddevice`."
