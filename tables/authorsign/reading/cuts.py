"""Lists the ways to cut a text into an author and a title, each with the clues for it."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from string import ascii_letters
from typing import NamedTuple

from authorsign.filing import (
    CONTRIBUTOR,
    EDITOR,
    PARTICLES,
    TOKEN,
    Clue,
    authors,
    cases_of,
    in_nominative,
    is_body,
    is_rank,
    statements,
    title_clues,
    word_of,
    writing_of,
)
from authorsign.reading.shapes import REQUEST
from authorsign.text import loose, phrases, traits, word_list

_TRADE = phrases("trade-words")
_YEAR = r"(?:1[89]|20)[0-9]{2}(?: ?(?:года?|г|р)\b)?"
_SYMBOL = r"[^\W\d_](?: ?\+\+| ?#(?! ?[0-9])|\+)(?!\w)"
# A note in brackets belongs to the word before it, unless it ends a title and may be the author.
_WORDS = re.compile(
    rf"(?<=.)\((?:[^()]*\)(?=.*\w)|[^()]*[0-9][^()]*\)|(?<=\b\w\. \()\w+\))|({_SYMBOL}|{TOKEN.pattern})"
)
_KIND = re.compile(rf"{phrases('kinds')}\b", re.I)
_ASIDE = re.compile(
    rf"\b(?:[0-9][0-9-]*(?: ?(?:года?|г|р)\b)?|{_TRADE}\b|(?:{CONTRIBUTOR}|{EDITOR}) \w.*)"
    rf"|(?<=[,;:] ){_KIND.pattern}(?=[,;.]|$)",
    re.I,
)
_SHED = re.compile(rf"(?: ?[,;(] ?(?:{_YEAR}|{_TRADE})(?: {_YEAR})?\.?\)?){{1,4}}$", re.I)
_OPENING = re.compile(
    rf"({REQUEST}|{_TRADE}|[0-9]{{1,3}}(?= (?-i:[А-ЯІЇЄ])))(?: (у|для|на|за|по|к|до|в))?\b[ ,.!?:—–-]+", re.I
)
_AND = word_list("and-words")
_LINKS = word_list("link-words")
_GAPS = {";": ";", "open": '[«„]|["“]$', "close": '[»”“"]', "-": "[-—–/]", ":": ":", ",": ",", "(": r"\(", ".": "[.!?]"}
_GAP_PATTERNS = [(name, re.compile(pattern)) for name, pattern in _GAPS.items()]
_CLOSING = re.compile(r'[.!?…»"”“)\]+#%°]*(?: ?\([^()]*\))?')
_QUOTED = re.compile(r'^[«"„“]([^«»"„“”]+)[»"“”]')
# A name that something is called after is no author, and a Roman numeral is no initial.
_NOT_A_NAME = re.compile(r"(?i:(?:[иі]м\.|имени|імені|памяти|пам'яті) |[ivxl]{2,} )|[IVX] [а-яі]")
_MOST_TOKENS = 24


class Cut(NamedTuple):
    author: str
    title: str
    clues: list[Clue]
    """All but those that need its author to be read as a heading, which is the costly part."""
    writing: str


def cuts(text: str, language: str, before_class: str = "") -> Iterator[Cut]:
    """The cuts of a text as it is, and of what follows the words of a request that may open it.

    `before_class` is the mark that parted the text from its class: people part all fields alike.
    """
    writing = writing_of(TOKEN.findall(text))
    yield from _Text(text, language, writing, before_class).cuts()
    openings: list[re.Match[str]] = []
    while len(openings) < 8 and (found := _OPENING.match(text, openings[-1].end() if openings else 0)):
        openings.append(found)
    for count, last in list(enumerate(openings, 1))[-2:]:
        said = "number" if last[1].isdigit() else last[1].lower()
        features = [
            "any",
            f"phrases {min(count, 3)}",
            said,
            f"{writing} {cases_of(text[last.end() :][:1])}",
            f"ends {last[0].strip()[-1].isalnum()} {bool(last[2])}",
        ]
        if TOKEN.search(rest := text[last.end() :].rstrip("?")):
            for cut in _Text(rest, language, writing, before_class, requested=True).cuts():
                opens = f"{'number' if said == 'number' else 'request'} before {cut.clues[0][1][0]}"
                yield cut._replace(clues=[*cut.clues, ("request", [*features, opens])])


class _Text:
    """The words of a text and the gaps between them. Numbering, a year or a publisher at its end is set aside."""

    def __init__(self, text: str, language: str, writing: str, before_class: str, requested: bool = False) -> None:
        self.text, self.language, self.writing = text, language, writing
        self.before_class, self.requested = before_class, requested
        self.found = [word for word in _WORDS.finditer(text) if word[1]] or list(TOKEN.finditer(text))
        self.words = [word[0] for word in self.found]
        asides = [(one.start, one.end) for one in statements(text)]
        ends = {end + 1 for _, end in asides}
        gaps = ["number" if other.start() in ends else _gap(one, other) for one, other in pairwise(self.found)]
        self.gaps = ["edge", *gaps, "edge"]
        asides += [one.span() for one in _ASIDE.finditer(text)]
        aside = {place for start, end in asides for place in range(start, end)}
        self.count = next((n for n in range(len(self.words), 0, -1) if self.found[n - 1].start() not in aside), 1)

    def cuts(self) -> Iterator[Cut]:
        spans = list(filter(self._may_be_author, self._spans()))
        # A body in a field of its own is the author, or else the title; it does not run on into the next field.
        if not any(not start and self.gaps[end] == ";" and self._is_body(0, end) for start, end in spans):
            yield self._cut(0, 0)
        for start, end in spans:
            yield (cut := self._cut(start, end))
            # «знак для Грина», «Сказки Грина»; but «Жизнь Грина» is a title.
            owned = _KIND.fullmatch(cut.title) or self.gaps[start] == "close" or loose(cut.title) in authors().titles
            if (owned if start else self.requested) and end - start < 4 and self.language != "bg":
                plain = in_nominative(cut.author, self.language)
                yield from [self._cut(start, end, plain)] if plain != cut.author else []

    def _spans(self) -> list[tuple[int, int]]:
        """Those at the start, those at the end, and those between marks. Semicolons part whole fields."""
        last, gaps = self.count, self.gaps
        places = [place for place in range(1, last) if gaps[place] == ";"] or list(range(1, last))
        marks = [place for place in places if gaps[place] not in (" ", "initial")]
        opening = [(0, end) for end in (*places, last) if end <= _MOST_TOKENS or end == places[0]]
        return [*opening, *((start, last) for start in places if last - start <= _MOST_TOKENS), *pairwise(marks[:5])]

    def _may_be_author(self, span: tuple[int, int]) -> bool:
        """Rules out only what no weights could save, so that few cuts are scored."""
        start, end = span
        words, inner = self.words[start:end], set(self.gaps[start + 1 : end])
        edges = {self.gaps[start], "edge" if end == self.count else self.gaps[end]}
        if any(self._is_a_symbol(place) for place in range(start, end)):
            return False
        if not start and edges == {";", "edge"} and ";" not in inner:
            return True
        if any(_NOT_A_NAME.match(self.text, word.start()) for word in self.found[max(start - 1, 0) : start + 1]):
            return False
        if inner & {"open", "close", ":"} or words[0].isdigit() or max(map(len, words)) == 1:
            return False
        if self.gaps[start] == "initial" and len(words[0]) == 1:
            return False
        if self._joins_two_names(end - 1) or self._leaves_an_author_out(start, end):
            return False
        if self._leaves_an_author_out(start, end - 1):
            return True
        if ";" in inner and not any(len(word) == 1 for word in words[-2:]):
            return False
        ordinary = [word for word in words if is_ordinary(word, self.language)]
        # Where a text has capitals, so do its names.
        small = self.writing == "mixed" and any(word.islower() for word in ordinary)
        if (small and " " in edges) or len(ordinary) > (1 if (" " in edges or start) and len(words) > 2 else 2):
            return " " not in edges and not start and self._is_body(start, end)
        if sum(len(word) > 2 for word in words) > (12 if inner - {" "} or _AND.intersection(words) else 4):
            return False
        # A body stands first: «История СССР» has no author.
        return not (start and self.gaps[start] != ";" and self._is_body(start, end))

    def _is_a_symbol(self, place: int) -> bool:
        """The letter of «C++» is no initial, and neither is a Latin one that fills a field."""
        word = self.words[place]
        if len(word) > 1 or word not in ascii_letters:
            return word.endswith(("+", "#"))
        is_dotted = self.text.startswith(".", self.found[place].end())
        return {*self.gaps[place : place + 2]} - {"edge"} == {";"} and not is_dotted

    def _joins_two_names(self, place: int) -> bool:
        """In «Ловеч и Ловчанско» and «маркс к. и энгельс ф.» the «и» is no initial."""
        word, following = self.words[place], self.words[place + 1 : place + 3]
        if word.lower() not in _AND or not following or self.gaps[place + 1] != " ":
            return False
        if self.writing == "mixed" and word.islower() and following[0][0].isupper():
            return True
        return self.gaps[place] == "initial" and len(following[0]) > 2 and len(following[-1]) == 1

    def _leaves_an_author_out(self, start: int, end: int) -> bool:
        """«Мерзляк, Полонський, Якір Алгебра»: a list of surnames ends before a capital, not at its last comma."""
        following = self.words[end : end + 2]
        is_a_list = end - start > 1 and len(following) == 2 and set(self.gaps[start + 1 : end + 1]) == {","}
        if (
            not is_a_list
            or self.writing != "mixed"
            or self.gaps[end + 1] != " "
            or not all(map(str.istitle, following))
        ):
            return False
        if min(map(len, self.words[start:end])) < 2:
            return False
        name, first = (traits(word, self.language) for word in following)
        may_agree = name.common and following[0].endswith(("ой", "ый", "ий", "ая", "ое"))
        is_a_noun = name.part_of_speech in ("", "noun") and not (name.forename or may_agree)
        return is_a_noun and first.common and bool(first.form) and not (first.surname or first.forename or first.place)

    def _is_body(self, start: int, end: int) -> bool:
        return is_body(self._span(start, end), self.language)

    def _span(self, start: int, end: int) -> str:
        """The text of some words, with the quotation marks, brackets and dots that belong to them."""
        if start >= end:
            return ""
        before = self.text[self.found[start - 1].end() if start else 0 : self.found[start].start()]
        opening = before.rfind(";") + 1 or len(before.rstrip('«"„“(№ ') if start else "")
        closing = _CLOSING.match(self.text, self.found[end - 1].end())
        stop = closing.end() if closing and end < len(self.words) else len(self.text)
        return self.text[self.found[start].start() - len(before) + opening : stop].strip(" ,;:")

    def _cut(self, start: int, end: int, nominative: str = "") -> Cut:
        link = self.words[start - 1].lower() if start > 1 and self.words[start - 1].lower() in _LINKS else ""
        left = start - bool(link)
        words = self.words[:left] + self.words[end : self.count]
        place = "none" if not end else "alone" if not words else "end" if end == self.count else "middle"
        place = "start" if place == "middle" and not start else place
        gap = link or self.gaps[start if start else end]
        features = [place, f"{place} {gap}", f"{place} {self.writing}", f"{self.language} {place}"]
        features += [f"{place} {gap} title has {one}" for one in {*self.gaps[1:left], *self.gaps[end + 1 : self.count]}]
        features += [f"{place} {gap} class {self.before_class}"] if self.before_class else []
        for aside in self.words[self.count : self.count + 1]:
            kind = f"kind {cases_of([aside])}" if _KIND.match(self.text, self.found[self.count].start()) else "numbers"
            features += [f"{place} before {kind}", f"{place} before {self.gaps[self.count]} {kind}"]
        clues: list[Clue] = [("cut", features), *(title_clues(words, self.language, self.writing) if words else ())]
        author, names = "", []
        if end:
            author = nominative or self._span(start, end)
            author = author[1:].rstrip(")") if author[0] == "(" else author
            author = author.rstrip(".?!") if len(self.words[end - 1]) > 3 else author
            names = loose(author).split()
            features += [f"{place} {gap} has {one}" for one in set(self.gaps[start + 1 : end])]
            features += [f"declined {place} {gap}", f"declined {self.requested}"] if nominative else []
            if (name := " ".join(names)) not in authors().people:
                features += ["author is a title"] if name in authors().titles else []
                features += ["author opens a title"] if " ".join(names[:2]) in authors().openings else []
            features += [f"body {place} {gap}"] if is_body(author, self.language) else []
        if end and words:
            pair = self.words[start - 1 : start + 1] if start else self.words[end - 1 : end + 1]
            features.append(f"{place} {gap == ' '} " + "|".join(word_of(word, self.language).kind for word in pair))
        features += [f"{place} {gap} kind"] if len(words) < 4 and _KIND.fullmatch(" ".join(words)) else []
        if gap == ";" and place == "end" and is_body(" ".join(words), self.language):
            features.append("after a body")
        key = loose(" ".join(words))
        writers = authors().titles.get(key, ())
        own = any(name in writers for name in names or [""])
        if own or (writers and key not in authors().people):
            features.append(f"listed title {place} {own} {' ' in key}")
        elif " " in key and key not in authors().people and " ".join(key.split()[:2]) in authors().openings:
            features.append("listed opening")
        return Cut(author, self._title(left, end, gap), clues, self.writing)

    def _title(self, left: int, end: int, gap: str) -> str:
        pieces = [self._span(0, left).rstrip("."), self._span(end, len(self.words))]
        title = ". ".join(filter(None, pieces))
        title = _QUOTED.sub(r"\1", title) if end and gap != ";" else title
        return title if "№" in title else _SHED.sub("", title) or title


@lru_cache(maxsize=1024)
def is_ordinary(text: str, language: str) -> bool:
    word = word_of(text, language)
    if word.kind == "letter" or text.lower() in PARTICLES or is_rank(text.lower(), language):
        return False
    return word.kind == "number" or (word.traits.common and not (word.traits.name_like or "listed" in word.features))


def _gap(one: re.Match[str], other: re.Match[str]) -> str:
    between = one.string[one.end() : other.start()]
    if between == " ":
        return " "
    between = re.sub(r"\([^()]*\)", "", between)
    name = next((name for name, pattern in _GAP_PATTERNS if pattern.search(between)), " ")
    return "initial" if name == "." and len(one[0]) < 3 else name
