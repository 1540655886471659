"""Whether the time that a text takes grows faster than its length. Linear growth gives a ratio of about 4."""

import random
import time
from contextlib import suppress

from authorsign import SignError, parse, read_table, resolve
from authorsign.filing import statements
from authorsign.lookup import SigningRules, edition_named
from authorsign.lookup.own_table import read_rows
from authorsign.reading import book_lines, is_page, is_record, read_class, take_copies
from authorsign.shelf import is_class, may_hold_a_sign, read_spines, shelf_order, split_call_number
from signbot import understanding

_CONTEXT = understanding.Context(SigningRules(edition_named("ru")))


def understood(text):
    understanding.clues_in(text)
    return understanding.exact(text, _CONTEXT) or understanding.decide(text, _CONTEXT)


ENTRY_POINTS = {
    "understanding": understood,
    "understanding, a line": understood,
    "parse": parse,
    "resolve": resolve,
    "resolve, one book": resolve,
    "read_spines": read_spines,
    "may_hold_a_sign": may_hold_a_sign,
    "shelf_order": lambda text: shelf_order(read_spines(text)),
    "read_class": read_class,
    "is_class": is_class,
    "take_copies": take_copies,
    "book_lines": lambda text: book_lines(text, "ru"),
    "is_page": is_page,
    "is_record": is_record,
    "statements": lambda text: list(statements(text)),
    "read_table": read_table,
    "read_rows": lambda text: read_rows(line.split() for line in text.splitlines()),
    "split_call_number": split_call_number,
}
LENGTHS = (2_500, 10_000)
# Only a page may be longer than 1,000 characters, so most of the reader sees no text of those lengths.
OWN_LENGTHS = {"resolve, one book": (250, 1_000), "understanding, a line": (250, 1_000)}

_PIECES = [
    *("Ш78", "Ш 78", "З-88", "388", "3-88", "+Л2", "я73", "84", "84(2)", "63.3", "1.", "1", "2015", "16+", "ББК 84"),
    *("А.", "А", "A", "а", "Шолохов", "Шолохов М. А.", "дом", "и", "два", "т. 1", "том", "1 класс", "№ 1", "2 экз."),
    *("(", ")", "(а)", "[", "«", '"', "-", "—", ". —", "/", ".", ",", ";", ":", "'", "М. : АСТ, 2020", "\u0301"),
]
_GAPS = ["", " ", "\n"]
_MIXTURES = 50
# Some work begins only once a sign, a name or an imprint has been seen, and some patterns fail only at the very end.
_FRAMES = [("", ""), ("Шолохов 84 Ш78 ", " Ш78 дом"), ("ББК 84\nШ78 Шолохов М. А. Дом. — М. : АСТ, 2020.\n", "!")]
_NOISE = 0.005
"""A shorter time than this says nothing about growth."""


def units(seed):
    chance = random.Random(seed)
    yield from (" ", "\n", " \n")
    yield from (piece + gap for piece in _PIECES for gap in _GAPS)
    for _ in range(_MIXTURES):
        yield "".join(piece + chance.choice(_GAPS) for piece in chance.sample(_PIECES, chance.randint(2, 4)))


def seconds(entry_point, frame, unit, length):
    """The better of two runs. The second has a unit less, so that no cache answers it."""
    opening, closing = frame
    times = []
    repeats = (length - len(opening + closing)) // len(unit)
    for count in (repeats, repeats - 1):
        text = opening + unit * count + closing
        started = time.process_time()
        with suppress(SignError):
            entry_point(text)
        times.append(time.process_time() - started)
    return min(times)


async def growth(_):
    print(f"{'':20}{'ratio':>6}  {'unit':32}{'ms':>6}  unit")
    for name, entry_point in ENTRY_POINTS.items():
        lengths, ratios, times = OWN_LENGTHS.get(name, LENGTHS), [], []
        for unit in units(1):
            for frame in _FRAMES:
                short, long = (seconds(entry_point, frame, unit, length) for length in lengths)
                ratios.append((long / max(short, _NOISE), unit))
                times.append((long, unit))
        (ratio, steepest), (longest, slowest) = max(ratios), max(times)
        print(f"{name:20}{ratio:6.1f}  {steepest!r:32}{longest * 1000:6.0f}  {slowest!r}")
