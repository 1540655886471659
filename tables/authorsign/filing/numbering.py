"""Finds the statements in a title that number it: grade, year, volume, the size of its set, and edition."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from authorsign.filing.parts import Level, Rank
from authorsign.text import LETTER, any_of, roman_value, word_list, word_table

_VOLUME_WORDS = {word: row for row in word_table("volume-words") for word in row["words"].split()}
_PLURALS = {word: row for row in word_table("volume-words") for word in row["plurals"].split()}
_ORDINALS = {stem: int(row["number"]) for row in word_table("ordinal-stems") for stem in row["stems"].split()}
_SET_SIZES = {word: int(row["number"]) for row in word_table("set-sizes") for word in row["words"].split()}
_NOT_BEFORE_GRADES = word_list("not-before-grades")
_NUMBERED_THINGS = word_list("numbered-things")
_LAST_GRADE = 12

VOLUME_WORD = any_of(_VOLUME_WORDS)
GRADE_WORD = r"(?:клас+[ыи]?|кл|grades?|gr)(?![^\W\d])"
_AND = rf" {any_of(word_list('and-words'))} "
_YEAR = r"(?P<year>(?:1[89]|20)[0-9]{2})\b(?: ?(?:год|г|рік|р)\b)?"
_STEM = rf"{any_of(_ORDINALS)}[её]?р?ъ?р?т?"
_ORDINAL = rf"{_STEM}(?:ый|ой|ая|ий|ья|ій|а|я|и)\b"
_ROMAN = r"[IVXLХІ]{1,7}\b"
_SUFFIX = r"(?:-?(?:[ыоиі]?й|[аь]?я|о?го|[ыи]?х|[врт]и|ми|st|nd|rd|th))"
_EDITION_WORD = r"(?:изд(?:ание)?|вид(?=\.|$)|видання|ed(?:ition)?)\b"
# The 2 of «Красная книга 2 класс» and of «… книга 2-е изд.» belongs to the word after it.
_TAKEN = rf"(?:{_SUFFIX}?(?:[-–—][0-9]+)? ?{GRADE_WORD}|-?е\b| {_EDITION_WORD}(?!\.? ?[0-9]))"
_FREE = rf"(?![0-9])(?!{_TAKEN})"
_RANGE_END = rf"(?:[-–—]| [-–—] (?=[0-9]{{1,2}}\b(?! ?{LETTER})))(?P<last>[0-9]{{1,4}}{_FREE}|{_ROMAN})"
_NUMBER = rf"(?P<first>[0-9]{{1,4}}(?![0-9])|{_ROMAN}|{_ORDINAL})(?:{_RANGE_END})?"
_NUMBER_END = rf"(?:(?P<letter>[абвabc])\b|{_SUFFIX}\b)?(?: (?:из|of) [0-9]{{1,3}}\b)?"
_GRADE_NUMBER = rf"[0-9]{{1,2}}(?![0-9])|{_ROMAN}|{_STEM}(?:ый|ой|ий|ій|и|ь?[ое]го)\b"
_GRADES_END = rf"(?:\.? ?[-–—] ?|/|(?P<listed>{_AND}))(?P<last>{_GRADE_NUMBER}){_SUFFIX}?"  # 10-11
_GRADES = rf"(?P<first>{_GRADE_NUMBER}){_SUFFIX}?(?:{_GRADES_END})?"

_WORD_FIRST = re.compile(
    rf"(?P<word>{any_of(_VOLUME_WORDS | _PLURALS)})"
    rf"(?:\.? ?(?:№ ?)?(?=[0-9]+{_FREE})|(?:\. ?| )(?={_ROMAN})| (?={_ORDINAL}))"
    rf"{_NUMBER}{_NUMBER_END}",
    re.I,
)
# In «Алгебра 7 часть 2» the word has its number after it; in «1 том 2 часть» each has it before.
_NUMBER_LEFT_OVER = (
    rf"(?:\.? ?[0-9]+ {VOLUME_WORD}\b){{0,4}}\.? ?(?:[0-9]{{1,3}}{_FREE}(?!{_SUFFIX}? {VOLUME_WORD}\b)|{_ROMAN})"
    rf"| {_ORDINAL}(?! {GRADE_WORD}| {VOLUME_WORD}\b)"
)
_NUMBER_FIRST = re.compile(
    rf"(?![0-9]{{4}}){_NUMBER}{_SUFFIX}? ?(?P<word>{VOLUME_WORD})\b(?!-|{_NUMBER_LEFT_OVER})", re.I
)
_PAIR_FIRST = re.compile(
    rf"(?P<first>[0-9]{{1,2}})(?P<listed>{_AND})(?P<last>[0-9]{{1,2}}) (?P<word>{any_of(_VOLUME_WORDS | _PLURALS)})\b"
    rf"(?!-|{_NUMBER_LEFT_OVER})",
    re.I,
)
_ISSUE = re.compile(rf"№ ?(?=[0-9]){_NUMBER}{_NUMBER_END}", re.I)
_NEXT_NUMBER = re.compile(rf"(?:, ?|{_AND})(?P<number>[0-9]{{1,3}}{_FREE}|{_ROMAN})(?!\w| {VOLUME_WORD}\b|-\w)", re.I)
_YEAR_BEFORE_ISSUE = re.compile(rf"(?:за )?{_YEAR}(?=[ .,:/]{{0,3}}№ ?[0-9])", re.I)
_YEAR_AFTER_ISSUE = re.compile(rf"(?:[ .,/(]{{1,3}}| за ){_YEAR}(?![-–—][0-9])", re.I)
_GRADE_FOR = re.compile(
    rf"(?:для|за) (?:учащихся |учеников |учнів )?{_GRADES}\.? ?(?P<word>клас+(?:а|у|ов|ів)\b|{GRADE_WORD})", re.I
)
_GRADE = re.compile(rf"{_GRADES}(?:\.(?= ?клас\b))?[ -]?(?P<word>{GRADE_WORD})(?!!)", re.I)
_GRADE_WORD_FIRST = re.compile(rf"(?:for )?(?P<word>{GRADE_WORD})\.? ?(?=[0-9]){_GRADES}\b", re.I)
_SET_SIZE = re.compile(
    r"[вуy] (?P<size>[0-9]{1,3})(?:-?[хтми]{1,2})? ?"
    r"(?:(?=(?:т|кн|ч)\.? ?[0-9]{1,3}$)|(?:т|томах|тома|кн|книгах|ч|частях|частинах)\b\.?)",
    re.I,
)
_SPELT_SET_SIZE = re.compile(
    rf"[ву] (?P<size>{any_of(_SET_SIZES)}|[0-9]{{1,3}}) (?:томах?|книгах|книги|частях|частинах|части)\b", re.I
)
_EDITION = re.compile(
    rf"\b(?:(?P<before>[0-9]{{1,2}})(?:-?[а-яєa-z]{{1,3}})?\.? ?(?:\w{{3,12}}\. ){{0,2}}{_EDITION_WORD}"
    r"|(?:изд(?:ание)?|вид(?=\.)|видання)\.? ?(?P<after>[0-9]{1,2})\b)",
    re.I,
)
_TAIL_WORD = rf"{any_of(word_list('edition-tails'))}(?:\w{{0,6}}\.|\w*(?:ное|не|но|ed|ion)\b|\b)"
_EDITION_TAIL = re.compile(rf"(?:-[а-яє]{{1,2}}\b)?(?:[ .,(]+(?:(?:и|і|й|та|and) )?{_TAIL_WORD})*", re.I)
_FORMS = (
    *(_WORD_FIRST, _NUMBER_FIRST, _PAIR_FIRST, _YEAR_BEFORE_ISSUE),
    *(_GRADE_FOR, _GRADE, _GRADE_WORD_FIRST, _SET_SIZE, _SPELT_SET_SIZE, _EDITION),
)
# Most titles have no number in any spelling, and a search for one costs a fraction of a search for all the forms.
_ANY_NUMBER = re.compile(rf"[0-9]|\b(?:{_ROMAN}|{any_of(_ORDINALS | _SET_SIZES)})", re.I)
# Every form also has a word that says what is numbered.
_WORDS = {*_VOLUME_WORDS, *_PLURALS, "т", "ч", "том", "кн", "част", "кл", "gr", "изд", "вид", "ed"}
_ONE_LETTER = {word for word in _WORDS if len(word) == 1}
_ANY_WORD = re.compile(rf"№|{any_of(_WORDS - _ONE_LETTER)}|{any_of(_ONE_LETTER)}(?![а-я])")
# Where there is one, a single search finds the places at which any form begins.
_ANY_FORM = "|".join(re.sub(r"\(\?P<\w+>", "(?:", form.pattern) for form in _FORMS)
_START = re.compile(rf"\b(?=\w)(?={_ANY_FORM})|(?=№)", re.I)


@dataclass(frozen=True, slots=True)
class Statement:
    """A stretch of a title that gives a level, an edition or the size of a set."""

    start: int
    end: int
    level: Level | None = None
    edition: int | None = None
    set_size: int = 0
    formal: bool = False
    """Written as a cataloguer writes it, so that it cannot be words of the title itself."""


def may_have_a_number(text: str) -> bool:
    return bool(_ANY_WORD.search(text.lower()) and _ANY_NUMBER.search(text))


def may_open_with_a_statement(text: str) -> bool:
    first = re.search(r"[^\W_]|№", text)
    return bool(first and _START.match(text, first.start()))


def statements(text: str) -> Iterator[Statement]:
    """The statements from left to right. A number belongs to only one of them."""
    if not may_have_a_number(text):
        return
    end = 0
    for word in _START.finditer(text):
        start = word.start()
        if start >= end and (found := _statement_at(text, start, end)):
            end = found.end
            yield found
            if text[start] == "№" and (year := _YEAR_AFTER_ISSUE.match(text, end)):
                end = year.end()
                yield _year(year)


def _statement_at(text: str, start: int, previous_end: int) -> Statement | None:
    if match := _SET_SIZE.match(text, start):
        return Statement(start, match.end(), set_size=int(match["size"]), formal=True)
    if match := _SPELT_SET_SIZE.match(text, start):
        size = match["size"]
        return Statement(start, match.end(), set_size=int(size) if size.isdigit() else _SET_SIZES.get(size.lower(), 0))
    if match := _YEAR_BEFORE_ISSUE.match(text, start):
        return _year(match)
    before = text[max(start - 12, 0) : start]
    if not before.endswith("-"):
        follows = 0 < previous_end >= start - 2
        apart = follows or before.rstrip().endswith(tuple(".,:;([/—–-"))
        if found := _volume_at(text, start, apart, follows) or _grade_at(text, start):
            return found
    match = _EDITION.match(text, start)
    return _edition(match) if match else None


def _year(match: re.Match[str]) -> Statement:
    year = int(match["year"])
    return Statement(match.start(), match.end(), Level(Rank.YEAR, year, year))


def _edition(match: re.Match[str]) -> Statement:
    tail = _EDITION_TAIL.match(match.string, match.end()) or match
    return Statement(match.start(), tail.end(), edition=int(match["before"] or match["after"]), formal=True)


def _volume_at(text: str, start: int, apart: bool, follows: bool) -> Statement | None:
    """`apart`: punctuation or another statement comes before it. `follows`: another statement does."""
    if match := _WORD_FIRST.match(text, start):
        found = _with_next_numbers(text, _volume(match, formal=True))
        is_range = found and found.level and found.level.first != found.level.last
        return found if is_range or match["word"].lower() not in _PLURALS else None
    if match := _ISSUE.match(text, start):
        found = _with_next_numbers(text, _numbered(match, Rank.ISSUE, "№ {}"))
        return found if found and (apart or _is_dated_issue(text, found)) else None
    match = _NUMBER_FIRST.match(text, start) or _PAIR_FIRST.match(text, start)
    if not match:
        return None
    ends_title = match.end() == len(text)
    if len(match["word"]) < 3 or match["word"].lower() == "вып":
        return _volume(match) if follows else None  # «24 ч.» are hours, and «5 т.» is a whole set
    if match["first"].isdigit():
        return _volume(match, formal=ends_title) if start or ends_title else None
    # «Моя первая книга» and «Шестая часть мира» are titles.
    closed = ends_title or text[match.end()] != " " or follows
    return _volume(match) if apart and closed else None


def _is_dated_issue(text: str, found: Statement) -> bool:
    """«Мурзилка № 2, 2023» is an issue though no stop comes before its number, while «Палата № 6» is a title."""
    return _word_before(text, found.start) not in _NUMBERED_THINGS and bool(_YEAR_AFTER_ISSUE.match(text, found.end))


def _word_before(text: str, start: int) -> str:
    return text[max(start - 20, 0) : start].lower().rstrip().rpartition(" ")[2]


def _with_next_numbers(text: str, found: Statement | None) -> Statement | None:
    """«Ч. 1 и 2» and «Ч. 1, 2, 3» are ranges."""
    while found and found.level and (match := _NEXT_NUMBER.match(text, found.end)):
        last = found.level.last + 1
        if _value(match["number"]) != last:
            break
        found = replace(found, end=match.end(), level=replace(found.level, last=last))
    return found


def _volume(match: re.Match[str], formal: bool = False) -> Statement | None:
    word = match["word"].lower()
    row = _VOLUME_WORDS.get(word) or _PLURALS.get(word)
    return _numbered(match, Rank[row["level"].upper()], row["short"] + " {}", formal) if row else None


def _grade_at(text: str, start: int) -> Statement | None:
    match = _GRADE_FOR.match(text, start)
    if not match and _word_before(text, start) not in _NOT_BEFORE_GRADES:
        match = _GRADE.match(text, start) or _GRADE_WORD_FIRST.match(text, start)
    if not match or (not start and not match["first"].isdigit()):  # «Первый класс» is a title
        return None
    found = _numbered(match, Rank.GRADE, "gr. {}" if match["word"].isascii() else "{} кл.")
    return found if found and found.level and found.level.last <= _LAST_GRADE else None


def _numbered(match: re.Match[str], rank: Rank, template: str, formal: bool = False) -> Statement | None:
    first, last = _value(match["first"]), _value(match["last"] or match["first"])
    if first is None or last is None or (match.groupdict().get("listed") and last != first + 1):
        return None
    letter = match.groupdict().get("letter") or ""
    return Statement(match.start(), match.end(), Level(rank, first, last, letter.lower(), template), formal=formal)


def _value(number: str) -> int | None:
    if number.isdigit():
        return int(number)
    return ordinal_value(number) or roman_value(number)


def ordinal_value(word: str) -> int | None:
    """For a word that is known to be an ordinal: only its beginning is read."""
    return next((value for stem, value in _ORDINALS.items() if word.lower().startswith(stem)), None)
