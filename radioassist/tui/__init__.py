"""The screen, live and in review."""

from radioassist.tui.app import RadioassistApp

__all__ = ["RadioassistApp"]
