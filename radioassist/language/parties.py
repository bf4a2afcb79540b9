"""Finding who is named: units, divisions, Command, Dispatch and all units."""

from collections.abc import Iterator

from radioassist.language.call_signs import IF_NAMED, SURE, numbered_call_signs
from radioassist.language.grammar import Grammar
from radioassist.language.places import name_before
from radioassist.language.roster import Roster
from radioassist.language.sheet import Sheet, Term, longest_first
from radioassist.traffic import ALL_UNITS, COMMAND, DISPATCH, ROLES

_ROLE_TERMS = {COMMAND: "command", DISPATCH: "dispatch", ALL_UNITS: "everyone"}
_LISTED = (
    ("alias", SURE, None),
    ("dispatch_word", SURE, DISPATCH),
    ("everyone_word", SURE, ALL_UNITS),
    ("group", SURE, None),
    ("dispatch_alias", IF_NAMED, DISPATCH),
    ("command_alias", IF_NAMED, COMMAND),
    ("everyone_alias", IF_NAMED, ALL_UNITS),
    ("function", IF_NAMED, None),
)


def mark_parties(sheet: Sheet, roster: Roster, grammar: Grammar) -> None:
    listed = [Term(how, t.start, t.end, role or t.value) for name, how, role in _LISTED for t in sheet.all(name)]
    found = [*listed, *_divisions(sheet), *numbered_call_signs(sheet, roster, grammar)]
    sure = longest_first([term for term in found if term.name == SURE])
    taken = {at for term in sure for at in range(term.start, term.end)}
    commands = list(_commands(sheet, roster, grammar, taken))
    taken.update(at for term in commands for at in range(term.start, term.end))
    unsure = [term for term in found if term.name == IF_NAMED and taken.isdisjoint(range(term.start, term.end))]
    candidates = [_with_rank(sheet, grammar, term) for term in longest_first([*sure, *commands, *unsure])]
    for party in longest_first(_confirmed(sheet, candidates)):
        name = sheet.before(sheet.skip_back(party.end, "command_word"), "name") if party.value == COMMAND else None
        sheet.claim(party._replace(name="party"))
        sheet.mark(party._replace(name=_ROLE_TERMS.get(party.value, "unit")))
        sheet.parties.append(party)
        if name:
            sheet.mark(party._replace(name="named_command", value=name.value))
            sheet.details.append(name)


def _divisions(sheet: Sheet) -> Iterator[Term]:
    for word in sheet.all("division_word"):
        if (side := sheet.at(word.end, "letter")) and not sheet.pauses[word.end]:
            article = sheet.texts[side.start] == "a" and not _stands_alone(sheet, side.end)
            if not article:
                yield Term(SURE, word.start, side.end, f"Division {side.value}")
        elif (side := sheet.before(word.start, "side_name")) and not sheet.pauses[word.start]:
            numbered = word.end < sheet.size and sheet.words[word.end].is_number and not sheet.pauses[word.end]
            if not numbered:
                yield Term(SURE, side.start, word.end, f"Division {side.value}")
    for side in sheet.all("side_name"):
        yield Term(IF_NAMED, side.start, side.end, f"Division {side.value}", 0.9)


def _stands_alone(sheet: Sheet, end: int) -> bool:
    follows = ("link", "speaks", "plain", "order_verb", "role_word", "unit_type")
    return bool(sheet.pauses[end] or sheet.text[sheet.words[end - 1].start] == "A") or any(
        sheet.at(end, name) for name in follows
    )


def _commands(sheet: Sheet, roster: Roster, grammar: Grammar, taken: set[int]) -> Iterator[Term]:
    for word in longest_first(sheet.all("command_word")):
        thing = sheet.at(word.start, "command_thing")
        if word.start in taken or (thing and not sheet.pauses[word.end]) or _is_channel(sheet, roster, word, taken):
            continue
        name = name_before(sheet, roster, grammar, word.start, taken)
        if name:
            sheet.mark(name)
        yield Term(SURE, name.start if name else word.start, word.end, COMMAND)


def _is_channel(sheet: Sheet, roster: Roster, word: Term, taken: set[int]) -> bool:
    """ "Command 4" is a channel; in "Command 2 Engine 9" and "Command 2 victims" the number is something else."""
    at = word.end
    if sheet.pauses[at] or not sheet.words[at].is_number or len(sheet.texts[at]) > 2 or at in taken:
        return False
    if sheet.before(word.start, "tuning"):
        return True
    return word.start > 0 and bool(sheet.pauses[at + 1]) and not roster.short_for(sheet.texts[at])


def _with_rank(sheet: Sheet, grammar: Grammar, party: Term) -> Term:
    """ "Truck 5 Firefighter Diaz" is Truck 5. So is "Truck 5's" before "to" or "from"."""
    end = party.end
    if party.value in ROLES or end == sheet.size:
        return party
    if sheet.words[end].joined and sheet.texts[end] in ("is", "s"):
        plural = sheet.texts[end] == "s" or sheet.pauses[end + 1] or sheet.at(end + 1, "link")
        return party._replace(end=end + 1) if plural else party
    rank = sheet.at(end, "rank")
    if not rank or party.name != SURE or sheet.at(rank.end, "in_trouble") or sheet.texts[rank.end].isdecimal():
        return party
    surname = not sheet.pauses[rank.end] and sheet.texts[rank.end] not in grammar.vocabulary
    return party if sheet.pauses[end] else party._replace(end=rank.end + surname)


def _confirmed(sheet: Sheet, candidates: list[Term]) -> list[Term]:
    kept: list[Term] = []
    for index, term in enumerate(candidates):
        following = candidates[index + 1 : index + 3]
        if term.name == SURE or _is_named(sheet, term, kept, following):
            kept.append(term)
    return kept


def _is_named(sheet: Sheet, term: Term, earlier: list[Term], following: list[Term]) -> bool:
    """Whether a word that may be a party stands where parties do."""
    if not sheet.pauses[term.end] and sheet.at(term.end, "not_after_party"):
        return False
    last = earlier[-1] if earlier else None
    if last and _opens(sheet, earlier[0].start) and len(earlier) < 4 and _answers_to(sheet, last, term):
        return True
    doubtful = term.confidence <= 0.5
    if not _opens(sheet, term.start):
        if sheet.before(term.start, "names_next"):
            return not doubtful and bool(sheet.pauses[term.end] or sheet.at(term.end, "speaks"))
        numbered = term.confidence > 0.6 and sheet.words[term.start].is_number
        return numbered and bool(sheet.pauses[term.start] and sheet.at(term.end, "speaks"))
    if any(_calls(sheet, term, other) for other in following):
        return True
    return not doubtful and _acts(sheet, term)


def _opens(sheet: Sheet, at: int) -> bool:
    at = sheet.skip_back(at, "preamble")
    return at == 0 or bool(sheet.before(at, "break"))


def _calls(sheet: Sheet, term: Term, other: Term) -> bool:
    link = sheet.at(term.end, "link")
    if link and link.end == other.start:
        return other.name == SURE or link.value != "and" or term.confidence > 0.6
    if other.start != term.end or term.confidence <= 0.5:
        return False
    if term.confidence == 0.7:  # an unlisted number before a unit is as likely an address
        return other.value in ROLES or other.confidence == 0.7
    return other.name == SURE or term.value in ROLES


def _answers_to(sheet: Sheet, last: Term, term: Term) -> bool:
    link = sheet.at(last.end, "link")
    ends = bool(sheet.pauses[term.end] or sheet.at(term.end, "speaks") or sheet.at(term.end, "addressing"))
    if link and link.end == term.start:
        if link.value == "and":
            return last.name == IF_NAMED or bool(sheet.at(term.end, "link") or sheet.at(term.end, "role_word"))
        if sheet.at(term.start, "destination") and link.value == "to" and last.value not in ROLES:
            return term.end < sheet.size and bool(sheet.at(term.end, "addressing"))
        return ends or term.confidence > 0.5 or last.name == IF_NAMED
    if last.end != term.start or term.confidence <= 0.5:
        return False
    if term.value in ROLES:
        return ends or bool(sheet.pauses[term.start] == 0 and sheet.at(term.end, "order_verb"))
    if term.confidence == 0.7 == last.confidence:
        return ends
    return last.value in ROLES and _opens(sheet, last.start) and (ends or bool(sheet.at(term.end, "opens_report")))


def _acts(sheet: Sheet, term: Term) -> bool:
    """A lone name at the start counts when it copies, reports its status or is spoken to."""
    numbered = sheet.words[term.start].is_number
    if term.start == 0 and term.end == sheet.size:
        return numbered or term.value in ROLES
    verb = sheet.at(term.end, "speaks")
    if verb and (numbered or term.value == ALL_UNITS or verb.value == "as a party"):
        return True
    if term.start and not numbered:  # "copy, interior" repeats an order
        return bool(sheet.before(term.start, "names_next")) and bool(sheet.pauses[term.end])
    if sheet.at(term.end, "addressing"):
        return True
    if term.value in ROLES:
        return bool(sheet.pauses[term.end])
    ordered = sheet.at(term.end, "order_verb") and (numbered or sheet.pauses[term.end])
    return bool(ordered or (numbered and term.confidence > 0.7 and sheet.pauses[term.end]))
