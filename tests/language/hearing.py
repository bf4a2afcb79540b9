from functools import cache

from radioassist.language import Parser
from radioassist.profile import Profile
from radioassist.traffic import Context


@cache
def parser(**settings):
    return Parser(Profile(**settings))


def hear(words, heard=(), **settings):
    """`heard` are the units that the incident already knows."""
    return parser(**settings).parse(words, Context(units=tuple(heard)))


def kinds(events):
    return {event.kind for event in events}


def only(parse, kind):
    (event,) = (event for event in parse.events if event.kind == kind)
    return event
