"""The bundled drill: synthetic voices over a simulated radio, and the profile of its made-up department."""

from pathlib import Path

DRILL = Path(__file__).with_name("drill.opus")
DRILL_PROFILE = DRILL.with_suffix(".yaml")
