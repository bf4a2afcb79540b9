"""A department's settings, loaded and validated."""

from radioassist.profile.loading import load_profile
from radioassist.profile.settings import Profile

__all__ = ["Profile", "load_profile"]
