"""Marking details (side, floor, task...) wherever they are said, and mending those that the speaker corrects."""

from collections.abc import Container
from dataclasses import replace

from radioassist.language.grammar import AS_SAID, IGNORE
from radioassist.language.notation import CLOSING, OPENING
from radioassist.language.sheet import Sheet, Term, longest_first
from radioassist.language.spotter import Hit, Spotter
from radioassist.language.words import Word

_CORRECTION_REACH = 10


def mark_word_shapes(sheet: Sheet, vocabulary: Container[str]) -> None:
    for at, word in enumerate(sheet.words):
        if word.text[0].isdecimal():
            name, value = ("ordinal", word.text[:-2]) if word.is_ordinal else ("number", word.text)
            sheet.mark(Term(name, at, at + 1, value))
        elif len(word.text) > 5 and word.text.endswith("ing"):
            sheet.mark(Term("ing_word", at, at + 1, word.text))
        elif word.text not in vocabulary:
            sheet.mark(Term("other_word", at, at + 1, word.text))
    first = sheet.texts[0]
    if sheet.texts[1:3] == [first, first] and first.isalpha() and first not in vocabulary:
        sheet.mark(Term("said_thrice", 0, 3, first))


def mark_clauses(sheet: Sheet) -> None:
    """Mark where `^` and `$` hold. With no punctuation, a call sign is the surest sign of a new clause."""
    pauses = {0, *(at for at, pause in enumerate(sheet.pauses) if pause)}
    opened = (
        pauses | {party.end for party in sheet.parties} | {t.end for t in (*sheet.all("break"), *sheet.all("copies"))}
    )
    for at in opened | {sheet.skip(at, "preamble") for at in opened}:
        sheet.mark(Term(OPENING, at, at))
    for at in pauses | {term.start for term in (*sheet.parties, *sheet.all("new_clause"), *sheet.all("break"))}:
        sheet.mark(Term(CLOSING, at, at))
    sheet.mark(Term("start", 0, 0))
    sheet.mark(Term("end", sheet.size, sheet.size))
    for at in pauses - {0} if "?" in sheet.text else ():
        if "?" in sheet.text[sheet.words[at - 1].end : sheet.words[at].start if at < sheet.size else None]:
            sheet.mark(Term("question_mark", at, at))


def mark_details(sheet: Sheet, spotter: Spotter[tuple[str, str]]) -> None:
    found: dict[str, list[Term]] = {}
    for hit in spotter.find(sheet):
        found.setdefault(hit.label[0], []).append(Term(hit.label[0], hit.start, hit.end, _value(sheet, hit)))
    for terms in found.values():
        for term in longest_first(terms):
            if term.value != IGNORE:
                sheet.mark(term)
                sheet.details += [term._replace(value=value) for value in term.value.split(" + ")]
    sheet.details.sort(key=lambda term: term.start)


def _value(sheet: Sheet, hit: Hit[tuple[str, str]]) -> str:
    value = hit.label[1]
    if value == AS_SAID:
        return sheet.said(hit.start, max(hit.start + 1, sheet.skip_back(hit.end, "article")))
    if "<" in value:
        for keep, term in hit.kept:
            value = value.replace(f"<{keep or term.name}>", term.value, 1)
    return value


def corrected(sheet: Sheet) -> list[Word] | None:
    """The words as the speaker meant them ("Bravo, correction, Charlie side"), or None if nothing was corrected."""
    for cue in longest_first(sheet.all("correction")):
        if swap := _swap(sheet, cue):
            wrong, right = swap
            words = sheet.words
            first = replace(words[right.start], pause=words[wrong.start].pause)
            between = words[wrong.end : cue.start]
            return [*words[: wrong.start], first, *words[right.start + 1 : right.end], *between, *words[right.end :]]
    return None


def _swap(sheet: Sheet, cue: Term) -> tuple[Term, Term] | None:
    terms = [*(party._replace(name="party") for party in sheet.parties), *sheet.details]
    reach = _CORRECTION_REACH if cue.value == "plain" else 0  # "sorry" corrects only what it follows directly
    starts = range(cue.end, min(sheet.skip(cue.end, "lead_in"), cue.end + 4) + 1)
    for right in (term for term in terms if term.start in starts):
        earlier = [t for t in terms if t.name == right.name and 0 <= cue.start - t.end <= reach]
        if earlier and (right.name != "party" or earlier[-1].value != right.value):
            return earlier[-1], right
    if cue.start and cue.end < sheet.size:
        last, first = sheet.words[cue.start - 1], sheet.words[cue.end]
        if (last.is_number and first.is_number) or (last.is_ordinal and first.is_ordinal):
            return Term("number", cue.start - 1, cue.start), Term("number", cue.end, cue.end + 1)
    return None
