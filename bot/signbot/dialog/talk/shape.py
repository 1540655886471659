"""Tells a book from a sentence, and finds the book in a sentence that has one: «ну давайте первую. Гоголь Нос»."""

import re
from functools import lru_cache
from typing import NamedTuple

from authorsign.filing import (
    CONTRIBUTOR,
    EDITOR,
    NO_AUTHOR,
    PARTICLES,
    is_listed_surname,
    is_listed_title,
    is_title_of,
    numbering_in,
    statements,
)
from authorsign.reading import read_class
from authorsign.shelf import is_sign
from authorsign.text import traits
from signbot.dialog.talk.examples import is_heard_in_talk, talkiness
from signbot.dialog.talk.words import ORDERS, SOCIAL, TOKEN, Meaning, Said, hear, meanings_of

# Sums of `talkiness`: enough for a remark beside a book, for a sentence, and for one that ends in a bare class.
REMARK, SENTENCE, _IN_SPITE_OF_A_CLASS = 2.5, 3.5, 11
PLAINLY_TALK = 7
"""Above this a title is so rare that a button to sign it would only puzzle her."""
_A_LEAD, _A_TAIL = 1.0, 7
_IT_IS = ("это", "це", "това")
_CREDIT = re.compile(f"{EDITOR}|{CONTRIBUTOR}|{NO_AUTHOR}", re.I)
_MOSTLY = 0.75
_LONGEST = 400
_INTRODUCES_A_CLASS = frozenset({Meaning.INTO, Meaning.SECTION, Meaning.MOVE})
_PAUSE = re.compile(r"[,.:!?(—–]| - ")
_INITIALS = re.compile(r"(?<![\w.])(?![а-я]\. [А-Я])[^\W\d]\.(?! ?[0-9])|\w (?:дьо|фон|ван) [А-Я]")
_AFTER_AN_INDEX = re.compile(r"(?:[0-9]\.[0-9]+|[0-9]\)[-0-9]*|\b84), (?=[а-яіїє]{4})")
_STOCK = re.compile("учебни(?:ки|ков|ци|ците)|підручник(?:и|ів)|книги|книгите|книжки|книжок|книжек", re.I)
_RECORD = re.compile(r" / | : |\. ?[—–-] ")


class Shape(NamedTuple):
    book: str | None
    """The message less its remarks; None if it is only talk."""
    remarks: str = ""
    """What may be a request about a book that she has already."""
    weight: float = 0
    is_faint: bool = False
    """It has some words of talk, and neither a name nor a class. Under a section that is too little to store."""


class _Token(NamedTuple):
    text: str
    start: int
    end: int
    after_a_pause: bool
    after_a_stop: bool
    opens: bool
    """It opens the message or a later sentence, so its capital says nothing."""
    numbers: bool
    """It is of a grade's or a volume's number, which titles have as often as talk does."""

    @property
    def is_a_word(self) -> bool:
        """Numbers, classes and the names of their schemes are not."""
        return not any(map(str.isdigit, self.text)) and Meaning.INDEX not in meanings_of(self.text)

    @property
    def is_capital(self) -> bool:
        return self.text[0].isupper()


def _tokens(text: str) -> list[_Token]:
    """The prefix of «детская, Д 84» goes with its class."""
    tokens: list[_Token] = []
    numbering = list(statements(text))
    for found in TOKEN.finditer(text):
        end = tokens[-1].end if tokens else 0
        gap = text[end : found.start()]
        opens = not found.start() or "!" in gap or "?" in gap
        numbers = any(one.start <= found.start() < one.end for one in numbering)
        token = _Token(
            found[0], found.start(), found.end(), bool(_PAUSE.search(gap)), "." in gap or ":" in gap, opens, numbers
        )
        may_be_prefixed = len(tokens) > 1 and tokens[-1].text.isupper() and not tokens[-2].is_capital
        if may_be_prefixed and not token.is_a_word and " " in (read_class(text[tokens[-1].start : token.end]) or ""):
            prefix = tokens.pop()
            token = prefix._replace(text=text[prefix.start : token.end], end=token.end)
        tokens.append(token)
    return tokens


def _weight(tokens: list[_Token]) -> float:
    """A capital in the middle of a message is a name's or a title's."""
    words = [one for one in _words(tokens) if not one.numbers and (one.opens or not one.text.istitle())]
    return sum(talkiness(one.text) for one in words)


def _words(tokens: list[_Token]) -> list[_Token]:
    return [token for token in tokens if token.is_a_word]


def _text(tokens: list[_Token]) -> str:
    return " ".join(token.text for token in tokens)


@lru_cache(maxsize=8)
def shape_of(message: str) -> Shape:
    said = hear(message)
    text = said.text
    if ";" in text or "\n" in text or len(text) > _LONGEST or _RECORD.search(text):
        return Shape(message)
    tokens = _tokens(text)
    if sum(max(_weight([token]), 0) for token in tokens) < _A_LEAD and not _may_have_remarks(said):
        return Shape(message)
    start = _after_the_lead(tokens)
    stop = min(start + _before_the_tail(tokens[start:]), _after_the_index(text, tokens))
    core, around = tokens[start:stop], tokens[:start] + tokens[stop:]
    weight = _weight(tokens) + said.is_a_question
    has_initials = bool(_INITIALS.search(text)) and not said.insists(*ORDERS, Meaning.AUTHOR)
    is_sure = _is_plainly_a_book(core) or has_initials
    is_only_talk = bool(around) and not hear(_text(core)).runs
    if not is_sure and (is_only_talk or _is_a_sentence(core, said.is_a_question)):
        return Shape(None, message, weight)
    if not around:
        words = _words(tokens)
        is_bare = len(words) == len(tokens) and not (_name_length(words) or _closing_name(words))
        has_talk = weight >= _A_LEAD or (weight > -1 and text[:1].islower() and bool(meanings_of(tokens[0].text)))
        return Shape(message, "" if is_sure else message, weight, is_bare and has_talk and not is_sure)
    # A class or a count among the remarks is still the book's.
    kept = [
        token.text for token in around if not token.text.isalpha() and not token.is_a_word and read_class(token.text)
    ]
    book = text[core[0].start : tokens[stop].start if stop < len(tokens) else None].rstrip(" ,:(—–-")
    book = ", ".join([book, *kept[-1:], *([f"{said.copies} экз."] if said.copies else [])])
    return Shape(book, _text(around), _weight(around))


def _may_have_remarks(said: Said) -> bool:
    """Even with no weighty word."""
    opens_as_talk = said.text[:1].islower() and bool(said.words and said.words[0].meanings)
    return (
        opens_as_talk
        or bool(_STOCK.search(said.text))
        or said.has(Meaning.KIND)
        or bool(said.copies)
        or bool(_AFTER_AN_INDEX.search(said.text))
    )


def _is_a_name(token: _Token) -> bool:
    found = traits(token.text, "ru")
    if not token.is_a_word or len(token.text) < 3 or meanings_of(token.text):
        return False
    if token.is_capital and token.start:
        return is_listed_surname(token.text) or found.forename or (found.surname_like and not found.common)
    is_known = is_listed_surname(token.text) or found.surname or (found.forename and token.is_capital)
    return is_known and talkiness(token.text) < 0.5 and (token.is_capital or not found.common)


def _name_length(tokens: list[_Token]) -> int:
    """How many of the first tokens are a person's name, with its initials. A forename brings its surname."""
    length = 0
    for token in tokens:
        is_an_initial = len(token.text) == 1 and token.is_capital and 0 < length < len(tokens) - 1
        follows_a_forename = length == 1 and traits(tokens[0].text, "ru").forename and token.is_capital
        is_a_surname = _is_a_name(token) and (
            not length or traits(token.text, "ru").forename or is_listed_surname(token.text)
        )
        if not (is_a_surname or follows_a_forename or (is_an_initial and tokens[length + 1].after_a_pause)):
            break
        length += 1
    return length


def _after_the_lead(tokens: list[_Token]) -> int:
    """Where the book begins. To cut a title would change its sign, so only what is plainly talk is passed over."""
    for place, token in enumerate(tokens):
        lead, rest = _words(tokens[:place]), _words(tokens[place:])
        if not lead or not token.is_a_word:
            continue
        said = hear(_text(lead))
        is_a_preamble = (
            not said.runs and len(rest) > 1 and said.insists(*SOCIAL - {Meaning.BYE}, Meaning.ADD, Meaning.MORE)
        )
        if is_a_preamble and token.after_a_pause and token.is_capital and _may_be_a_book(tokens[place:], said):
            return place
        if token.after_a_stop and token.is_capital and (_announces_books(lead) or _ends_in_an_order(lead)):
            return place
        ends_a_sentence = token.after_a_pause and token.is_capital and not all(one.is_a_word for one in tokens[place:])
        if (
            ends_a_sentence
            and len(lead) > 2
            and _text(lead).islower()
            and _weight(lead) > 0
            and _is_a_lead(lead, token)
        ):
            return place
        if length := _name_length(rest):
            # A forename that no list has is known by its capital.
            has_forename = (
                len(lead) > 1 and lead[-1].text.istitle() and len(lead[-1].text) > 1 and not token.after_a_pause
            )
            lead, start = (lead[:-1], tokens.index(lead[-1])) if has_forename else (lead, place)
            return start if _is_a_lead(lead, token) and _opens_a_book(lead, rest, length) else 0
    return 0


def _may_be_a_book(tokens: list[_Token], lead: Said) -> bool:
    """A greeting is more often followed by news than by a bare title."""
    words = _words(tokens)
    is_bare = len(words) == len(tokens) and not (_name_length(words) or _closing_name(words))
    return _weight(tokens) < (_A_LEAD if is_bare and lead.has(Meaning.GREETING) else SENTENCE)


def _announces_books(words: list[_Token]) -> bool:
    """«Из школы учебники отдали. Алгебра…». By its weight alone, «Я познаю мир. Животные» would be cut too."""
    others = [word.text for word in words if not _STOCK.fullmatch(word.text)]
    is_spoken = any(map(meanings_of, others))
    is_plain = not any(word.is_capital for word in words[1:]) and not is_listed_title(_text(words))
    has_a_verb = any(traits(word, "ru").part_of_speech == "verb" for word in others)
    is_talk = has_a_verb or (is_spoken and _weight(words) >= _A_LEAD) or (not others and len(words[0].text) > 7)
    return len(others) < len(words) and is_plain and is_talk


def _ends_in_an_order(words: list[_Token]) -> bool:
    """«Шукшина в списке нет, добавь: …»."""
    return len(words) > 1 and words[-1].after_a_pause and Meaning.ADD in meanings_of(words[-1].text)


def _is_a_lead(words: list[_Token], name: _Token) -> bool:
    last = words[-1]
    is_an_initial = len(last.text) == 1 and (last.is_capital or not name.is_capital)
    if is_an_initial or (last.text in PARTICLES and words[0].is_capital) or _CREDIT.search(_text(words)):
        return False
    if not hear(_text(words)).runs or (name.is_capital and _text(words).islower() and len(words) < 6):
        return True
    return _weight(words) >= _A_LEAD and _share_of_talk(words) >= 0.5


def _opens_a_book(lead: list[_Token], rest: list[_Token], length: int) -> bool:
    """Whether a name is an author's with a title after it. In «Мой Ленин Шагинян» it is the title's."""
    name, title = rest[:length], rest[length:]
    if any(_is_theirs(title[:end], name) for end in range(1, len(title) + 1)):
        return True
    is_a_title = bool(title) and title[0].is_capital and not _closing_name(title)
    return is_a_title and not is_listed_title(_text(lead + name))


def _is_theirs(title: list[_Token], name: list[_Token]) -> bool:
    return any(is_title_of(_text(title), word.text) for word in name)


def _closing_name(words: list[_Token]) -> int:
    """How many of the last words are a name with its initials."""
    initials = next((count for count, word in enumerate(reversed(words)) if len(word.text) > 1), len(words))
    before = words[: len(words) - initials]
    length = next((count for count in (2, 1) if _name_length(before[-count:]) == count), 0)
    has_initials = initials > 0 and words[-1].is_capital
    return initials + (length or 1) if length or has_initials else 0


def _before_the_tail(tokens: list[_Token]) -> int:
    """Where a remark after the title begins, such as «, это зарубежная»."""
    words = _words(tokens)
    length = _name_length(words)
    if is_listed_title(_text(words[length:])):
        return len(tokens)
    for place in range(length + 1, len(words)):
        title, tail = words[length:place], words[place:]
        said = hear(_text(tail))
        if (
            any(word.is_capital for word in tail)
            or said.has(Meaning.AUTHOR, Meaning.SECTION)
            or len(title[-1].text) < 2
        ):
            continue
        is_known = _is_theirs(title, words[:length])
        names_its_kind = said.has(Meaning.KIND) and not said.runs
        is_apart = is_known or tail[0].after_a_pause or tail[0].text in _IT_IS
        enough = REMARK if is_known else _A_TAIL
        is_a_remark = _weight(tail) >= enough and _share_of_talk(tail) >= _MOSTLY and _weight(title) < _A_LEAD
        is_a_remark = is_a_remark or (tail[0].after_a_pause and tail[0].text in _IT_IS)
        is_an_order = not meanings_of(tail[0].text).isdisjoint((Meaning.DELETE, Meaning.MOVE))
        is_an_order = (is_an_order or said.opens_with(Meaning.SEARCH)) and (
            length > 0 or _is_plainly_a_book(words[:place])
        )
        is_apart = is_apart or (names_its_kind and length > 0 and len(title) > 1 and tail[0].text not in ("и", "і"))
        is_apart = is_apart or (length > 0 and title[0].is_capital and talkiness(tail[0].text) > REMARK)
        if (is_apart and (names_its_kind or is_a_remark)) or is_an_order:
            return tokens.index(tail[0])
    return len(tokens)


def _after_the_index(text: str, tokens: list[_Token]) -> int:
    """Small words after a whole book and its class are a remark, unless they number it."""
    index = _AFTER_AN_INDEX.search(text)
    tail = text[index.end() :] if index else ""
    if not index or not tail.islower() or numbering_in(tail) or _CREDIT.search(tail):
        return len(tokens)
    stop = next(place for place, token in enumerate(tokens) if token.start >= index.end())
    return stop if _is_plainly_a_book(tokens[:stop]) or _INITIALS.search(text) else len(tokens)


def _share_of_talk(words: list[_Token]) -> float:
    return sum(is_heard_in_talk(word.text) for word in words) / max(len(words), 1)


def _is_plainly_a_book(tokens: list[_Token]) -> bool:
    """A listed title, or an author and then a second capital, where a sentence has but one."""
    words = _words(tokens)
    if not words:
        return False
    length = _name_length(words) or int(words[0].is_capital and not is_heard_in_talk(words[0].text))
    title = words[length:]
    if length and title and title[0].is_capital:
        return _weight(title) < _IN_SPITE_OF_A_CLASS or _share_of_talk(title[1:]) < _MOSTLY
    by_surname = [is_listed_title(_text(words[:-count])) for count in (1, 2) if _name_length(words[-count:]) == count]
    has_more = len(words) < len(tokens) or length > 0 or _weight(words) < SENTENCE
    return (is_listed_title(_text(title or words)) and (has_more or bool(hear(_text(words)).runs))) or any(by_surname)


def _is_a_sentence(tokens: list[_Token], is_a_question: bool) -> bool:
    words, weight = _words(tokens), _weight(tokens) + is_a_question
    ends_in_a_class = len(tokens) > 1 and not tokens[-1].is_a_word and bool(read_class(tokens[-1].text))
    is_introduced = ends_in_a_class and not meanings_of(tokens[-2].text).isdisjoint(_INTRODUCES_A_CLASS)
    if ends_in_a_class and is_sign(tokens[-1].text) and len(words) > 1 and not hear(_text(words)).runs:
        return True  # «пусть будет Ш786»
    gives_an_order = hear(_text(words)).opens_with(*ORDERS)
    if not words or (weight + (REMARK if is_introduced else 0) < SENTENCE and not gives_an_order):
        return False
    opening = _name_length(words)
    closing = _closing_name(words) if words[-1].is_capital and words[0].is_capital else 0
    rest = words[opening : len(words) - closing]
    if (opening or closing) and _share_of_talk(rest) < _MOSTLY and not gives_an_order:
        return False
    is_a_reply = hear(_text(words[:2])).has(Meaning.YES, Meaning.NO) and any(word.after_a_pause for word in words[:3])
    is_bare = ends_in_a_class and not (is_introduced or is_a_reply) and not is_sign(tokens[-1].text)
    if is_bare and words[-1].is_capital and words[0].is_capital and not gives_an_order:
        return False
    has_clauses = any(word.after_a_pause for word in words[1:]) and not (opening or closing)
    is_spoken = not tokens[0].is_capital and weight >= (SENTENCE + _A_LEAD if has_clauses else 2 * SENTENCE)
    return not is_bare or weight >= _IN_SPITE_OF_A_CLASS or is_spoken


def names_in(text: str) -> list[str]:
    """The runs of words with capitals in a sentence, and the listed surnames that were typed without one."""
    names: list[str] = []
    end = -2
    for token in _tokens(text):
        opens = token.opens or (token.after_a_pause and len(token.text) > 1 and bool(meanings_of(token.text)))
        is_proper = token.is_a_word and token.is_capital and not (opens and is_heard_in_talk(token.text))
        if is_proper or _is_a_name(token):
            between = text[end : token.start]
            goes_on = bool(names) and between.strip() in ("", ".")
            names.append(names.pop() + between + token.text if goes_on else token.text)
            end = token.end
    return [name for name in names if len(name) > 1]


def without_talk(text: str) -> str:
    """The names and the signs of «а на Гончарове наклеено Г56, верно?»."""
    if "\n" in text or ";" in text or shape_of(text).weight <= 0:
        return text

    def kept(word: str, opens: bool) -> bool:
        is_a_name = word.istitle() and not (opens and meanings_of(word))
        return is_a_name or any(map(str.isdigit, word)) or not (meanings_of(word) or talkiness(word) > 0.5)

    return TOKEN.sub(lambda word: word[0] if kept(word[0], not word.start()) else "", text).strip(" ,:?!.")
