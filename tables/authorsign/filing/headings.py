"""Reads a heading: the people in it, however they are written, or the name of a body."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple, Self

from rapidfuzz import fuzz, process

from authorsign.filing.credits import EDITOR, names_nobody, without_contributors
from authorsign.filing.lists import is_listed_author
from authorsign.filing.names import PARTICLES, Person, Rank, read_person
from authorsign.text import CYRILLIC, FUNCTION_WORDS, LETTER, TO_CYRILLIC, WORD, any_of, traits, word_list

_CHURCH_RANKS = word_list("church-ranks")
_RANKS = word_list("ranks") | _CHURCH_RANKS
_LONG_RANKS = sorted(rank for rank in _RANKS if len(rank) > 5)
_RANK_STARTS = frozenset(rank[:3] for rank in _LONG_RANKS)
_BODY_WORDS = word_list("body-words")
_WRITERS = tuple(word_list("writers"))
_ET_AL = re.compile(r"[\[(]?\b(?:и ?др(?:угие|уги)?|(?:та|і|й) ін(?:ші)?|et al|(?:и|с) соавт\w*)\b\.?[\])]?", re.I)
_EDITOR = re.compile(EDITOR, re.I)
_JUNIORS = word_list("juniors")
_USUAL = re.compile(r"([А-ЯЁІЇЄҐ][а-яёіїєґ]{3,})(,?) ([А-ЯЁІЇЄҐ])\.(?: ?([А-ЯЁІЇЄҐ])\.)?")
_BRACKETS = re.compile(r"\(([^()]{0,80})\)")
# A cataloguer puts a name that the title page lacks in square brackets. After another name, it is a second one.
_OTHER_NAME = re.compile(r"(?<=\w\w\w) ?\[[^][]{0,80}\]|(?<=\w\.) ?\[[^][]{0,80}\]")
# A bishop's see may stand between his rank and his name.
_SEE = re.compile(rf"(\b{any_of(_CHURCH_RANKS)}\.? )\w+[сц]ь?кий? (?:[иі] (?:всея |всієї )?\w+ )?(?=\w{{3}})", re.I)
_TOKEN = re.compile(rf"({LETTER}+(?:(?:'|-){LETTER}+)*)(\.?)|([,;&/])")
_AND = word_list("and-words")
_NO_NAMES = PARTICLES | _BODY_WORDS | _JUNIORS | _AND | {"автор", "авторы", "автори", "авторов", "авторів"}
_SHORT_NAME = re.compile(rf"[^аеёиіоуыэюяъaeiouy]{{2}}|{any_of(word_list('short-names'))}", re.I)


class Heading(NamedTuple):
    people: tuple[Person, ...] = ()
    et_al: bool = False
    editors: bool = False
    corporate: bool = False


@dataclass
class _Part:
    """The words and initials between two separators. An initial is kept as its letter and a dot."""

    tokens: list[str] = field(default_factory=list)
    after: str = ""
    rank: Rank = Rank.NONE
    opens_with_a_rank: bool = False
    words: list[str] = field(default_factory=list)
    """The tokens that are neither initials nor particles."""

    def add(self, tokens: Iterable[str]) -> Self:
        for token in tokens:
            self.tokens.append(token)
            if token[-1] != "." and token.lower() not in PARTICLES:
                self.words.append(token)
        return self


@lru_cache(maxsize=2048)
def read_heading(text: str, language: str) -> Heading:
    # Most headings of a catalogue are «Фамилия И. О.», and need none of the work below.
    usual = _USUAL.fullmatch(text)
    if usual and usual[1].lower() not in PARTICLES and not (_EDITOR.match(text) or names_nobody(text)):
        initials = tuple(f"{letter}." for letter in usual.groups()[2:] if letter)
        return Heading((Person(usual[1], after=initials, inverted=bool(usual[2])),))
    return _read_any_heading(text, language)


def _read_any_heading(text: str, language: str) -> Heading:
    if names_nobody(text):
        return Heading()
    text, may_be_credited = without_contributors(text, language)
    text, et_al = _ET_AL.subn(" ", text)
    text, editors = _EDITOR.subn(" ", text)
    qualifier = _qualifier(text, language)
    text = _BRACKETS.sub(" ", _OTHER_NAME.sub(" ", text)).replace(" - ", "-")
    people = _people(_parts(_SEE.sub(r"\1", text), language), language)
    if people and qualifier:
        people[0] = people[0]._replace(qualifier=qualifier)
    if may_be_credited and people and not is_listed_author(people[0].surname, people[0].forenames):
        return Heading(tuple(people), editors=True)
    return Heading(tuple(people), bool(et_al), bool(editors), not editors and is_body(text, language))


@lru_cache(maxsize=64)
def is_body(text: str, language: str) -> bool:
    words = [word.lower() for word in WORD.findall(text)]
    long_words = [word for word in words if len(word) > 2]
    if not long_words:
        return False
    if len(long_words) == 1:
        abbreviation = bool(re.fullmatch("[бвгджзклмнпрстфхцчшщ]+", words[0]))
        return len(words) == 1 and (abbreviation or traits(words[0], language).organisation)
    if text[0] in '«"„“':
        return True
    for place, word in enumerate(words[:7]):
        if word in _BODY_WORDS:
            first = traits(words[0], language)
            beside_initial = not place and len(words[1]) == 1 and words[1] not in FUNCTION_WORDS
            return not beside_initial and not (place and first.given and not first.weak_given)
        if word in FUNCTION_WORDS:
            break
    return False


def _qualifier(text: str, language: str) -> str:
    """An occupation in brackets, which a cataloguer adds to tell a person from a better-known namesake."""
    match = _BRACKETS.search(text)
    words = WORD.findall(match[1].lower()) if match else []
    if not words or words[0] in _RANKS or words[0].startswith(_WRITERS):
        return ""
    found = traits(words[0], language)
    return words[0] if found.common and not found.name_like and len(words[0]) > 3 else ""


def is_rank(word: str, language: str) -> bool:
    return bool(_rank_meant(word, language))


def _rank_meant(word: str, language: str) -> str:
    """A long one may be misspelt."""
    if word in _RANKS:
        return word
    if len(word) < 7 or word[:3] not in _RANK_STARTS or (found := traits(word, language)).known or found.ending:
        return ""
    nearest = process.extractOne(word, _LONG_RANKS, scorer=fuzz.ratio, score_cutoff=77)
    return nearest[0] if nearest else ""


def is_no_name(word: str, language: str) -> bool:
    """Whether a heading may read this word as something other than a forename or a surname."""
    lower = word.lower()
    if lower in _NO_NAMES or is_rank(lower, language):
        return True
    return bool(_EDITOR.match(word)) or not without_contributors(word, language)[0] or names_nobody(word)


def _parts(text: str, language: str) -> list[_Part]:
    tokens = _TOKEN.findall(text)
    cyrillic = bool(CYRILLIC.search(text))
    several = sum(len(word) > 2 for word, _, _ in tokens) > 1
    parts = [_Part()]
    for place, (word, dot, separator) in enumerate(tokens):
        part, lower = parts[-1], word.lower()
        ahead = [later for later, _, _ in tokens[place + 1 : place + 5]]
        if separator:
            parts.append(_Part(after="," if separator == "," else "and"))
        elif lower in _AND and not dot and _joins_people(part, ahead, tokens[place + 1 : place + 2]):
            parts.append(_Part(after="and"))
        elif lower in _JUNIORS and any(one.words for one in parts[-2:]) and not any(ahead[:1]):
            continue
        elif several and (rank := _rank_meant(lower, language)) and not _stands_as_surname(part, ahead):
            if part.words:
                parts.append(_Part(after="and"))
            parts[-1].opens_with_a_rank = True
            # A rank that no name follows is of the name before it.
            owner = parts[-1] if any(ahead[:1]) else next((one for one in reversed(parts) if one.words), part)
            owner.rank = max(owner.rank, Rank.CHURCH if rank in _CHURCH_RANKS else Rank.LAY)
        elif letters := _initials(word, dot, part, language):
            part.add(f"{letter}." for letter in (letters.translate(TO_CYRILLIC) if cyrillic else letters))
        else:
            part.add([word])
            if dot and len(part.tokens) > 1:
                parts.append(_Part(after="and"))
    return [part for part in parts if part.tokens]


def _joins_people(part: _Part, ahead: list[str], following: list[tuple[str, str, str]]) -> bool:
    """Tells the conjunction «и» from the initial И typed without its dot."""
    if not part.tokens or not ahead:
        return False
    if len(ahead[0]) > 1:
        return bool(part.words)
    return bool(following[0][1]) and (part.tokens[-1][-1] == "." or any(len(word) > 1 for word in ahead))


def _stands_as_surname(part: _Part, ahead: list[str]) -> bool:
    """«Граф О. М., Иванов И. И.» begins with a surname, not with a rank."""
    name = ahead[: ahead.index("")] if "" in ahead[1:] and ahead[0] else ahead
    return not part.words and any(name) and all(len(word) <= 1 for word in name)


def _initials(word: str, dot: str, part: _Part, language: str) -> str:
    """The initials that a token stands for: М, Дж., Ж-Ж, or the МА of «Шолохов МА»."""
    if len(word) == 1 or (len(word) == 3 and word[1] == "-"):
        return word.replace("-", "").upper()[:2]
    if word.lower() == "дж" or (dot and _SHORT_NAME.fullmatch(word)):
        return word[0].upper()[0]
    if len(word) != 2 or word.lower() in PARTICLES:
        return ""
    if re.fullmatch("[бвгджзклмнпрстфхцчшщ]{2}", word.lower()):
        return word.upper()
    if len(part.tokens) == 1 and part.words and CYRILLIC.match(word) and word.lower() not in FUNCTION_WORDS:
        before = traits(part.tokens[0], language)
        if before.surname_like and not before.given and not traits(word, language).surname:
            return word.upper()
    return ""


def _people(parts: list[_Part], language: str) -> list[Person]:
    people: list[Person] = []
    runs = [run for part in parts for run in _split_at_initials(part, language)]
    place = 0
    while place < len(runs):
        part, following = runs[place], runs[place + 1] if place + 1 < len(runs) else None
        place += 1
        if following and _completes(part, following, len(runs) == 2, language):
            people.append(read_person(part.tokens, language, forenames=following.tokens))
            place += 1
        elif following and _shares_surname(part, following, language):
            people.append(read_person(following.words[-1:], language, forenames=part.tokens))
        elif any(token[-1] != "." for token in part.tokens):
            people.append(read_person(part.tokens, language, rank=part.rank))
    return people


def _split_at_initials(part: _Part, language: str) -> list[_Part]:
    """Parts people whom only their initials separate: «Ильф И. Петров Е.»."""
    initial = [token[-1] == "." for token in part.tokens]
    leading = initial[0]
    starts = [place for place in range(1, len(initial)) if initial[place] == leading != initial[place - 1]]
    if len(starts) == 1 and not leading and not initial[-1] and not traits(part.tokens[0], language).surname_like:
        return [part]  # a middle initial
    if not starts:
        return [part]
    runs = [
        _Part(after="and").add(part.tokens[a:b]) for a, b in zip([0, *starts], [*starts, len(initial)], strict=True)
    ]
    if len(runs) > 1 and not runs[-1].words:
        trailing = runs.pop()
        runs[-1].add(trailing.tokens)
    runs[0].after, runs[0].rank = part.after, part.rank
    return runs


def _completes(part: _Part, following: _Part, only_pair: bool, language: str) -> bool:
    """Whether what follows a comma is the forenames of the surname before it."""
    if following.after != "," or following.opens_with_a_rank or any(token[-1] == "." for token in part.tokens):
        return False
    words = [traits(word, language) for word in following.words]
    if all(found.forename or (place and found.patronymic) for place, found in enumerate(words)):
        return True
    if following.tokens[0][-1] == "." or following.tokens[-1][-1] == "." or len(part.words) > 1:
        return only_pair and len(part.words) == 1 and words[0].forename
    return only_pair and (words[0].forename or not words[0].surname_like)


def _shares_surname(part: _Part, following: _Part, language: str) -> bool:
    """«Аркадий и Борис Стругацкие», «А. и Б. Стругацкие»."""
    if following.after != "and" or len(following.tokens) < 2 or following.tokens[-1][-1] == "." or not following.words:
        return False
    return all(traits(word, language).forename and not traits(word, language).surname for word in part.words)
