"""Telling an order by its wording alone."""

from radioassist.language.notation import OPENING
from radioassist.language.sheet import Sheet

_NO_BARE_VERB = ("ing", "ed", "ly")


def order_at(sheet: Sheet, at: int) -> bool:
    at = sheet.skip(at, "before_order")
    if at >= sheet.size or sheet.at(at, "no_order"):
        return False
    if verb := sheet.at(at, "order_verb"):
        return verb.end < sheet.size and not sheet.at(verb.end, "after_noun")
    # Any word may be a verb ("babysit the saw"): its object shows it.
    word = sheet.texts[at]
    bare = word.isalpha() and not word.endswith(_NO_BARE_VERB) and not sheet.at(at, "plain")
    return bare and not sheet.pauses[at + 1] and bool(sheet.at(at + 1, "after_verb"))


def order_within(sheet: Sheet, start: int, end: int) -> bool:
    """Whether any clause that opens among these words is an imperative."""
    return any(order_at(sheet, at) for at in range(start, end) if at == start or sheet.at(at, OPENING))
