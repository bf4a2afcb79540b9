"""Transmissions a second from text, and whether a long log costs more for each line than a short one.

    python -m benchmarks.traffic

The traffic is one endless incident in which some orders are never answered and a mayday is never cleared. Times are CPU
seconds, so other work on the computer matters little.
"""

import json
import random
import time
from collections.abc import Callable, Iterator
from itertools import islice

from radioassist.incident import Fireground
from radioassist.language import Parser
from radioassist.pipeline import Logbook
from radioassist.profile import load_profile
from radioassist.traffic import Heard, Origin, Reading

SHORT, LONG = 2_000, 20_000
PACE = 6.0  # seconds from one transmission to the next

UNITS = [f"{kind} {number}" for kind in ("Engine", "Truck", "Squad") for number in range(1, 9)]
TASKS = ["pull a backup line", "get a primary search", "check for extension", "start overhaul", "throw ladders"]
SPOTS = ["on the second floor", "in the basement", "on the Bravo side", "on the third floor", "at the rear"]
REPORTS = ["water on the fire", "heavy smoke up here, we need another line", "primary all clear", "wires down"]


def traffic() -> Iterator[str]:
    chance = random.Random(1)
    yield "Battalion 1 on scene, three story apartment, fire showing, offensive, Battalion 1 has Foundry Command"
    yield "Mayday mayday mayday, Rescue 9, trapped in the basement"
    while True:
        unit, task, spot, report = (chance.choice(options) for options in (UNITS, TASKS, SPOTS, REPORTS))
        yield from chance.choice(
            [
                [f"Command to {unit}, {task} {spot}", f"{unit} copies, {task} {spot}"],
                [f"{unit} from Command, {task} {spot}", f"{unit} copies, {chance.choice(SPOTS)}"],
                [f"Command to {unit}, {task} {spot}"],
                [f"Command from {unit}", "Go ahead", f"{report} {spot}", f"Command copies, {report}"],
                [f"Command to {unit}, give me a PAR", f"{unit} has a PAR of {chance.randint(2, 5)}"],
                [f"Dispatch to Foundry Command, {chance.randint(10, 90)} minutes elapsed", "Copy, still offensive"],
            ]
        )


def cpu_seconds(work: Callable[[], object]) -> float:
    started = time.process_time()
    work()
    return time.process_time() - started


def through_the_logbook(count: int) -> float:
    """Parser, incident model and journal."""
    lines = list(islice(traffic(), count))
    with Logbook.open(None, load_profile("generic")) as logbook:
        logbook.add("Radio check", 0)  # loads the grammar
        return cpu_seconds(lambda: [logbook.add(text, PACE * n) for n, text in enumerate(lines, 1)])


def incident_model_alone(count: int) -> float:
    profile = load_profile("generic")
    parser, fireground, origin = Parser(profile), Fireground(profile), Origin("text")
    lines = list(islice(traffic(), count))
    parses = {text: parser.parse(text) for text in dict.fromkeys(lines)}

    def hear_all() -> None:
        for n, text in enumerate(lines, 1):
            fireground.hear(Heard(n, PACE * n, PACE * n + 3, origin, Reading(text)), parses[text])
            fireground.take()

    return cpu_seconds(hear_all)


def main() -> None:
    for name, run in (("logbook", through_the_logbook), ("incident model", incident_model_alone)):
        short, long = run(SHORT), run(LONG)
        figures = {"path": name, "per_second": round(LONG / long), f"{LONG}/{SHORT}": round(long / short, 1)}
        print(json.dumps(figures), flush=True)


if __name__ == "__main__":
    main()
