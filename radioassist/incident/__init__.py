"""Follows the traffic: who spoke, the board, and the prompts. No I/O and no clock but the one passed in."""

from radioassist.incident.fireground import Fireground

__all__ = ["Fireground"]
