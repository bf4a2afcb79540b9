"""The options that several commands share."""

from pathlib import Path
from typing import Annotated

from typer import Option

ProfileOption = Annotated[
    str | None,
    Option("--profile", "-p", metavar="NAME|FILE", help="The department's settings; see `radioassist profile`."),
]
ModelOption = Annotated[
    str | None,
    Option("--model", metavar="NAME|FOLDER", help="The speech model; see `radioassist models`."),
]
JournalOption = Annotated[
    Path | None,
    Option("--journal", metavar="FILE", help="Save the log, with its audio, in this file; or resume it."),
]
TalkgroupOption = Annotated[
    list[str] | None,
    Option("--talkgroup", metavar="ID|NAME", help="Only this talkgroup. Repeat it for several."),
]
TimezoneOption = Annotated[
    str | None,
    Option("--timezone", metavar="ZONE", help="The recorder's time zone, such as America/Chicago."),
]
