"""Telling a party from an everyday word or number by where it stands: "Roof to Command", but "vent the roof"."""

from radioassist.language.call_signs import KNOWN, NUMBER, SHORT, SURE, WORD
from radioassist.language.sheet import Sheet, Term
from radioassist.traffic import ALL_UNITS, ROLES


def named_as_parties(sheet: Sheet, candidates: list[Term]) -> list[Term]:
    kept: list[Term] = []
    for index, term in enumerate(candidates):
        if term.name == SURE or _is_named(sheet, term, kept, candidates[index + 1 : index + 3]):
            kept.append(term)
    return kept


def _is_named(sheet: Sheet, term: Term, earlier: list[Term], following: list[Term]) -> bool:
    if _is_part_of_a_phrase(sheet, term, earlier, following):
        return False
    if earlier and _in_hail(sheet, earlier) and _completes_hail(sheet, earlier[-1], term):
        return True
    if not _opens(sheet, term.start):
        return _named_midway(sheet, term, following)
    return any(_calls(sheet, term, other) for other in following) or (term.name != SHORT and _acts(sheet, term))


def _is_part_of_a_phrase(sheet: Sheet, term: Term, earlier: list[Term], following: list[Term]) -> bool:
    """ "Roof ladder" and "safety check", but not "Central Ladder 9" nor "Command to Attack check the attic"."""
    hailed = len({party.value for party in earlier}) > 1 and any(party.value in ROLES for party in earlier)
    after_a_hail = earlier and (hailed or sheet.at(term.start, "sign_off")) and not sheet.before(term.start, "link")
    if after_a_hail and term.name == WORD and not sheet.before(term.start, "break"):
        return True  # "Command, Squad 1, everybody's here"; "Engine 4, come in"
    if sheet.pauses[term.end] or not sheet.at(term.end, "not_after_party"):
        return False
    if any(other.start == term.end and other.name == SURE for other in following):
        return False
    return not (earlier and sheet.before(term.start, "link") and sheet.at(term.end, "order_verb"))


def _opens(sheet: Sheet, at: int) -> bool:
    at = sheet.skip_back(at, "preamble")
    return at == 0 or bool(sheet.before(at, "break"))


def _in_hail(sheet: Sheet, earlier: list[Term]) -> bool:
    """Whether nothing but call signs has been said so far."""
    at = earlier[-1].start
    for party in reversed(earlier[:-1]):
        if _opens(sheet, at) or at - party.end > 2:
            break
        at = party.start
    return _opens(sheet, at)


def _is_number(sheet: Sheet, term: Term) -> bool:
    return sheet.words[term.start].is_number


def _named_midway(sheet: Sheet, term: Term, following: list[Term]) -> bool:
    if term.name == SHORT or (term.name == WORD and term.value not in ROLES):
        return False
    speaks = sheet.at(term.end, "speaks")
    if sheet.before(term.start, "names_next"):
        return bool(speaks) or (bool(sheet.pauses[term.end]) and term.name != NUMBER)
    if not _is_number(sheet, term):
        return False
    link = sheet.before(term.start, "link")
    if link and link.value == "from" and link.start <= 2:  # the first name of the hail was not made out
        return bool(sheet.pauses[term.end])
    if term.name == KNOWN and any(_calls(sheet, term, other) for other in following):
        return bool(sheet.pauses[term.start]) or (term.start <= 2 and following[0].value in ROLES)  # a garbled type
    return bool(speaks and (sheet.pauses[term.start] or (term.name == NUMBER and speaks.value == "as a party")))


def _calls(sheet: Sheet, term: Term, other: Term) -> bool:
    link = sheet.at(term.end, "link")
    if link and link.end == other.start:
        if other.name == SURE:
            return term.name != SHORT or link.value != "and"
        measured = term.name == SHORT and link.value != "from" and other.name != KNOWN  # "10 to 15"
        return not measured and (link.value != "and" or _is_number(sheet, term))
    if other.start != term.end or term.name == SHORT:
        return False
    if term.name == NUMBER:  # before a unit, it is as likely a time or an address
        return other.value in ROLES or other.name == NUMBER
    return other.name == SURE or term.value in ROLES or term.name == other.name == KNOWN


def _completes_hail(sheet: Sheet, last: Term, term: Term) -> bool:
    link = sheet.at(last.end, "link")
    ends = bool(sheet.pauses[term.end] or sheet.at(term.end, "speaks") or sheet.at(term.end, "addressing"))
    if link and link.end == term.start:
        if link.value == "and":
            return _is_number(sheet, last) or bool(sheet.at(term.end, "link") or sheet.at(term.end, "role_word"))
        if sheet.at(term.start, "destination") and link.value == "to" and last.value not in ROLES:
            return bool(sheet.at(term.end, "addressing"))
        return ends or term.name != SHORT or last.name != SURE
    if last.end != term.start or term.name == SHORT:
        return False
    if term.value in ROLES:
        return ends or bool(sheet.at(term.end, "order_verb")) or last.value in ROLES
    if _is_number(sheet, term) and _is_number(sheet, last):
        return ends and not sheet.texts[term.start].startswith("0") and term.name in (KNOWN, last.name)
    return last.value in ROLES and _opens(sheet, last.start) and (ends or bool(sheet.at(term.end, "opens_report")))


def _acts(sheet: Sheet, term: Term) -> bool:
    """A lone name at the start counts when it copies, reports its status or is spoken to."""
    numbered, set_off = _is_number(sheet, term), bool(sheet.pauses[term.end])
    if term.start == 0 and term.end == sheet.size:
        return numbered or term.name == KNOWN or term.value in ROLES
    verb = sheet.at(term.end, "speaks")
    if verb and (numbered or term.value == ALL_UNITS or verb.value == "as a party"):
        return True
    if term.start and not numbered:  # "copy, interior" repeats an order
        return term.name == KNOWN and not (sheet.pauses[term.start] or sheet.at(term.end, "article"))
    if sheet.at(term.end, "addressing") or (term.value in ROLES and (set_off or sheet.at(term.end, "petition"))):
        return True
    if term.name == KNOWN and not numbered and any(sheet.at(term.end, name) for name in ("doing", "first_person")):
        return True
    if sheet.at(term.end, "order_verb") or sheet.at(term.end, "copies"):
        return numbered or set_off
    return numbered and set_off and (term.name == KNOWN or bool(sheet.at(term.end, "opens_report")))
