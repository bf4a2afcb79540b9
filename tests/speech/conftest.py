import pytest

from radioassist.profile import Profile
from radioassist.speech import Recogniser


@pytest.fixture(scope="session")
def recogniser():
    """Engine 17, who is heard in the clips, is not on its roster."""
    return Recogniser(None, Profile(units=("Engine 7", "Ladder 5", "Battalion 1"), places=("Maple Street",)))
