"""Finds the classes, the signs, the numbers and the volumes in talk."""

import re

from authorsign.filing import is_only_numbering, ordinal_value, statements
from authorsign.reading import read_class
from authorsign.shelf import is_sign
from signbot.dialog.talk.words import IDLE, TOKEN, Heard, Meaning, Said

_NAMING = (Meaning.SECTION, Meaning.INDEX)
_INTO = re.compile(r"\b(?:в|у|до|to) \S*[0-9]")
_PREFIX = re.compile(r"\b(?:[ДК]|[А-Я]{2}) $")
_SUFFIX = re.compile(r" (Д)[.!]?$")
"""«84 Д», for children, is 84Д. No other letter is so plainly not a title."""
_LEFT = re.compile(
    r"\b(?:остал[аои]?с[ья]|оста[её]тся|(?:за)?лиши(?:в|л[аои])с[ья]|остана(?:ха)?|остават?)"
    r"(?: (?:только|всего|лише|тільки|само|их|їх|ни))? (\w+)",
    re.I,
)
_ONE = ("одна", "одну", "одно", "една", "едно")
_REQUESTS = (*_NAMING, Meaning.ADD, Meaning.MOVE, Meaning.MISTAKE, Meaning.NO)


def _as_a_whole(said: Said) -> str | None:
    return read_class(_SUFFIX.sub(r"\1", said.text.rstrip(":?")))


def classes_in(said: Said) -> list[str]:
    """Those that it names, if every unlisted word is of one. The fiction with no index is an empty one."""
    if whole := _as_a_whole(said):
        return [whole]
    if not said.runs:
        # «Отдел а»: the class is itself a listed word.
        lettered = read_class(said.after(*_NAMING))
        return [lettered] if lettered else [""] if said.has(Meaning.FICTION) else []
    labels = [read_class(_SUFFIX.sub(r"\1", run)) for run in said.runs]
    return [label for label in labels if label] if all(labels) else []


def class_in(said: Said) -> str | None:
    """«Раздел Р2», «запиши в 84»; but not «Мы 84», which is a book."""
    labels = classes_in(said)
    is_bare = bool(_as_a_whole(said))
    is_a_request = said.insists(*_REQUESTS) or labels == [""] or bool(_INTO.search(said.text))
    is_polite = said.has(Meaning.CHAT) and said.meanings <= IDLE - {Meaning.PERSON}
    return labels[0] if len(labels) == 1 and (is_bare or is_a_request or is_polite) else None


def _outside_numbering(said: Said) -> list[Heard]:
    spans = [range(one.start, one.end) for one in statements(said.text)]
    return [word for word in said.words if not any(word.start in span for span in spans)]


def classes_among(said: Said) -> list[str]:
    """Those that stand anywhere in a sentence."""
    labels = []
    for word in _outside_numbering(said):
        text = said.text[word.start : word.end].rstrip(".")
        if word.meanings or is_sign(text) or not any(map(str.isdigit, text)):
            continue
        prefix, suffix = _PREFIX.search(said.text, 0, word.start), _SUFFIX.match(said.text, word.end)
        prefixed = read_class(prefix[0] + text) if prefix and prefix.start() else None
        labels.append(prefixed or (suffix and read_class(text + suffix[1])) or read_class(text))
    return classes_in(said) or [label for label in labels or [_lettered(said)] if label]


def _lettered(said: Said) -> str | None:
    """«… все в раздел Д»."""
    after = said.after(*_NAMING)
    return read_class(after) if after.isalpha() and after.isupper() else None


def signs_among(said: Said) -> list[str]:
    return [word for word in TOKEN.findall(said.text) if is_sign(word)]


def numbers_among(said: Said, numbering: bool = False) -> list[int]:
    """Its count of copies, then those in digits, then those in words. Those of a `numbering` only if asked."""
    heard = said.words if numbering else _outside_numbering(said)
    words = sorted((said.text[word.start : word.end] for word in heard), key=str.isalpha)
    read = [read_class(word) for word in words]
    return [*([said.copies] if said.copies else []), *(int(number) for number in read if number and number.isdecimal())]


def numberings_in(said: Said) -> list[str]:
    """The volumes and grades that it names, if every unlisted word is of one."""
    is_of_a_book = len(said.runs) == 1 and " " not in said.rest and "книга" in said.text.lower()  # a listed word
    runs = [f"книга {said.rest}"] if is_of_a_book else list(said.runs)
    return runs if all(map(is_only_numbering, runs)) else []


def ordinal_in(word: str) -> int | None:
    """«6», «6-й», «шесть» or «шестой»."""
    if digits := re.match("([0-9]{1,5})(?:-?[а-яії]{1,3})?$", word):
        return int(digits[1])
    if word in _ONE:
        return 1
    if (number := read_class(word)) and number.isdecimal():
        return int(number)
    return ordinal_value(word) if word.endswith(("ой", "ей", "ої", "та", "го")) else None


def copies_left(said: Said) -> int | None:
    """«Одну потеряли, осталось две»."""
    left = _LEFT.search(said.text)
    return ordinal_in(left[1].lower()) if left else None
