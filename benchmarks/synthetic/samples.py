"""Make the demo and the clips for the tests: python -m benchmarks.synthetic.samples"""

from dataclasses import replace
from pathlib import Path

import yaml

from benchmarks.synthetic.recording import record, write_audio, write_profile
from benchmarks.synthetic.script import SCRIPTS, read_script

ROOT = Path(__file__).parents[2]
CLIPS = (
    "arrival",
    "order",
    "readback",
    "wrong-readback",
    "wrong-unit",
    "copy",
    "mayday",
    "masked-mayday",
    "near-miss",
    "termination",
)


def make_demo(folder: Path) -> None:
    script = read_script(SCRIPTS / "drill.yaml")
    wave, _ = record(script, lowest_db=-4)
    write_audio(folder / "drill.opus", wave)
    write_profile(folder / "drill.yaml", script)


def make_clips(folder: Path) -> None:
    script = read_script(SCRIPTS / "clips.yaml")
    lines = dict(zip(CLIPS, script.lines, strict=True))
    for name, line in lines.items():
        wave, _ = record(replace(script, lines=(line,)), lowest_db=0, run_out=0.3)
        write_audio(folder / f"{name}.opus", wave)
    words = yaml.safe_dump({name: line.words for name, line in lines.items()}, sort_keys=False, width=120)
    heading = "# What each synthetic clip says. Made by: python -m benchmarks.synthetic.samples\n"
    (folder / "words.yaml").write_text(heading + words, "utf-8")


if __name__ == "__main__":
    make_demo(ROOT / "radioassist" / "demo")
    make_clips(ROOT / "tests" / "voices")
