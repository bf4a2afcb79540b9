"""Names that no list can hold: an incident's name, streets, corners and addresses."""

from collections.abc import Container

from radioassist.language.grammar import Grammar
from radioassist.language.roster import Roster
from radioassist.language.sheet import Sheet, Term
from radioassist.language.words import STOP

_LONGEST_NAME = 4


def name_before(sheet: Sheet, roster: Roster, grammar: Grammar, end: int, taken: Container[int]) -> Term | None:
    """The incident's name that ends here, just before "Command"."""
    if not end or sheet.pauses[end] == STOP or end - 1 in taken:
        return None
    starts = range(max(0, end - _LONGEST_NAME), end)
    known = next((at for at in starts if at not in taken and roster.place(sheet.said(at, end))), None)
    guessed = _name_start(sheet, grammar, end, taken)
    # "North Oak Command" is not the known "Oak".
    start = guessed if known is None or (guessed < known and is_proper(sheet, grammar, known - 1)) else known
    if start == end or (sheet.pauses[end] and not _survives_a_comma(sheet, start, end, known is not None)):
        return None
    return Term("name", start, end, roster.place_like(sheet.said(start, end)) or _titled(sheet, start, end))


def _survives_a_comma(sheet: Sheet, start: int, end: int, known: bool) -> bool:
    """Recognisers write "Oak Street, Command". After "at" or a house number, though, the street is only a street."""
    street = known or sheet.before(end, "street_type") or sheet.before(end, "street_type_maybe")
    return bool(street) and (not start or bool(sheet.pauses[start] or sheet.before(start, "before_name")))


def _name_start(sheet: Sheet, grammar: Grammar, end: int, taken: Container[int]) -> int:
    def fits(at: int) -> bool:
        return at >= 0 and at not in taken and (at + 1 == end or not sheet.pauses[at + 1]) and _can_be_name(sheet, at)

    if highway := _highway_before(sheet, end):
        return highway.start
    street = sheet.before(end, "street_type") or sheet.before(end, "street_type_maybe")
    least = street.start if street and fits(street.start - 1) else end
    if not fits(least - 1):
        return end
    least = most = least - 1
    while end - most < _LONGEST_NAME and fits(most - 1):
        most -= 1
    if sheet.before(most, "before_name"):
        return most
    if least == end - 1 and sheet.at(least, "not_a_name") and not street:
        return end
    while least > most and is_proper(sheet, grammar, least - 1):
        least -= 1
    return least


def _highway_before(sheet: Sheet, end: int) -> Term | None:
    at = end - 1
    while at > max(0, end - 3) and sheet.words[at].is_number and sheet.words[at - 1].is_number:
        at -= 1
    numbered = sheet.words[at].is_number or len(sheet.texts[at]) == 1
    return sheet.before(at, "highway") if numbered and not sheet.pauses[at] else None


def _can_be_name(sheet: Sheet, at: int) -> bool:
    text = sheet.texts[at]
    return (text.isalpha() and not sheet.at(at, "plain")) or (bool(text) and sheet.words[at].is_ordinal)


def is_proper(sheet: Sheet, grammar: Grammar, at: int) -> bool:
    text = sheet.texts[at]
    return text.isalpha() and (text not in grammar.vocabulary or bool(sheet.at(at, "name_part")))


def _titled(sheet: Sheet, start: int, end: int) -> str:
    written = sheet.written(start, end).replace(".", "")
    words = written.lower().split() if written.isupper() and len(written) > 4 else written.split()
    return " ".join(word.title() if word.islower() and word[0].isalpha() else word for word in words)


def mark_places(sheet: Sheet, roster: Roster, grammar: Grammar) -> None:
    for at in range(sheet.size):
        if sheet.texts[at] in roster.place_starts:
            ends = range(min(sheet.size, at + _LONGEST_NAME), at, -1)
            if end := next((end for end in ends if roster.place(" ".join(sheet.texts[at:end]))), None):
                _place(sheet, roster, at, sheet.skip(end, "street_type"))
    for highway in sheet.all("highway"):
        if sheet.texts[highway.end].isdecimal() and not sheet.pauses[highway.end]:
            _place(sheet, roster, highway.start, highway.end + 1)
    for street in (*sheet.all("street_type"), *sheet.all("street_type_maybe")):
        _street(sheet, roster, grammar, street)
    for lead in sheet.all("before_place"):
        _corner(sheet, roster, grammar, lead.end)
    for at in range(sheet.size - 1):
        if sheet.texts[at].isdecimal() and not sheet.texts[at + 1].isdecimal():
            _address(sheet, roster, grammar, at)


def _place(sheet: Sheet, roster: Roster, start: int, end: int) -> Term:
    said = sheet.said(start, end)
    place = Term("place", start, end, roster.place_like(said) or " ".join(map(str.capitalize, said.split())))
    sheet.claim(place)
    sheet.details.append(place)
    return place


def _street(sheet: Sheet, roster: Roster, grammar: Grammar, street: Term) -> None:
    start = street.start - 1
    if start < 0 or sheet.pauses[street.start] or not sheet.texts[street.start] or not _can_be_name(sheet, start):
        return
    if not is_proper(sheet, grammar, start) and (street.name != "street_type" or sheet.at(start, "not_a_street")):
        return
    while street.end - start < _LONGEST_NAME and not sheet.pauses[start] and is_proper(sheet, grammar, start - 1):
        start -= 1
    _place(sheet, roster, start, street.end)


def _name_end(sheet: Sheet, grammar: Grammar, start: int, *, any_word: bool = False) -> int:
    """Where a street's name that starts here ends; `start` if none does."""
    if known := sheet.at(start, "place"):
        return known.end
    end = start
    while end - start < 3 and (end == start or not sheet.pauses[end]) and is_proper(sheet, grammar, end):
        end += 1
    if end == start and any_word and _can_be_name(sheet, start) and not sheet.at(start, "not_a_street"):
        return start + 1 if sheet.pauses[start + 1] else _name_end(sheet, grammar, start + 1)  # "Live Oak"
    return start if all(sheet.at(at, "direction") for at in range(start, end)) else end


def _corner(sheet: Sheet, roster: Roster, grammar: Grammar, start: int) -> None:
    """ "At Fifth and Main", "on Maple", or a unit that serves as a landmark: "at Engine 7"."""
    at_a_point = sheet.texts[start - 1] == "at"
    if unit := sheet.at(start, "unit"):
        sheet.details += [unit._replace(name="place")] if at_a_point else []
        return
    first = _name_end(sheet, grammar, start, any_word=True)
    if first == start or sheet.pauses[start]:
        return
    second = _name_end(sheet, grammar, first + 1, any_word=True) if sheet.texts[first] == "and" else 0
    names = [(start, first), (first + 1, second)] if second > first + 1 else [(start, first)]
    proper = any(_name_end(sheet, grammar, begin) > begin and _looks_named(sheet, begin) for begin, _ in names)
    if proper or (len(names) > 1 and at_a_point):
        for begin, end in names:
            if sheet.texts[begin] and (begin == start or not sheet.at(begin, "order_verb") or sheet.pauses[end]):
                _place(sheet, roster, begin, end)


def _looks_named(sheet: Sheet, at: int) -> bool:
    """An unknown word is a street if it has a capital or, where nothing has one, if it follows "at"."""
    if sheet.at(at, "place"):
        return True
    uncased = sheet.text[1:].islower() or sheet.text.isupper()
    return sheet.texts[at - 1] == "at" if uncased else sheet.text[sheet.words[at].start].isupper()


def _address(sheet: Sheet, roster: Roster, grammar: Grammar, last: int) -> None:
    start, street = last, last + 1
    while last - start < 3 and sheet.texts[start - 1].isdecimal() and not sheet.pauses[start]:
        start -= 1
    if sheet.pauses[street] or sheet.at(street, "measure") or sheet.before(start, "counted_thing"):
        return
    number = "".join(sheet.texts[start:street])
    end = _name_end(sheet, grammar, street := sheet.skip(street, "block"))
    if end == street or not (sheet.at(street, "place") or len(number) > 2 or sheet.before(start, "before_place")):
        return
    place = sheet.at(street, "place") or _place(sheet, roster, street, end)
    address = Term("address", start, end, f"{number} {place.value}")
    sheet.claim(address)
    sheet.details.append(address)
