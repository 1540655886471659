"""Signs among other signs: how call numbers are written, the same book, collisions, checks and order."""

from authorsign.model import Sign, call_number_lines
from authorsign.shelf.call_numbers import (
    class_and_sign,
    part_after_sign,
    read_call_numbers,
    recorded_sign,
    split_call_number,
    without_sign,
)
from authorsign.shelf.check import Span, judge, span_of, spine_sign
from authorsign.shelf.classes import MOST_CHARACTERS, SCHEME, class_key, is_class, normal_class
from authorsign.shelf.collisions import ALARMS, Group, Kind, Remedy, WorkMarks, placed_sign
from authorsign.shelf.entries import Entry, entry_of, may_be_one_person
from authorsign.shelf.order import shelf_order
from authorsign.shelf.signs import SERIAL, as_printed, base_key, is_sign, read_sign, stored_sign

__all__ = [
    "ALARMS",
    "MOST_CHARACTERS",
    "SCHEME",
    "SERIAL",
    "Entry",
    "Group",
    "Kind",
    "Remedy",
    "Sign",
    "Span",
    "WorkMarks",
    "as_printed",
    "base_key",
    "call_number_lines",
    "class_and_sign",
    "class_key",
    "entry_of",
    "is_class",
    "is_sign",
    "judge",
    "may_be_one_person",
    "normal_class",
    "part_after_sign",
    "placed_sign",
    "read_call_numbers",
    "read_sign",
    "recorded_sign",
    "shelf_order",
    "span_of",
    "spine_sign",
    "split_call_number",
    "stored_sign",
    "without_sign",
]
