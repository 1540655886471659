"""Signs among other signs: how call numbers are written, the same book, collisions, checks and order."""

from authorsign.model import Sign, call_number_lines
from authorsign.shelf.call_numbers import (
    class_and_sign,
    part_after_sign,
    recorded_sign,
    shelf_mark,
    split_call_number,
    without_sign,
)
from authorsign.shelf.check import Judgement, Span, judge, span_of, spine_sign
from authorsign.shelf.class_grammar import (
    MOST_CHARACTERS,
    NO_CLASS,
    SCHEME,
    broader_classes,
    class_key,
    is_class,
    normal_class,
)
from authorsign.shelf.collisions import ALARMS, Group, Kind, Remedy, WorkMarks, gives_marks
from authorsign.shelf.entries import Entry, entry_of, first_author, may_be_one_person, same_book, wording_of
from authorsign.shelf.order import classes_alone, in_order, shelf_order
from authorsign.shelf.signs import (
    SERIAL,
    as_printed,
    comes_from,
    is_sign,
    place_key,
    read_sign,
    serial_number,
    stored_sign,
    with_serial_number,
)
from authorsign.shelf.spines import Spine, may_hold_a_sign, read_spines, spines_in

__all__ = [
    "ALARMS",
    "MOST_CHARACTERS",
    "NO_CLASS",
    "SCHEME",
    "SERIAL",
    "Entry",
    "Group",
    "Judgement",
    "Kind",
    "Remedy",
    "Sign",
    "Span",
    "Spine",
    "WorkMarks",
    "as_printed",
    "broader_classes",
    "call_number_lines",
    "class_and_sign",
    "class_key",
    "classes_alone",
    "comes_from",
    "entry_of",
    "first_author",
    "gives_marks",
    "in_order",
    "is_class",
    "is_sign",
    "judge",
    "may_be_one_person",
    "may_hold_a_sign",
    "normal_class",
    "part_after_sign",
    "place_key",
    "read_sign",
    "read_spines",
    "recorded_sign",
    "same_book",
    "serial_number",
    "shelf_mark",
    "shelf_order",
    "span_of",
    "spine_sign",
    "spines_in",
    "split_call_number",
    "stored_sign",
    "with_serial_number",
    "without_sign",
    "wording_of",
]
