"""Colours for a dark cab and for daylight. Red and amber are kept for prompts."""

from textual.theme import Theme

DARK = Theme(
    name="dark",
    primary="#6cb6ff",
    secondary="#c3a6ff",
    accent="#6cb6ff",
    warning="#ffc247",
    error="#ff7b72",
    success="#63d68a",
    foreground="#e9edf2",
    background="#0d1117",
    surface="#1b222c",
    panel="#252e3a",
    dark=True,
    variables={
        "quiet": "#9aa6b5",
        "rule": "#3b4656",
        "cursor": "#22344d",
        "alarm": "#c4141c",
        "caution": "#ffc247",
        "scrollbar": "#3b4656",
        "scrollbar-background": "#0d1117",
    },
)

DAYLIGHT = Theme(
    name="daylight",
    primary="#0845a3",
    secondary="#5f259f",
    accent="#0845a3",
    warning="#804600",
    error="#b3000c",
    success="#0a6129",
    foreground="#000000",
    background="#ffffff",
    surface="#eef1f5",
    panel="#dde3ea",
    dark=False,
    variables={
        "quiet": "#454f5c",
        "rule": "#9aa5b1",
        "cursor": "#d5e6ff",
        "alarm": "#c4141c",
        "caution": "#ffc247",
        "scrollbar": "#9aa5b1",
        "scrollbar-background": "#ffffff",
    },
)
