"""Class indexes: how they are recognised, written and ordered. A class is text, never a number."""

import re
from functools import lru_cache

from authorsign.model import ErrorCode, SignError
from authorsign.text import LATIN, TO_CYRILLIC, any_of, collate, phrases, word_list

MOST_CHARACTERS = 60
SCHEME = re.compile(r"\b(?:ббк|удк|bbk|udc)\b[ :.]*", re.I)
NO_CLASS = re.compile(rf"\(?\b(?:худ\.? ?л[иі]т\.? )?{phrases('no-class')}\b[.)]?", re.I)
_LETTER_CLASSES = word_list("letter-classes")
# A Bulgarian children's book has a Д before its letter, and the readers' age group after it.
_FOR_CHILDREN = re.compile(rf"д{any_of(_LETTER_CLASSES)}-[1-5]")
# Keyboards and word processors put these in place of the plain marks.
_PLAIN_MARKS = str.maketrans(dict.fromkeys("’‘`´′ʼ", "'") | dict.fromkeys("–—‐‑−", "-") | dict.fromkeys("“”„«»″", '"'))
# UDC puts a place in brackets and a time in quotation marks.
_BRACKETED = re.compile(r' ?(?:\([^()]*\)|"[-+.0-9][-+./0-9…]*") ?')
# The letters of a room or a collection, before a whole index. The Р of «Р 2» is no prefix but the class itself.
_PREFIX = re.compile(r"([^\W\d_]{1,3}) (?=[0-9]{2})")
# Both schemes name the person whom a book is about: 83.3(2)1-8Пушкин А.С., 821.161.2.09Шевченко.
_PERSON = re.compile(r"(?:(?<=[0-9)]-8)|(?<=[0-9]\.09))[А-ЯЁІЇЄҐ][а-яёіїєґ']{2,20}(?: (?:[А-ЯІЇЄ]\.){1,2})?")
_NUMBERED_WORD = re.compile(r"[0-9]+(?:ый|ой|ая|ое|го|лет)|[0-9]{1,2}(?:-[0-9]{1,2})?кл(?:ас+)?\.?")
_SHAPE = re.compile(
    r"""(?: [0-9]{1,3}(?![0-9]) | [а-я]{1,2}(?=[0-9¤]) )
        (?: [0-9] | \.\ ?(?=[0-9]) | ,(?=[0-9]) | ¤ | \ ?[+:=]\ ?(?=[0-9.¤]) | [-/'\]_]+(?=[0-9.¤])
          | (?<![а-я])[а-я]{1,5}+(?![а-я]) | \ [яв](?=[0-9]) | \ я\ (?=[0-9]) | \ р(?=[0-9]|$)
          | (?<=\.[0-9])\ [а-я]{1,5}+(?![а-я]) )*+ \.?""",
    re.X,
)


def is_class(text: str, letters: bool = True) -> bool:
    """Whether text is a class rather than a title. `letters` admits the classes that have no digit."""
    if not text or len(text) > MOST_CHARACTERS + 10:
        return False
    if scheme := SCHEME.match(text):
        return scheme.end() < len(text) and (text[scheme.end()].isdigit() or is_class(text[scheme.end() :]))
    text = _PERSON.sub("¤", text).lower().translate(TO_CYRILLIC).translate(_PLAIN_MARKS)
    if text in _LETTER_CLASSES or _FOR_CHILDREN.fullmatch(text):
        return letters
    return bool(_SHAPE.fullmatch(_BRACKETED.sub("¤", text))) and not _NUMBERED_WORD.fullmatch(text)


@lru_cache(maxsize=1024)
def normal_class(text: str) -> str:
    """`ББК 84 (2Рос=Рус) 6` as `84(2Рос=Рус)6`, and `63,3` as `63.3`. `ЧЗ 84` keeps its space.

    «Без индекса» is the empty class.
    """
    if NO_CLASS.fullmatch(text):
        return ""
    text = SCHEME.sub("", text, count=1) if SCHEME.match(text) else text
    prefix = _PREFIX.match(text)
    text = re.sub(r"(?<![^\W\d_]) | (?![^\W\d_])| (?=я ?[0-9])", "", text).strip(".,;")
    text += "." if re.search(r"[а-яіїє] (?:[А-ЯІЇЄ]\.)?[А-ЯІЇЄ]$", text) and _PERSON.search(text) else ""
    text = re.sub(r"^([0-9]+),(?=[0-9])", r"\1.", text)
    if not LATIN.search(cyrillic := text.translate(TO_CYRILLIC)) and "І" not in cyrillic.upper():
        text = cyrillic
    text = re.sub("^[Зз](?=[Кк][0-9БС])", "3", text)
    if prefix:
        text = f"{text[: prefix.end(1)]} {text[prefix.end(1) :]}"
    if len(text) > MOST_CHARACTERS:
        raise SignError(ErrorCode.CLASS_TOO_LONG, str(MOST_CHARACTERS))
    return text if any(map(str.isalnum, text)) else ""


@lru_cache(maxsize=1024)
def class_key(class_index: str) -> str:
    """Equal for classes that differ only in case or typography, and sorts them as they stand.

    Digits compare as a decimal fraction. What qualifies a class (brackets, letters) comes before its subdivisions.
    Classes that begin with a letter follow the numbered ones, and fiction without an index comes last.
    """
    if not class_index:
        return "3"
    if prefix := _PREFIX.match(class_index):
        class_index = prefix[1] + class_index[prefix.end() :]
    text = collate(class_index.lower().replace("ё", "е").translate(_PLAIN_MARKS))
    return ("1" if text[0].isdigit() else "2") + re.sub("[.0-9]", lambda digit: chr(0x700 + ord(digit[0])), text)


def broader_classes(class_index: str) -> list[str]:
    """The classes that an index lies under, the nearest first (bg-1981 22).

    Each is the index cut short, or with its first bracket cut short: 84(2)6 and 84(2Рос) for 84(2Рос=Рус)6-44.
    """
    parts = re.fullmatch(r"([^(]+)\(([^()]+)\)(.*)", class_index)
    head, inside, tail = parts.groups() if parts else (class_index, "", "")
    found = [f"{head}({place}){rest}" for place in _beginnings(inside) for rest in [*_beginnings(tail), ""]]
    found += _beginnings(head)
    return sorted(set(found) - {class_index}, key=lambda label: (-len(label), label))


def _beginnings(text: str) -> list[str]:
    """Those that end in a digit, a whole word or a bracket, and leave no bracket open."""
    beginnings = [text[: end.end()] for end in re.finditer(r"[0-9)]|[^\W\d_]+", text)]
    return [one for one in beginnings if one.count("(") == one.count(")")]
