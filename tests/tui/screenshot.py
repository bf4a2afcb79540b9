"""Takes docs/screen.svg from the real demo, at its mayday: `python -m tests.tui.screenshot`."""

import asyncio
import re
from pathlib import Path
from unittest.mock import patch

from radioassist.demo import DRILL, DRILL_PROFILE
from radioassist.live import Listener, Playback
from radioassist.pipeline import Logbook
from radioassist.profile import load_profile
from radioassist.speech import Recogniser
from radioassist.tui import RadioassistApp


async def at_the_mayday(pilot):
    desk = pilot.app.desk
    while not desk.scene.maydays:
        await asyncio.sleep(0.2)
    await asyncio.sleep(17)
    without_web_fonts = re.sub(r"@font-face \{[^}]*\}", "", pilot.app.export_screenshot(simplify=True))
    Path("docs/screen.svg").write_text(without_web_fonts, encoding="utf-8")
    pilot.app.exit()


if __name__ == "__main__":
    profile = load_profile(DRILL_PROFILE)
    recogniser = Recogniser(None, profile)
    with Logbook.open(None, profile) as logbook, patch("radioassist.audio.speaker.play"):
        listener = Listener(logbook, Playback(DRILL, 1.0), lambda: recogniser)
        RadioassistApp(logbook, listener).run(headless=True, size=(150, 37), auto_pilot=at_the_mayday)
