"""Finds the classes, the sign and the catalogue card on an imprint page."""

import re
from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from authorsign.filing import CONTRIBUTOR, EDITOR, is_people
from authorsign.reading.record import IMPRINT, SLASH
from authorsign.reading.shapes import SIGN, plain_sign
from authorsign.shelf import is_class
from authorsign.text import CYRILLIC, LETTER, clean

_CLASS = re.compile(rf"(?:^| )(ББК|БКК|УДК)\b[ :.]*(.{{1,60}}?)(?= (?:ББК|БКК|УДК)|(?<=[0-9)]) (?!Я7){SIGN}|$)")
_NOISE = re.compile(r"©|\(c\)|copyright|isbn|\w{0,2}$|для .{,40}(?:возраста|віку)\.?$", re.I)
_COLOPHON = re.compile(
    r"\b(?:Тираж|Наклад|Формат|Цена|Редактор|Корр?ектор|Печатни коли|Сдано в набор|П[оі]дписано|Дадена за набор)\b"
)
_DASHED_SIGN = re.compile(r"(?<=^\w) ?[–—-] ?(?=[0-9]{2}\b)")
_SPACED_OUT = re.compile(rf"\b(?<!\b{LETTER} )(?:{LETTER} ){{4,}}[а-яіїє]\b")
_ROLE = re.compile(rf"авторы:|вступительн|фото |рецензент|редактор|редакци|оформлени|{EDITOR}|{CONTRIBUTOR}", re.I)
_HEADING = re.compile(rf"[А-ЯЁІЇЄҐ][\w'-]+(?:,? {LETTER}{{1,2}}\.|, [А-ЯЁІЇЄҐ]\w+(?: [А-ЯЁІЇЄҐ]\w+)?\.)")
_MOST_LINES = 14
_MOST_CHARACTERS = 700


class Page(NamedTuple):
    classes: dict[str, str]
    """By their scheme: ББК, УДК, or none for a class that stands alone on its line."""
    sign: str
    card: str

    def class_under(self, scheme: str) -> str:
        return self.classes.get(scheme) or self.classes.get("", "")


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


def read_page(text: str, language: str) -> Page:
    text = paragraphs_of(text)
    lines = [_SPACED_OUT.sub(lambda word: word[0].replace(" ", ""), line) for line in text.split("\n")]
    found = [one for line in lines for one in _CLASS.findall(line)]
    classes = {scheme.replace("БКК", "ББК"): index for scheme, index in reversed(found)}
    lines = [_DASHED_SIGN.sub("-", _CLASS.sub("", line).strip()) for line in lines]
    filled = [line for line in lines if line]
    alone = [line for line in filled[:2] + filled[-1:] if is_class(line) and not re.fullmatch(SIGN, line)]
    classes |= {"": alone[0]} if alone and not classes else {}
    lines = ["" if line in alone else line for line in lines]
    opening = Counter(plain_sign(one[0]) for line in lines if (one := re.match(SIGN, line)))
    sign = opening.most_common(1)[0][0] if opening else ""
    paragraphs: list[list[str]] = [[]]
    spaced = "\n\n" in text
    for before, typed in pairwise(["", *lines]):
        line = re.sub(SIGN, lambda one: "" if plain_sign(one[0]) == sign else one[0], typed).strip()
        # With no blank lines, the card opens at its sign or after a credit.
        credited = _ROLE.match(before) and " " in before and not before.endswith((":", ","))
        opens = not spaced and (line != typed or credited) and line[:1].isupper()
        paragraphs += [[]] if opens or _NOISE.match(line) else []
        paragraphs[-1] += [] if _NOISE.match(line) else [line]
    return Page(classes, sign, _card(paragraphs, language)[:_MOST_CHARACTERS])


def _card(paragraphs: list[list[str]], language: str) -> str:
    """The card reaches back from its slash or its imprint to its heading, or else to the start of its paragraph."""
    lines = [line for paragraph in paragraphs for line in paragraph]
    opens = [not place and not line[0].islower() for paragraph in paragraphs for place, line in enumerate(paragraph)]
    ends = [end for end in range(len(lines)) if IMPRINT.search(" ".join(lines[max(end - 2, 0) : end + 1]))]
    slashes = [end for end, line in enumerate(lines) if SLASH.search(f" {line}")]
    if not (ends or slashes):
        return _title_page(lines, language)
    end = (ends or slashes)[0]
    start = area = min([end, *(place for place in slashes if end - 5 < place < end)])
    while start > max(area - _MOST_LINES, 0) and not opens[start]:
        if start < area and _HEADING.match(lines[start]) and not lines[start - 1].endswith(","):
            break
        start -= 1
    credited = start > 1 and _ROLE.search(lines[start - 2]) and not opens[start - 1]
    above = lines[start - 1] if start > 0 and not credited else ""
    if _HEADING.match(f"{above}.") and not _ROLE.search(above) and is_people(above, language):
        start -= 1
    card = lines[start : end + 1]
    if len(card) > 1 and is_people(card[0], language) and not card[0].endswith((".", ",")):
        card[0] += "."
    return re.sub(r"(?<=[а-яіїє])-\n(?=[а-яіїє])", "", "\n".join(card)).replace("\n", " ")


def _title_page(lines: list[str], language: str) -> str:
    """A page with no card names its author on one of the first lines, and the title on the next."""
    lines = [line for line in lines if CYRILLIC.search(line) and not _ROLE.search(line)]
    start = next((place for place, line in enumerate(lines[:4]) if is_people(line, language)), 0)
    return "; ".join(lines[start : start + 2])
