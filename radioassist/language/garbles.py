"""Where a call sign must have been said, whatever the recogniser made of its type: "Command to out of 14"."""

from radioassist.language.sheet import Sheet

_MOST_GARBLED = 3  # words
_WELL_HEARD = (
    *("unit_type", "unit_letters", "unit_type_misheard", "role_word", "link", "preamble", "number"),
    *("first_person", "order_verb", "copies"),
)


def garbled_type_before(sheet: Sheet, number: int, end: int) -> int | None:
    """Where the garbled words begin, if only a call sign fits from there to the end of this number."""
    numbers_a_thing = sheet.before(number, "numbered_thing") and not sheet.before(number, "plain")
    if numbers_a_thing or (sheet.at(end, "measure") and not sheet.pauses[end]):
        return None
    for start in range(number - 1, max(0, number - _MOST_GARBLED) - 1, -1):
        if sheet.pauses[start + 1] or any(sheet.at(start, name) for name in _WELL_HEARD):
            return None
        if _ends_a_hail(sheet, start):
            return start
        if not sheet.skip_back(start, "preamble"):
            return start if _acts_as_a_party(sheet, start, number, end) else None
    return None


def _ends_a_hail(sheet: Sheet, start: int) -> bool:
    link = sheet.before(start, "link")
    return bool(link and link.value != "and" and sheet.before(link.start, "role_word"))


def _acts_as_a_party(sheet: Sheet, start: int, number: int, end: int) -> bool:
    link = sheet.at(end, "link")
    if link and sheet.at(link.end, "role_word"):
        return True
    if sheet.pauses[end] and end < sheet.size and sheet.before(number, "other_word"):
        return number - start == 1  # "(garble) 5, line to the rear"
    if sheet.texts[start - 1] == "mayday":
        return bool(sheet.pauses[end])
    # A single digit needs more than a verb: "bedroom 2 is clear" names no unit.
    unmistakable = len(sheet.texts[number]) > 1 and not sheet.pauses[end] and sheet.at(end, "speaks")
    return bool(unmistakable or sheet.at(end, "copies") or sheet.at(end, "arrived"))
