"""Words that may be a call sign with a number in it. Types are matched by sound; numbers never are."""

from collections.abc import Iterator

from radioassist.language.garbles import garbled_type_before
from radioassist.language.grammar import Grammar
from radioassist.language.roster import Roster
from radioassist.language.sheet import Sheet, Term
from radioassist.traffic import FRAGMENT

SURE = "sure"  # a party wherever it is said; the rest count only where a party is being named
KNOWN = "known"  # "88" for a 3688 on the roster, "8 engine", or an "Attack" already heard
WORD = "word"  # "Attack", "County"
NUMBER = "number"  # three digits or more, and on no roster
SHORT = "short"  # two digits, and on no roster
_MOST_DIGITS = 5


def numbered_call_signs(sheet: Sheet, roster: Roster, grammar: Grammar) -> Iterator[Term]:
    for name, confidence in (("unit_type", 1.0), ("unit_letters", 0.95), ("unit_type_misheard", 0.75)):
        for kind in sheet.all(name):
            for unit in _typed(sheet, roster, kind._replace(confidence=confidence)):
                yield unit
                yield from _more_of_the_type(sheet, roster, kind.value, unit.end)
    for at, word in enumerate(sheet.words):
        if word.is_number and not (word.joined and at and sheet.words[at - 1].is_number):
            yield from _by_sound(sheet, roster, grammar, at)
            yield from _by_number_alone(sheet, roster, at)
            yield from _reversed(sheet, roster, at)
            yield from _bare(sheet, roster, at)


def _typed(sheet: Sheet, roster: Roster, kind: Term) -> Iterator[Term]:
    at = sheet.skip(kind.end, "number_sign")
    counted = _is_counted(sheet, kind)
    if at == sheet.size or (sheet.pauses[at] and (counted or kind.name != "unit_type")):
        return
    if sheet.words[at].is_number:
        readings = _readings(sheet, at)
    elif sheet.words[at].is_ordinal and not counted and sheet.at(at + 1, "speaks"):  # "Engine 4th on scene"
        readings = [(sheet.texts[at][:-2], at + 1)]
    elif not counted and not sheet.pauses[at] and (digit := _misheard_digit(sheet, at, kind)):
        readings, kind = [(digit, at + 1)], kind._replace(confidence=kind.confidence * 0.8)
    else:
        return
    known = [(unit, end) for digits, end in readings if (unit := roster.unit(kind.value, digits))]
    digits, end = readings[0]
    if known and (known[0][1] == end or not sheet.words[known[0][1]].joined):
        yield Term(SURE, kind.start, known[0][1], known[0][0], max(kind.confidence, 0.9))
    elif _is_unknown_unit(sheet, kind, at, end, counted):
        yield Term(SURE, kind.start, end, _spell(sheet, kind.value, digits, at, end), kind.confidence)


def _is_counted(sheet: Sheet, kind: Term) -> bool:
    """ "Another engine for manpower", "requesting 2 engines 1 truck"."""
    if sheet.pauses[kind.start] or not kind.start:
        return False
    several = sheet.before(kind.start, "number") and sheet.texts[kind.start].endswith("s") and kind.name != "unit_type"
    return bool(several or sheet.before(kind.start, "article"))


def _more_of_the_type(sheet: Sheet, roster: Roster, kind: str, at: int) -> Iterator[Term]:
    """The 5 and 7 of "Engines 3, 5 and 7"."""
    listed: list[Term] = []
    while at < sheet.size:
        last = sheet.texts[at] == "and"
        if not sheet.texts[at + last].isdecimal():
            return
        digits, end = _readings(sheet, at + last)[0]
        listed.append(Term(SURE, at + last, end, roster.unit(kind, digits) or f"{kind} {digits}", 0.8))
        if last:
            counts = any(sheet.at(end, name) for name in ("measure", "resource_word", "other_word"))
            repeats = len({unit.value for unit in listed}) < len(listed)  # "three and three" is a head count
            yield from () if len(digits) > 3 or repeats or (counts and not sheet.pauses[end]) else listed
            return
        at = end


def _is_unknown_unit(sheet: Sheet, kind: Term, at: int, end: int, counted: bool) -> bool:
    if sheet.pauses[at]:  # "Engine, 4"
        return bool(not kind.start or sheet.before(kind.start, "link")) and not sheet.at(end, "measure")
    if sheet.at(kind.start, "gauge") and len(sheet.said(at, end)) > 2:
        return False
    measured = sheet.at(end, "measure") and not sheet.pauses[end]
    if kind.name == "unit_type":  # but not "a car 50 feet down", nor "rescue 2 victims"
        if measured and sheet.at(kind.start, "type_or_verb"):
            return False
        return not (counted and (measured or sheet.before(kind.start, "indefinite")))
    if counted or measured:
        return False
    return kind.name == "unit_letters" or _stands_as_a_party(sheet, kind.start, end)


def _stands_as_a_party(sheet: Sheet, start: int, end: int) -> bool:
    before = ("link", "role_word", "preamble", "number", "before_object")
    after = ("link", "speaks", "copies", "role_word")
    if not start or sheet.pauses[start] or any(sheet.before(start, name) for name in before):
        return True
    return any(sheet.at(end, name) for name in after)


def _spell(sheet: Sheet, kind: str, digits: str, at: int, end: int) -> str:
    words = sheet.words[at:end]
    if len(words) == 2 and words[1].joined and len(words[1].text) == 1 and not words[1].spelled:
        digits = f"{words[0].text}-{words[1].text}"
    return f"{kind}{digits}" if kind.endswith("-") else f"{kind} {digits}"


def _misheard_digit(sheet: Sheet, at: int, kind: Term) -> str | None:
    """ "Engine for on scene" has a number in it; "ladder to the roof" and "engine to Command" do not."""
    digit = sheet.at(at, "digit_misheard")
    if not digit or kind.name == "unit_letters":
        return None
    if sheet.pauses[at + 1] or sheet.at(at + 1, "link") or sheet.at(at + 1, "speaks"):
        return digit.value
    hailed = sheet.before(kind.start, "link") or sheet.before(kind.start, "role_word")
    addressed = not sheet.skip_back(kind.start, "preamble") or (hailed and hailed.start <= 3)
    if sheet.at(at, "link") and sheet.at(at + 1, "role_word") and sheet.texts[at] == "to":
        return None
    return digit.value if addressed and not sheet.at(at + 1, "article") else None


def _readings(sheet: Sheet, at: int) -> list[tuple[str, int]]:
    """The numbers that can start here, longest first, each with its end: "four one" is 41, or 4 and then 1."""
    digits, end = sheet.words[at].text, at + 1
    readings = [(digits, end)]
    while end < sheet.size and sheet.words[end].is_number and not sheet.pauses[end]:
        word = sheet.words[end]
        if len(digits + word.text) > _MOST_DIGITS or (not word.joined and _starts_afresh(sheet, at, end)):
            break
        digits, end = digits + word.text, end + 1
        readings.append((digits, end))
    return readings[::-1]


def _starts_afresh(sheet: Sheet, first: int, at: int) -> bool:
    """Whether a number belongs to what follows it ("Engine 4 two story house") rather than to the one before."""
    word, last = sheet.words[at], sheet.words[at - 1]
    if len(word.text) > 2 or len(last.text) > 2 or word.spelled != last.spelled:
        return True
    if sheet.at(at, "not_a_unit") or (
        sheet.texts[at + 1].isdecimal() and sheet.words[at + 1].joined and not last.spelled
    ):
        return True
    if sheet.pauses[at + 1] or last.text == "0":
        return False
    stands_for_to = word.text == "2" and at == first + 1 and _opens_a_party(sheet, at + 1) and first < 3
    after = at + 1
    while after < min(sheet.size, at + 3) and sheet.words[after].is_number:
        after += 1
    return bool(stands_for_to or sheet.at(at + 1, "measure") or _street_follows(sheet, after))


def _opens_a_party(sheet: Sheet, at: int) -> bool:
    return any(sheet.at(at, name) for name in ("role_word", "unit_type", "unit_type_misheard", "everyone_word"))


def _street_follows(sheet: Sheet, at: int) -> bool:
    if at >= sheet.size or sheet.pauses[at] or sheet.at(at, "plain") or sheet.at(at, "speaks"):
        return False
    street = next((term for near in (1, 2, 3) if (term := sheet.at(min(at + near, sheet.size), "street_type"))), None)
    if street is None or sheet.at(street.end, "command_word") or sheet.pause_within(at, street.start):
        return False
    return not any(sheet.at(between, "plain") for between in range(at, street.start))


def _by_sound(sheet: Sheet, roster: Roster, grammar: Grammar, at: int) -> Iterator[Term]:
    if not at or sheet.pauses[at] or not sheet.texts[at - 1].isalpha():
        return
    word = sheet.texts[at - 1]
    digits, end = _readings(sheet, at)[0]
    if listed := roster.unit(word.title(), digits) or roster.unit(word.upper(), digits):
        yield Term(SURE, at - 1, end, listed)
    elif word not in grammar.vocabulary and (alike := roster.sounding_like(word, digits)):
        yield Term(SURE, at - 1, end, *alike)


def _by_number_alone(sheet: Sheet, roster: Roster, at: int) -> Iterator[Term]:
    """The type was garbled, but only a call sign fits here, and only one known unit has the number."""
    digits, end = _readings(sheet, at)[0]
    start = garbled_type_before(sheet, at, end)
    if start is not None and (unit := roster.numbered(digits, sheet.said(start, at))):
        yield Term(SURE, start, end, unit, 0.65)


def _reversed(sheet: Sheet, roster: Roster, at: int) -> Iterator[Term]:
    """ "8 engine". Only where a party is named, or "send 1 engine" would be a unit."""
    digits, end = _readings(sheet, at)[0]
    kind = sheet.at(end, "unit_type")
    if not kind or not sheet.at(end, "reversible") or sheet.pauses[end]:
        return
    hailed = (
        sheet.at(kind.end, "speaks")
        or sheet.before(sheet.skip_back(at, "link"), "role_word")
        or sheet.at(kind.end, "role_word")
    )
    if digits == "1" and at and not hailed:  # "copy, one engine and one ladder"
        return
    if kind.end == sheet.size or sheet.pauses[kind.end] or not sheet.words[kind.end].is_number:
        yield Term(KNOWN, at, kind.end, roster.unit(kind.value, digits) or f"{kind.value} {digits}", 0.85)


def _bare(sheet: Sheet, roster: Roster, at: int) -> Iterator[Term]:
    readings = _readings(sheet, at)
    digits, end = next((reading for reading in readings if roster.unit("", reading[0])), readings[0])
    if end < sheet.size and sheet.words[end].joined and sheet.words[end].is_number:
        digits, end = readings[0]
    if not sheet.pauses[end] and (sheet.at(end, "measure") or _street_follows(sheet, end)):
        return
    if not sheet.pauses[at] and sheet.before(at, "numbered_thing"):
        return
    if digits == "2" and (sheet.before(at, "command_word") or sheet.at(end, "command_word")) and 0 < at <= 3:
        return  # "Command 2, Engine 9" is "Command to Engine 9"
    ten_code = sheet.texts[at] == "10" and end == at + 2
    signing_off = at > 0 and end == sheet.size and bool(sheet.pauses[at]) and roster.is_time_of_day(digits)
    if listed := roster.unit("", digits):
        yield Term(SURE if len(digits) > 2 else KNOWN, at, end, listed)
    elif short := roster.short_for(digits):
        yield Term(KNOWN, at, end, short, 0.8)
    elif len(digits) > 1 and digits[0] != "0" and not sheet.at(at, "not_a_unit") and not (ten_code or signing_off):
        doubtful = len(digits) == 2 or roster.is_odd(digits)
        confidence = FRAGMENT if roster.is_fragment(digits) else 0.5 if doubtful else 0.7
        yield Term(NUMBER if len(digits) > 2 else SHORT, at, end, digits, confidence)
