"""Wires the stages together. Live, recorded and typed traffic all go through a `Logbook`."""

from radioassist.pipeline.feed import Feed, Health
from radioassist.pipeline.logbook import Logbook

__all__ = ["Feed", "Health", "Logbook"]
