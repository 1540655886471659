"""Turns a filing word into a letter and a number."""

import re
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from authorsign.filing import Filing, Step
from authorsign.lookup.spelling import table_spelling
from authorsign.lookup.table import (
    Table,
    covers,
    find_row,
    gaps,
    has_letter,
    printed_table,
    row_of_several_words,
    whole_word,
)
from authorsign.model import Edition, ErrorCode, NoteCode, Row, Sign, SignError
from authorsign.text import LETTER, RUSSIAN, fold, nearest, numeral_readings


class Found(NamedTuple):
    sign: Sign
    row: Row | None
    steps: list[Step]


def table_for(edition: Edition, own: Table | None, latin: bool = False) -> Table | None:
    """The library's own table where it covers the script, or else the printed one."""
    if own and covers(own, latin):
        return own
    return printed_table(edition.table) if edition.table and not latin else None


def holder_of(row: Row, edition: Edition) -> str:
    """Whose personal sign a row is. A library's copy of a table has the same holders as the printed one."""
    if not edition.personal_signs:
        return ""
    if row.reserved_for:
        return row.reserved_for
    return _printed_holder(whole_word(row), edition)


def _printed_holder(word: str, edition: Edition) -> str:
    printed = find_row(printed_table(edition.table), fold(word)) if edition.table and edition.personal_signs else None
    return printed.reserved_for if printed and fold(printed.syllable) == fold(word) else ""


def _following(word: str, filing: Filing, edition: Edition) -> str:
    """What a three-digit table looks at after a whole word: an initial, or the first letter of the next word."""
    if filing.person:
        return f" {(filing.person.initials or _printed_holder(word, edition).partition(', ')[2])[:1]}".rstrip()
    if units := re.match(r"\W*[2-9]([1-9])\b", filing.whole):
        return f" {numeral_readings(units[1], edition.language)[1][0][0]}"
    after = re.match(rf"\W*[\w']+(\.?)\W+({LETTER})", filing.whole)
    return f"{after[1] if len(word) == 1 else ''} {after[2]}" if after else ""


def holder_named(heading: str, edition: Edition, own: Table | None) -> str | None:
    """The holder of a personal sign whose name, of several words, is this whole heading."""
    table = table_for(edition, own) if edition.personal_signs else None
    row = row_of_several_words(table, heading) if table else None
    return row.syllable if row and holder_of(row, edition) else None


def look_up(word: str, filing: Filing, edition: Edition, own: Table | None, personal_zero: bool) -> Found:
    found = _found(word, filing, edition, own) if own else _found_in_print(word, edition)
    sign, row, steps = found
    is_own = own and row and Step(NoteCode.OWN_TABLE) in steps
    holder = holder_of(row, edition) if row and (is_own or row.reserved_for) else ""
    if not holder:
        return found
    # No table has a fourth digit.
    other = NoteCode.PERSONAL_ROW if len(sign.digits) > 2 else NoteCode.ZERO if personal_zero else NoteCode.ZERO_OFF
    code = _claim(word, filing, holder, edition) or other
    of_letter = [step for step in steps if step.code in (NoteCode.BY_ANALOGY, NoteCode.HYPHEN)]
    steps = [*(step for step in steps if step not in of_letter), Step(code, holder), *of_letter]
    return Found(replace(sign, digits=sign.digits + "0") if code is NoteCode.ZERO else sign, row, steps)


@lru_cache(maxsize=8192)
def _found_in_print(word: str, edition: Edition) -> Found:
    """A library's own table is not cached, since the cache would keep it in memory."""
    return _found(word, None, edition, None)


def _found(word: str, filing: Filing | None, edition: Edition, own: Table | None) -> Found:
    """The sign of a word, but for a personal sign's 0. Only a library's own table looks at the rest of the filing."""
    spelt, steps = table_spelling(word, edition)
    latin = spelt.isascii()
    if latin and edition.latin_sign:
        return Found(Sign(edition.latin_sign), None, [Step(NoteCode.LATIN_SIGN)])
    table = table_for(edition, own, latin)
    if table is None:
        if latin:
            return _cutter_sanborn(spelt)
        raise SignError(ErrorCode.TABLE_NEEDED, edition.id)
    letter = spelt[0].upper()
    if not has_letter(table, letter):
        if letter in edition.tableless:
            number = edition.tableless[letter]
            steps.append(Step(NoteCode.LETTER_ELEVEN if number else NoteCode.BARE_LETTER, letter))
            return Found(Sign(letter, number), None, steps)
        if spelt[0] in RUSSIAN or latin or spelt[0] in "іїєґ" or not has_letter(table, nearest(spelt[0]).upper()):
            missing = table is own and letter not in "ЪЫЬ"
            raise SignError(ErrorCode.LETTER_MISSING, letter) if missing else SignError(ErrorCode.NO_TABLE, word[:40])
        steps.append(Step(NoteCode.NEAREST_LETTER, f"{spelt[0]} → {nearest(spelt[0])}"))
        spelt = nearest(spelt[0]) + spelt[1:]
    following = _following(word, filing, edition) if filing and table is own else ""
    row = find_row(table, spelt + following, edition.full_alphabet)
    if row is None:
        raise SignError(ErrorCode.ROW_MISSING, word[:40])
    begins_with_row = fold(spelt).startswith(fold(whole_word(row)).replace(" ", ""))
    steps.append(Step(NoteCode.ROW if begins_with_row else NoteCode.PREVIOUS_ROW, row.syllable))
    if table is own:
        steps.append(Step(NoteCode.OWN_TABLE))
        steps += [
            Step(NoteCode.GAP, row.letter + row.number)
            for before, _ in gaps(table, row.letter)
            if before is row and not latin
        ]
    if row.other_reading:
        steps.append(Step(NoteCode.OTHER_READING, row.other_reading))
    letter = row.letter
    if word[0].lower() in edition.own_letters:
        letter = word[0].upper()
        if letter != "І":
            steps.append(Step(NoteCode.BY_ANALOGY, letter))
    hyphen = letter in edition.hyphen_after
    if hyphen:
        steps.append(Step(NoteCode.HYPHEN, letter))
    return Found(_sign(letter, row.number, hyphen), row, steps)


@lru_cache(maxsize=4096)
def _sign(letter: str, digits: str, hyphen: bool) -> Sign:
    """The books of one row share one object."""
    return Sign(letter, digits, hyphen=hyphen)


def _claim(word: str, filing: Filing, holder: str, edition: Edition) -> NoteCode | None:
    """How sure it is that a word names the holder of a personal sign; None if it does not."""
    surname, _, initials = (fold(part).replace(" ", "") for part in holder.partition(","))
    if fold(word).replace(" ", "") != surname:
        return None
    person = filing.person
    if not initials:
        return NoteCode.HOLDER
    if person and (person.qualifier or "-" in person.surname):
        return None
    if not person or not person.initials:
        return NoteCode.HOLDER_ASSUMED
    typed, given = fold(person.initials), fold(person.given).removesuffix("ъ")
    if given and given not in edition.holders.get(surname, (given,)):
        return None
    return NoteCode.HOLDER if typed.startswith(initials) or initials.startswith(typed) else None


def _cutter_sanborn(word: str) -> Found:
    import csan

    found = csan.cutter_sanborn_detailed(surname=word)
    row = Row(str(found["alpha_prefix"]), str(found["numeric"]), str(found["entry"]))
    return Found(Sign(row.letter, row.number), row, [Step(NoteCode.CUTTER_SANBORN, row.syllable)])
