"""The bundled drill: synthetic voices over a simulated radio, and the profile of its made-up department."""

from itertools import islice
from pathlib import Path

from radioassist.audio import Selection, clips, describe
from radioassist.errors import RadioassistError
from radioassist.traffic import Clip

DRILL = Path(__file__).with_name("drill.opus")
DRILL_PROFILE = DRILL.with_suffix(".yaml")


def opening_lines() -> list[Clip]:
    """The drill's first few transmissions, for trying a model on."""

    def refuse(problem: RadioassistError) -> None:
        raise problem

    return list(islice((clip for clip in clips([describe(DRILL, Selection())], refuse) if not clip.tone), 4))
