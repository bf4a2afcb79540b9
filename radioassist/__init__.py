"""Listens to fire-service radio, keeps the incident log, and says when a message went unanswered.

These names are the whole public API. Everything else in the package may change.
"""

from radioassist.api import read_log, report
from radioassist.errors import RadioassistError

__all__ = ["RadioassistError", "read_log", "report"]
