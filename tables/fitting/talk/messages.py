"""Fills the examples in, and types them as people do. Each message knows its intent, its tags and its context."""

import re
from collections.abc import Iterator
from random import Random
from typing import NamedTuple
from zlib import crc32

from authorsign.text import clean
from fitting.talk.examples import chosen, groups_of
from fitting.talk.pieces import Piece, Pieces
from signbot.understanding.changes import CHANGES
from signbot.understanding.classifier import Situation
from signbot.understanding.tagger import BOOK, CONTINUED, Label
from signbot.understanding.tokens import tokenize

_COMPOSED = {"ru": 11_000, "uk": 4000, "bg": 4000, "en": 0}
"""How many messages with a book are put together from the lists, besides those that the examples spell out."""
_FEW = 70
"""An intent with fewer examples has each typed more often, lest the common intents drown it."""
_OF_HER_BOOKS = {*CHANGES, "restore", "undo", "where", "labels"}
_MAY_BE_OF_HER_BOOKS = {"search", "count", "check", "order", "index", "sign", "beyond", "books", "value", "seen"}
_FIELDS = {"author": "author", "whose": "author", "title": "title"}
_STAND_INS = {"author": "A", "whose": "Ag", "title": "T+", "class": "C"}
"""What a span that is spelt out is replaced by half of the time, so that its place is learnt and not its words."""
_DETAILS = {"{R}": 40, "{Q}": 26, "{I}": 9, "{P}": 9, "{Y}": 8, "{U}": 5, "{G}": 3, "{S}": 1}


class Message(NamedTuple):
    line: str
    intent: str
    tags: list[str]
    situation: Situation
    example: int
    """The same for the messages that one line of the examples has given."""


def messages_in(language: str, draw: int) -> Iterator[Message]:
    """Each `draw` fills the same examples in otherwise. Each has its own seed, so a new one leaves the rest alone."""
    chance = Random()
    pieces = Pieces(language, chance)
    groups = groups_of(language)
    lines = [(intent, line) for intent, group in groups.items() if intent[0] != ":" for line in group]
    for intent, line in lines:
        chance.seed(f"{draw} {line}")
        number = crc32(line.encode())
        for _ in range(_times(line) + (1 if language == "ru" else 0) + (2 if len(groups[intent]) < _FEW else 0)):
            yield _typed(_with_courtesies(chosen(line, chance), pieces, language), intent, pieces, number)
    for number in range(_COMPOSED[language]):
        chance.seed(f"{draw} {number}")
        yield _typed(_composed(pieces), "book", pieces, number)


def _times(line: str) -> int:
    """A short form is said often, and must be understood surely."""
    if "{" in line:
        return 2 + min(line.count("|"), 2) + (":" in line)
    return 1 + min(line.count("|"), 3) + 3 * (len(line.split()) < 3)


def _with_courtesies(template: str, pieces: Pieces, language: str) -> str:
    chance = pieces.chance
    if language != "en" and chance.random() < 0.1:
        template = f"{pieces.listed('hello')}, {template}"
    return f"{template}, {pieces.listed('please')}" if language != "en" and chance.random() < 0.05 else template


def _composed(pieces: Pieces) -> str:
    """A book, mostly with its class and some details in any order; or a few books on one line."""
    chance = pieces.chance
    mark = chance.choices([" ", ", ", ". ", "; ", " - "], [42, 46, 5, 4, 3])[0]
    if chance.random() < 0.04:
        books = [chance.choice(["{A} {T}"] * 5 + ["{A} {T} {C}"]) for _ in range(chance.randint(2, 6))]
        return chance.choice([", ", ", ", ", ", " ", " и "]).join(f"{{}}{book}" for book in books) + " {C}"
    if chance.random() < 0.25:
        return chance.choice(["{A} {T} {C}", "{A} {T} {C}", "{A} {T}", "{B} {C}", "{B}", "{T} {C}"])
    if chance.random() < 0.08:
        return chance.choice(["{A}", "{A}", "{A}", "{T}", "{T}", "{A} {C}", "{A}, {C}", "{A} {S}"])
    fields = list(dict.fromkeys(pieces.weighed(_DETAILS) for _ in range(chance.choice([0, 0, 0, 1, 1, 1, 2, 2, 3]))))
    if chance.random() < 0.85:
        cue = pieces.word("class cue") if chance.random() < 0.3 else ""
        fields.insert(chance.choice([0, 0, len(fields), chance.randint(0, len(fields))]), f"{cue} {{C}}".strip())
    fields.insert(min(chance.choices([0, 1], [92, 8])[0], len(fields)), "{B}")
    text = fields[0] + "".join(
        (mark if chance.random() < 0.75 else chance.choice([" ", ", "])) + one for one in fields[1:]
    )
    if chance.random() < 0.25:
        text = pieces.listed("lead") + chance.choice([" ", " ", ", ", ": ", ". "]) + text
    return _with_courtesies(text.replace("{R}", "({R})") if chance.random() < 0.04 else text, pieces, "ru")


def _filled(template: str, pieces: Pieces) -> Iterator[Piece]:
    """`{}` begins another book, and so does a placeholder that comes a second time."""
    seen: set[str] = set()
    for place, part in enumerate(re.split(r"\{([^{}]*)\}", template)):
        label, colon, text = part.partition(":")
        if not place % 2:
            yield part, Label.FILLER
        elif colon and label in _STAND_INS and pieces.chance.random() < 0.5:
            yield pieces.piece(_STAND_INS[label])
        elif colon:
            yield text, Label(label)
        elif not part or (part[0] in "ABTM" and part[0] in seen):
            pieces.new_book()
            seen = set()
        if place % 2 and part and not colon:
            seen.add(part[0])
            expansion = pieces.expansion(part)
            yield from _filled(expansion, pieces) if expansion else [pieces.piece(part)]


def _typed(template: str, intent: str, pieces: Pieces, example: int) -> Message:
    chance = pieces.chance
    pieces.new_book()
    is_lower, is_bare, is_upper = chance.random() < 0.2, chance.random() < 0.15, chance.random() < 0.01
    line, labels = "", []
    for number, (text, label) in enumerate(_filled(template, pieces)):
        label = (
            Label.NEW if label is Label.TITLE and intent in ("volume", "next_volume") and "{V}" in template else label
        )
        text = text.upper() if is_upper else text.lower() if is_lower else text
        text = text.lower() if label is Label.TITLE and chance.random() < 0.1 else text
        if (is_bare or (is_lower and example % 2)) and label in (*BOOK, Label.FILLER, Label.NOTE):
            text = re.sub(r'[,.:;!?«»"—–](?![0-9])| - ', " ", text)
        line += text
        labels += [(number, label)] * len(text)
    if not is_lower and chance.random() < 0.5:
        line = line[:1].upper() + line[1:]
    tags, previous = [], None
    for token in tokenize(line):
        piece = labels[token.start]
        tags.append(f"{piece[1]}+" if piece == previous and piece[1] in CONTINUED else str(piece[1]))
        previous = piece
    if len(tokenize(clean(line))) == len(tags):
        line = clean(line)
    return _in_context(line, intent, tags, chance, example)


def _in_context(line: str, intent: str, tags: list[str], chance: Random, example: int) -> Message:
    """The words of a book that is hers are mostly found in her library, and so by chance are some others."""
    fields = [_FIELDS.get(tag.rstrip("+"), "") for tag in tags]
    is_hers = chance.random() < (0.93 if intent in _OF_HER_BOOKS else 0.5 if intent in _MAY_BE_OF_HER_BOOKS else 0.04)
    has_its_author = is_hers or chance.random() < 0.15
    found = {
        "author": has_its_author and chance.random() < 0.95,
        "title": is_hers and chance.random() < 0.93,
        "": False,
    }
    noise = chance.choice([0, 0, 0, 0.04])
    hers = []
    for token, field, tag in zip(tokenize(line), fields, tags, strict=True):
        if tag == "new" and chance.random() < 0.35:
            hers.append("author" if intent == "author" and chance.random() < 0.7 else "title")
        elif len(token.text) < 3:
            hers.append("")
        else:
            hers.append(field if found[field] else "title" if chance.random() < noise else "")
    needs_a_card = intent in _OF_HER_BOOKS and not any(fields)
    shown = chance.choices(["stored", "looked_up", "nothing"], [75, 12, 13] if needs_a_card else [45, 15, 40])[0]
    situation = Situation(
        has_section=chance.random() < (0.8 if intent == "finish" else 0.4),
        is_asked=chance.random() < (0.4 if intent in ("value", "no", "undo") else 0.1),
        shown="looked_up" if intent == "value" and chance.random() < 0.5 else shown,
        hers=tuple(hers),
    )
    return Message(line, intent, tags, situation, example)
