"""`radioassist models`"""

import sys
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Context, Exit, Typer

from radioassist.cli.console import complain
from radioassist.errors import RadioassistError

if TYPE_CHECKING:
    from radioassist.speech.pace import Pace

app = Typer(help="List the speech models and whether each keeps up here; pull one; verify their files.")


@app.callback(invoke_without_command=True)
def _list_by_default(context: Context) -> None:
    if not context.invoked_subcommand:
        list_models()


@app.command("list")
def list_models() -> None:
    """List the models. Those on this computer are timed on the demo drill; the others are estimated."""
    from radioassist.speech.catalogue import DEFAULT, catalogue, shelf, shelved
    from radioassist.traffic.wording import plain

    known, here = catalogue(), shelved()
    names = list(dict.fromkeys([*known, *here]))
    width = max(map(len, names)) + 2
    usual = _timed(DEFAULT)
    print(f"{'Model':<{width}}{'Where':<12}{'MB':>5}  For a transmission of {usual.spoken:.0f} s on this computer")
    for name in names:
        if name == DEFAULT:
            where, size, pace = "built in", known[name].megabytes, _verdict(usual)
        elif name in here:
            where, size, pace = "here", round((here[name] / "model.bin").stat().st_size / 1e6), _pace(name)
        else:
            estimate = _verdict(replace(usual, taken=usual.taken * known[name].effort))
            where, size, pace = "not pulled", known[name].megabytes, f"{estimate} (estimate)"
        print(plain(f"{name:<{width}}{where:<12}{size:>5}  {pace}"), flush=True)
    print("\nLarger models hear better. Try: radioassist models pull small.en, then --model small.en")
    print(f"Models are kept in {shelf()}")


@app.command()
def pull(name: Annotated[str, Argument(help="A model from the list, or a hub repository such as owner/name.")]) -> None:
    """Download a model from the Hugging Face hub, so that it works later with no network."""
    from rich.console import Console
    from rich.text import Text

    from radioassist.speech import hub
    from radioassist.speech.catalogue import packaged_files

    if packaged_files(name):
        print(f"{name} is built in.")
        return
    with ThreadPoolExecutor(1) as pool, Console(stderr=True, quiet=not sys.stderr.isatty()).status("") as status:
        pulling = pool.submit(hub.pull, name)
        while not wait([pulling], 0.25).done:
            status.update(Text(f"Pulling {name}: {hub.pulled_so_far(name) / 1e6:.0f} MB"))
    print(f"{name} is in {pulling.result()}. Use it with --model {name}")


@app.command()
def verify(
    name: Annotated[str | None, Argument(metavar="[NAME|FOLDER]", help="Default: every model here.")] = None,
) -> None:
    """Check each file of a model against its SHA-256."""
    from radioassist.speech.catalogue import DEFAULT, shelved
    from radioassist.speech.hub import verify as verify_model
    from radioassist.traffic.wording import plain

    failed = False
    for model in [name] if name else [DEFAULT, *shelved()]:
        try:
            count = verify_model(model)
        except RadioassistError as error:
            complain(error)
            failed = True
        else:
            print(plain(f"{model}: {f'OK, {count} files match' if count else 'it has no SHA256SUMS to check against'}"))
    if failed:
        raise Exit(2)


def _pace(model: str) -> str:
    try:
        return _verdict(_timed(model))
    except RadioassistError as error:
        return str(error)


def _timed(model: str) -> "Pace":
    from radioassist.demo import DRILL_PROFILE, opening_lines
    from radioassist.profile import load_profile
    from radioassist.speech import Recogniser
    from radioassist.speech.pace import timed

    return timed(Recogniser(model, load_profile(DRILL_PROFILE), live=True).draft, opening_lines())[0]


def _verdict(pace: "Pace") -> str:
    verdict = "falls behind" if pace.falls_behind else "keeps up, late" if pace.late else "keeps up"
    return f"{pace.taken:4.1f} s, {verdict}"
