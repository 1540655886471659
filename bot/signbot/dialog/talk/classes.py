"""Finds the classes, the numbers and the volumes in talk."""

import re

from authorsign.filing import is_only_numbering, statements
from authorsign.reading import read_class
from authorsign.shelf import is_sign
from signbot.dialog.talk.words import IDLE, Heard, Meaning, Said

_NAMING = (Meaning.SECTION, Meaning.INDEX)
_INTO = re.compile(r"\b(?:в|у|до|to) \S*[0-9]")
_REQUESTS = (*_NAMING, Meaning.ADD, Meaning.MOVE, Meaning.MISTAKE, Meaning.NO)


def classes_in(said: Said) -> list[str]:
    """Those that it names, if every unlisted word is of one. The fiction with no index is an empty one."""
    if whole := read_class(said.text.rstrip(":?")):
        return [whole]
    if not said.runs:
        # «Отдел а»: the class is itself a listed word.
        lettered = read_class(said.after(*_NAMING))
        return [lettered] if lettered else [""] if said.has(Meaning.FICTION) else []
    labels = [read_class(run) for run in said.runs]
    return [label for label in labels if label] if all(labels) else []


def class_in(said: Said) -> str | None:
    """«Раздел Р2», «запиши в 84»; but not «Мы 84», which is a book."""
    labels = classes_in(said)
    is_bare = bool(read_class(said.text.rstrip(":?")))
    is_a_request = said.insists(*_REQUESTS) or labels == [""] or bool(_INTO.search(said.text))
    is_polite = said.has(Meaning.CHAT) and said.meanings <= IDLE - {Meaning.PERSON}
    return labels[0] if len(labels) == 1 and (is_bare or is_a_request or is_polite) else None


def _outside_numbering(said: Said) -> list[Heard]:
    spans = [range(one.start, one.end) for one in statements(said.text)]
    return [word for word in said.words if not any(word.start in span for span in spans)]


def classes_among(said: Said) -> list[str]:
    """Those that stand anywhere in a sentence."""
    words = [said.text[word.start : word.end].rstrip(".") for word in _outside_numbering(said) if not word.meanings]
    labels = [read_class(word) for word in words if any(map(str.isdigit, word)) and not is_sign(word)]
    return classes_in(said) or [label for label in labels if label]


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
