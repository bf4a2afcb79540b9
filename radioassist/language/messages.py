"""One transmission may hold several messages, each to somebody else."""

from itertools import pairwise

from radioassist.language.sheet import Sheet, Term, longest_first
from radioassist.traffic import ROLES


def split_messages(sheet: Sheet) -> list[tuple[int, int]]:
    """Where each message starts and ends."""
    breaks = [(term.start, term.end) for term in longest_first(sheet.all("break")) if _is_a_break(sheet, term)]
    hails = [(party.start, party.start) for party in sheet.parties if _hails_afresh(sheet, party)]
    edges = [(0, 0), *sorted(breaks + hails), (sheet.size, sheet.size)]
    return [(start, end) for (_, start), (end, _) in pairwise(edges) if start < end]


def _is_a_break(sheet: Sheet, word: Term) -> bool:
    """Not "take a break", nor "break the window"."""
    if sheet.before(word.start, "article"):
        return False
    return bool(sheet.pauses[word.end] or sheet.at(sheet.skip(word.end, "preamble"), "party"))


def _hails_afresh(sheet: Sheet, party: Term) -> bool:
    """The second "Command" of "Command copies. Command to all units, ..."."""
    link = sheet.at(party.end, "link")
    other = sheet.at(link.end, "party") if link and link.value != "and" else None
    if not other or other.end == sheet.size or ROLES.isdisjoint((party.value, other.value)):
        return False
    lead = sheet.skip_back(party.start, "preamble")
    if not lead or sheet.before(lead, "break") or (sheet.before(party.start, "party") and lead == party.start):
        return False
    return bool(sheet.pauses[party.start] or sheet.before(party.start, "copies"))
