"""Reads an imprint page that was pasted as text: its class, its sign and its catalogue card."""

import re
from collections import Counter
from typing import NamedTuple

from authorsign.reading.card import HEADED, PLAINLY_A_CARD, cards_in
from authorsign.reading.record import IMPRINT
from authorsign.reading.rows import Row
from authorsign.reading.shapes import SIGN, plain_sign
from authorsign.reading.title_page import titles_in
from authorsign.shelf import is_class
from authorsign.text import LETTER, clean, language_of

_CLASS = re.compile(rf"(?:^| )(ББК|БКК|УДК)\b[ :.]*(.{{1,60}}?)(?= (?:ББК|БКК|УДК)|(?<=[0-9)]) (?!Я7){SIGN}|$)")
_NOISE = re.compile(r"copyright|isbn|\w{0,2}$", re.I)
_COLOPHON = re.compile(
    r"\b(?:Тираж|Наклад|Формат|Цена|Редактор|Корр?ектор|Печатни коли|Сдано в набор|П[оі]дписано|Дадена за набор)\b"
)
_DASHED_SIGN = re.compile(r"(?<=^\w) ?[–—-] ?(?=[0-9]{2}\b)")
_SPACED_OUT = re.compile(rf"\b(?<!\b{LETTER} )(?:{LETTER} ){{4,}}[а-яіїє]\b")
_MOST_CHARACTERS = 700
_MOST_ON_A_TITLE_PAGE = 40
"""Rows. Each name is paired with each title, which would take minutes on a long text."""


class Page(NamedTuple):
    class_index: str
    sign: str
    card: str
    """Its book, as one line that might have been typed."""


def is_page(message: str) -> bool:
    """Whether a text of many lines is one imprint page or catalogue card."""
    lines = clean(message).split("\n")
    imprints = len(IMPRINT.findall(" ".join(lines)))
    labels = {line[:3] for line in lines if _CLASS.match(line) or line.startswith(("©", "ISBN"))}
    labels |= {word.lower() for line in lines if ";" not in line for word in _COLOPHON.findall(line)}
    if not labels and any(re.search(r"; ?[0-9][^ ;]*$", line) for line in lines):
        return False
    return imprints == 1 or len(labels) > 1 or bool(imprints and labels & {"ББК", "УДК"})


def paragraphs_of(page: str) -> str:
    """A page cleaned as any message is, but with its blank lines, which show where its card begins."""
    return "\n".join(map(clean, page.splitlines())).strip()


def scheme_of(language: str) -> str:
    """Russian libraries shelve by BBK, and the others by UDC."""
    return "ББК" if language == "ru" else "УДК"


def take_classes(line: str) -> tuple[str, dict[str, str]]:
    """The line without its labelled classes, and those by their scheme."""
    classes = {scheme.replace("БКК", "ББК"): index for scheme, index in _CLASS.findall(line)}
    return _CLASS.sub("", line).strip(), classes


def read_page(text: str, language: str) -> Page:
    """`language` is the edition's."""
    lines, classes = [], dict[str, str]()
    for line in paragraphs_of(text).split("\n"):
        rest, labelled = take_classes(_SPACED_OUT.sub(lambda word: word[0].replace(" ", ""), line))
        lines.append(_DASHED_SIGN.sub("-", rest))
        classes = labelled | classes
    filled = [line for line in lines if line]
    alone = [line for line in filled[:2] + filled[-1:] if is_class(line) and not re.fullmatch(SIGN, line)]
    class_index = alone[0] if alone and not classes else classes.get(scheme_of(language), "")
    opening = Counter(plain_sign(one[0]) for line in lines if (one := re.match(SIGN, line)))
    sign = opening.most_common(1)[0][0] if opening else ""
    rows = _rows(["" if line in alone else line for line in lines], sign)
    return Page(class_index, sign, _as_typed(rows, language_of(text, language))[:_MOST_CHARACTERS])


def _as_typed(rows: list[Row], language: str) -> str:
    """Where no heading or name settles who the author is, the reader is given the words around the title too."""
    # A page may go on to cite other books, so the first plain card is its own.
    card = max(cards_in(rows, language), key=lambda one: one.weight >= PLAINLY_A_CARD, default=None)
    best = card or max(titles_in(rows[:_MOST_ON_A_TITLE_PAGE], language), key=lambda one: one.weight, default=None)
    if card and card.weight < HEADED:
        return card.card
    if best and best.book.author:
        return f"{best.book.author}; {best.book.title}"
    start = rows.index(best.rows[0]) if best else 0
    return "; ".join(row.text for row in rows[start : start + 2])


def _rows(lines: list[str], sign: str) -> list[Row]:
    """Copying may put the sign of the margin anywhere in a line, or on a line of its own above it."""
    bare = [re.sub(SIGN, lambda one: "" if plain_sign(one[0]) == sign else one[0], line).strip() for line in lines]
    return [
        Row(number, text[:_MOST_CHARACTERS], is_apart=bool(_NOISE.match(above)), is_signed=text != line)
        for number, (above, text, line) in enumerate(zip(["", *bare], bare, lines, strict=False))
        if not _NOISE.match(text)
    ]
