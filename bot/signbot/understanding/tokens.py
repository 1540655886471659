"""Cuts a line into tokens, and lists the features by which the tagger labels each."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from authorsign.filing import CONTRIBUTOR, EDITOR, authors, in_nominative, statements
from authorsign.reading import read_class
from authorsign.shelf import is_sign
from authorsign.text import loose, traits
from signbot.remarks import WORDS

# A class or a sign is one token, whatever marks it has inside.
_TOKEN = re.compile(
    r"(?:[^\W\d_]{1,2}|[^\W\d_]-)?[0-9](?:[\w+=]|-(?=\w)|[./,:](?=[0-9(])|\([^()\s]{1,20}\)|\"[-+./0-9…]{1,20}\")*"
    r"|[^\W\d_]+(?:['-][^\W\d_]+)*[+#]*|[₽₴€]"
)
_CREDIT = re.compile(rf"\b(?:{EDITOR}|{CONTRIBUTOR})", re.I)
_DATE_OR_RANGE = re.compile(r"(?P<date>[0-9]{1,2}\.[0-9]{2}\.(?:20)?[0-9]{2})|(?P<range>[0-9]{3,}-[0-9]{3,})")
_CUES = re.compile(
    rf"(?P<day>(?:\b[0-9]{{1,2}} )?{WORDS['months']})|(?P<source>{WORDS['source']})"
    rf"|(?P<publisher>{WORDS['publishers']})",
    re.I,
)
_MARKS = {
    ";": ";",
    "«": '[«„]| "$',
    "»": '[»”“"]',
    "(": r"\(",
    ")": r"\)",
    "?": r"\?",
    ":": ":",
    ",": ",",
    ".": "[.!…]",
}
_MARKS |= {"-": "[-—–/]", "№": "[№#]", "+": r"\+"}
_LONGEST_TITLE = _LONGEST_CLASS = 7
_REACH = 3
_INDEXES = ("index", "digits2", "digits3")


class Token(NamedTuple):
    text: str
    start: int
    end: int
    before: str
    """The weightiest mark between it and the token before; "_" for none."""
    after: str

    @property
    def word(self) -> str:
        """Spelt alike in the three languages, with no doubled letters. A number has only its shape."""
        return _word(self.text)


@lru_cache(maxsize=1024)
def _word(text: str) -> str:
    if any(map(str.isdigit, text)):
        return re.sub("[0-9]", "9", text.lower())[:6]
    return re.sub(r"(.)\1+", r"\1", loose(text).replace(" ", "-"))


def _mark(gap: str) -> str:
    return "_" if not gap.strip() else next((name for name, marks in _MARKS.items() if re.search(marks, gap)), "_")


@lru_cache(maxsize=8)
def tokenize(line: str) -> list[Token]:
    found = list(_TOKEN.finditer(line))
    starts, ends = [*(one.start() for one in found), len(line)], [0, *(one.end() for one in found)]
    marks = [_mark(line[end:start]) for end, start in zip(ends, starts, strict=True)]
    return [Token(one[0], one.start(), one.end(), marks[place], marks[place + 1]) for place, one in enumerate(found)]


@lru_cache(maxsize=1024)
def shape_of(text: str) -> str:
    if text.isdecimal():
        number = int(text[:5])
        return "year" if 1800 < number < 2100 else "small" if number < 20 else f"digits{min(len(text), 5)}"
    if found := _DATE_OR_RANGE.fullmatch(text):
        return str(found.lastgroup)
    if any(map(str.isdigit, text)):
        return "sign" if is_sign(text) else "index" if read_class(text) and text[-1] != "+" else "mixed"
    if len(text) == 1:
        return "X" if text.isupper() else "x"
    return "latin" if text.isascii() else "XX" if text.isupper() else "Xx" if text[0].isupper() else "xx"


@lru_cache(maxsize=1024)
def kind_of(text: str) -> str:
    """What the lists and the dictionary take a word for."""
    if len(text) < 2 or any(map(str.isdigit, text)):
        return "none"
    found, lists = traits(text, "ru"), authors()
    also = "+common" if found.common else ""
    if loose(text) in lists.names:
        return f"listed{also}"
    if found.forename or found.patronymic:
        return f"forename{also}"
    if not found.common and loose(in_nominative(text, "ru")) in lists.names:
        return "listed-declined"
    if found.surname_like or loose(text) in lists.surnames:
        return f"surname{also}"
    if found.declined_name or found.place:
        return f"{'place' if found.place else 'declined'}{also}"
    return f"{found.part_of_speech or 'other'}-{found.form}" if found.common else "unknown"


def _listed_titles(tokens: Sequence[Token]) -> Iterator[tuple[int, str]]:
    """Marks the tokens of each listed title, and the token after it. It counts for more where its author is named."""
    words = [loose(token.text) for token in tokens]
    stems = {word[:4] for word in words}
    for start in range(len(words)):
        for end in range(min(start + _LONGEST_TITLE, len(words)), start, -1):
            if writers := authors().titles.get(" ".join(words[start:end])):
                kind = "own" if any(writer[:4] in stems for writer in writers) else f"title{min(end - start, 2)}"
                yield from ((place, f"{kind} {'inside' if place > start else 'opens'}") for place in range(start, end))
                yield end, f"{kind} ended"
                break


def _long_classes(line: str, tokens: Sequence[Token]) -> Iterator[tuple[int, str]]:
    """Marks the tokens of each class that is typed with spaces, or dictated."""
    reached = 0
    for start, token in enumerate(tokens):
        if start < reached or not (shape_of(token.text) in ("X", "XX", *_INDEXES) or read_class(token.text)):
            continue
        for end in range(min(start + _LONGEST_CLASS, len(tokens)), start + 1, -1):
            if read_class(line[token.start : tokens[end - 1].end] + ")" * (tokens[end - 1].after == ")")):
                yield from ((place, f"class {'inside' if place > start else 'opens'}") for place in range(start, end))
                reached = end
                break


def _stretches(line: str, tokens: Sequence[Token]) -> Iterator[tuple[int, str]]:
    """Marks the tokens that lie in a numbering, a credit, quotation marks or brackets, or that a remark often has."""
    spans = [(f"among {one.lastgroup}", *one.span()) for one in _CUES.finditer(line)]
    spans += [("numbering", one.start, one.end) for one in statements(line)]
    spans += [("credit", *one.span()) for one in _CREDIT.finditer(line)]
    spans += [(f"within {one[0][0]}", *one.span()) for one in re.finditer(r'[«"„][^«»"„“]*[»"“”]|\([^()]*\)', line)]
    names = {place: name for name, start, end in spans for place in range(start, end)}
    return ((place, names[token.start]) for place, token in enumerate(tokens) if token.start in names)


@lru_cache(maxsize=8)
def _own_features(line: str) -> list[list[str]]:
    tokens = tokenize(line)
    case = "lower" if line[1:].islower() else "upper" if line.isupper() else "mixed"
    words, shapes = [token.word for token in tokens], [shape_of(token.text) for token in tokens]
    kinds = [kind_of(token.text) for token in tokens]
    indexes = sum(shape == "index" or token.text == "84" for shape, token in zip(shapes, tokens, strict=True))
    # «Фамилия Заглавие 84» has a look of its own, and seldom has anything else in the middle.
    ends_with_an_index = any(shape in _INDEXES for shape in shapes[-1:])
    has_other_numbers = any(map(str.isdigit, "".join(words[:-1])))
    outline = f"{' '.join(shapes[:2])} to {ends_with_an_index} {has_other_numbers}"
    rows = []
    numbers = fields = 0
    for place, token in enumerate(tokens):
        word, shape, kind = words[place], shapes[place], kinds[place]
        before = token.before if place else "^"
        after = token.after if place < len(tokens) - 1 else "$"
        fields += token.before == ";"
        row = [f"w {word}", f"s {word[:5]}", f"s {word[:3]}", f"e {word[-3:]}", f"opens {words[0][:4]}"]
        row += [f"{case} {shape} {before}", f"{shape} then {after}", f"{case} {shape} {kind}", f"{kind} after {before}"]
        row += [f"{shape} field {min(fields, 3)}", f"{shape} past numbers {min(numbers, 2)}"]
        row += [f"{shape} of {min(len(tokens), 6)} at {min(place, 3)}", f"{shape} in {outline}"]
        if token.text[0].isdigit():
            row += [f"{shape} begins {token.text[:2]}", f"{shape} {token.text == '84'} of indexes {min(indexes, 2)}"]
        for step in range(-_REACH, _REACH + 1):
            if 0 <= (near := place + step) < len(tokens) and step:
                row.append(f"{step} s {words[near][:4]}")
                row += [f"{step} {case} {shape} {shapes[near]}", f"{step} {kinds[near]}"]
        row += [f"pair {kinds[place - 1]} {before} {kind}"] if place else []
        numbers += shape in _INDEXES
        rows.append(row)
    for place, feature in (*_listed_titles(tokens), *_long_classes(line, tokens), *_stretches(line, tokens)):
        if place < len(rows):
            rows[place].append(feature)
    return rows


def features_of(line: str, hers: Sequence[str], intent: str) -> list[list[str]]:
    """`hers` says of each token which field of one of her books has it, if any. `intent` may be empty for unknown."""
    tokens, rows = tokenize(line), []
    fields = ["", *(hers or [""] * len(tokens)), ""]
    for place, (token, own) in enumerate(zip(tokens, _own_features(line), strict=True)):
        shape, (before, field, after) = shape_of(token.text), fields[place : place + 3]
        row = [f"for {intent}", f"for {intent} {shape} {token.before}", f"for {intent} {kind_of(token.text)}"]
        row += [f"for {intent} hers {field} {any(hers)} {shape}", f"hers {before}/{field}/{after}"]
        rows.append(own + row)
    return rows
