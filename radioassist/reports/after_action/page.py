"""Fills the report's templates."""

from base64 import b64encode
from functools import cache
from hashlib import sha256
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from radioassist.reports import phrases
from radioassist.reports.after_action import picture
from radioassist.reports.after_action.findings import Findings
from radioassist.reports.chapters import chapters
from radioassist.reports.paperwork import Paperwork
from radioassist.traffic import Prompt, Transmission
from radioassist.traffic.wording import elapsed, plain


def write(paperwork: Paperwork) -> bytes:
    script = files(__package__).joinpath("templates/player.js").read_text("utf-8")
    page = (
        _templates()
        .get_template("report.html")
        .render(
            findings=[Findings(chapter, paperwork.end) for chapter in chapters(paperwork.record)],
            profile=paperwork.profile,
            clips=_clips(paperwork),
            script=Markup(script),
            script_hash=b64encode(sha256(script.encode()).digest()).decode(),
        )
    )
    return page.encode()


def _clips(paperwork: Paperwork) -> dict[int, Markup]:
    """Each transmission's audio as a data URL."""
    if paperwork.audio is None:
        return {}
    from radioassist.audio.codec import to_mp3  # PyAV is slow to load

    clips = {}
    for said in paperwork.record.transmissions:
        samples = paperwork.audio(said.id)
        if samples is not None and len(samples):
            clips[said.id] = Markup(f"data:audio/mpeg;base64,{b64encode(to_mp3(samples)).decode()}")
    return clips


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_printable,
    )
    templates.globals |= {"phrases": phrases, "geometry": picture}
    templates.filters |= {"elapsed": elapsed, "percent": _percent, "wait": _wait, "capital": phrases.capital}
    templates.tests |= {
        "transmission": lambda entry: isinstance(entry, Transmission),
        "prompt": lambda entry: isinstance(entry, Prompt),
    }
    return templates


def _printable(value: object) -> object:
    if value is None:
        return ""
    return plain(value) if isinstance(value, str) and not isinstance(value, Markup) else value


def _percent(share: float | None) -> str:
    """Short of all is never "100%"."""
    return "\u2013" if share is None else f"{min(share, 0.99) if share < 0.9999 else share:.0%}"


def _wait(seconds: float | None) -> str:
    if seconds is None:
        return "\u2013"
    return f"{seconds:.0f} s" if seconds < 59.5 else elapsed(round(seconds))
