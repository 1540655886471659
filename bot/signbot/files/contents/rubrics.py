"""The texts of a list that are no books: titles, headings, totals, signatures and ditto marks."""

import re

from authorsign.shelf import SCHEME, is_sign, shelf_mark
from authorsign.text import FUNCTION_WORDS, WORD, word_list
from signbot.files.contents.class_cells import grade_in, has_shape, is_likely, is_unmistakable
from signbot.files.contents.words import pattern_of

_DITTO_MARK = r'[-–—_ ]*(?://|\|\||\\\\|〃)[-–—_ ]*|[-–—_]+ ?["»«“”„\']{1,2} ?[-–—_]+'
DITTO = re.compile(
    rf'{_DITTO_MARK}|["«»„“”]$|{pattern_of("ditto")}(?=$|[.,:;]| [-–—(«"]| (?-i:[А-ЯІЇЄ0-9])| [тч]\.)', re.I
)
"""Matches at the start of a text."""
LAST_DITTO = re.compile(rf"(?: [-–—]|[,;.]) {pattern_of('ditto')}\.?$| (?:{_DITTO_MARK})$", re.I)
_TOTAL = re.compile(rf"{pattern_of('total')} ?(?:$|[:=(–—-]|[0-9]|{pattern_of('after total')})", re.I)
_SERVICE = re.compile(rf"{pattern_of('service')}(?: (?:книг|товар|заказ|замовлен)\w*)?", re.I)
_SUM = re.compile(r"[0-9:]|^\S+$|^\S+ (?:по|за|до|к) ")
_POST = re.compile(pattern_of("post"), re.I)
_ACT = re.compile(rf"[(«\"]?{pattern_of('act')}[.)»\"]?(?: ?[:_/(]|$| (?-i:[А-ЯІЇЄ])| {pattern_of('post')})", re.I)
_PARTY = re.compile(rf"{pattern_of('party')} ?:", re.I)
_LINE_TO_SIGN = re.compile(r"___|[.…]{6}|^/[^/]+/(?: /[^/]+/)*$")
_DATED = re.compile(
    rf"(?:дата:? ?|от |від )?(?:[«\"]?[0-9]{{1,2}}[»\"]? (?:{'|'.join(word_list('months'))}) |[0-9]{{2}}\.[0-9]{{2}}\.)"
    r"20[0-9]{2} ?(?:г|р|года|року|год)?\.?",
    re.I,
)
OPENS_NO_BOOK = re.compile(
    "|".join(
        [
            *map(pattern_of, ("total", "post", "act", "party", "ditto")),
            r'[^\w«"„]|.$',
            "автор|назва|заглав|наимен|наймен|title|author",
        ]
    ),
    re.I,
)
"""A row whose author and title begin otherwise needs no further look."""
_DOCUMENT = re.compile(pattern_of("document"), re.I)
_SECTION = re.compile(pattern_of("section"), re.I)
_RUBRIC = re.compile(pattern_of("rubric"), re.I)
_SUBJECT = re.compile(pattern_of("subject"), re.I)
_MARKED = re.compile(r"#{1,6} |[=*_~-]{2,}.*[=*_~-]{2,}$|.*:$|(?:раздел|розділ|тема) (?:[IVX]+|[0-9]{1,2})\b", re.I)
_LABEL = re.compile(r"^(?:(?:раздел|розділ|отдел|відділ|индекс|індекс|шифр|сигнатура|сигн|ббк|удк)\b[ :.№]*)*", re.I)
_INDEX_FIRST = re.compile(r"(?P<index>\S*[0-9)]\S*?)[.:]? (?:[-–—] )?[«\"(]?(?P<caption>[^\W\d_]\D*)")
_INDEX_LAST = re.compile(r"(?P<caption>\D+?)(?: \(| [-–—] |[.,:] | (?=ББК|УДК))(?:ББК|УДК)?[ :]*(?P<index>[0-9]\S*)")
_SOME_LITERATURE = re.compile(r"(?:[IVX]+\. )?[\w-]+(?:ая|н[ая]|ка) л[иі]тература\.?", re.I)
_ROMAN = re.compile("[IVXХІ]+")
# What the caption of each one-digit class begins with, in BBK or UDC. Any other such number merely counts the headings.
_MAIN_CLASSES = re.compile(
    r"0 (?:общ|загал)|1 (?:ф[иі]лософ|общенауч)|2 (?:естеств|природн|рел[иі]г)|3 (?:техн|общест|суспіл)"
    r"|4 с[еі]ль?с"
    r"|5 (?:здравоохр|медиц|матем|природн|естеств)|6 (?:общест|социал|прикл|прилож)"
    r"|7 (?:куль?тур|искусс|мистец|изкуств)"
    r"|8 (?:ф[иі]лол|язык|мов|език)|9 (?:[иі]стор|географ|литература универс)",
    re.I,
)


def is_total(text: str) -> bool:
    """Or an invoice's charge for a service. «Всего один день» is a title."""
    return bool(_SERVICE.fullmatch(text)) or bool(_TOTAL.match(text) and (_SUM.search(text) or text.count(" ") < 3))


def has_line_to_sign(text: str) -> bool:
    return bool(_LINE_TO_SIGN.search(text))


def is_signature(text: str) -> bool:
    """«Сдал …», «Поставщик: …» or a date."""
    return bool(_ACT.match(text) or _PARTY.match(text) or _DATED.fullmatch(text))


def opens_with_post(text: str) -> bool:
    """«Библиотекарь» may also be a title."""
    return bool(_POST.match(text))


def is_subject(title: str) -> bool:
    return bool(_SUBJECT.match(title))


def _bare(text: str) -> str:
    return text.strip("#*=_~-–— :.")


def _words(text: str) -> list[str]:
    words = WORD.findall(text)
    return [word for word in words if word.lower() not in FUNCTION_WORDS and not _ROMAN.fullmatch(word)]


def is_rubric(text: str) -> bool:
    """Whether it has only the words that headings are made of. A title such as «Сказки» has them too."""
    words = _words(text)
    return bool(words) and all(map(_RUBRIC.fullmatch, words))


def is_section(text: str) -> bool:
    """A rubric that hardly any book is called: «Художественная литература», «Книги для детей»."""
    if _SOME_LITERATURE.fullmatch(text):
        return True
    return is_rubric(text) and len(_words(text)) > 1 and any(map(_SECTION.fullmatch, _words(text)))


def is_marked_heading(text: str) -> bool:
    return bool(_MARKED.match(text)) or bool(heading_grade(text))


def is_list_title(text: str) -> bool:
    """«Список Шиндлера» is a book."""
    words = _words(text)
    opens = any(_DOCUMENT.match(text, word.start()) for word in list(WORD.finditer(text))[:3])
    return opens and (len(words) == 1 or "№" in text or any(map(_RUBRIC.fullmatch, words[1:])))


def heading_grade(text: str) -> str:
    return grade_in(_bare(text), named=True)


def lone_call_number(text: str) -> tuple[str, str] | None:
    """The class and the sign of a line that has nothing else. Either may be missing."""
    bare = _bare(text)
    rest = _LABEL.sub("", bare, count=1)
    if not rest or len(rest) > 70:
        return None
    if is_sign(rest):
        return "", rest
    class_index, sign = shelf_mark(rest)
    if sign:
        return (class_index, sign) if has_shape(class_index) and len(sign) < 16 else None
    is_named = SCHEME.search(bare) and has_shape(rest)
    return (rest, "") if is_named or (is_likely(rest) and any(map(str.isdigit, rest))) else None


def heading_class(text: str, is_heading: bool) -> str:
    """The class of «84 Художественная литература» and the like. `is_heading` if the row is known to be one."""
    bare = _bare(text)
    rest = _LABEL.sub("", bare, count=1)
    found = _INDEX_FIRST.fullmatch(rest) or _INDEX_LAST.fullmatch(rest)
    if not found or len(rest) > 160:
        return ""
    index, caption = found["index"], found["caption"]
    index = index[:-1] if index.count(")") > index.count("(") else index
    is_named = bool(SCHEME.search(bare))
    if not has_shape(index) or not (is_heading or is_rubric(caption) or rest != bare):
        return ""
    if is_named or is_unmistakable(index) or _MAIN_CLASSES.match(f"{index} {caption}"):
        return index
    return index if is_likely(index) and not caption[0].islower() else ""
