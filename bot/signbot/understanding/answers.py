"""A question takes the answer that it asks for."""

import re
from dataclasses import replace
from typing import Any

from authorsign import SignError
from authorsign.lookup import read_rows, text_lines
from authorsign.reading import read_class
from authorsign.shelf import NO_CLASS, class_key, is_class, is_sign, normal_class, read_sign, split_call_number
from authorsign.text import WORD, one_line
from signbot import requests, stock
from signbot.remarks import NUMBER, WORDS, accession_in
from signbot.requests import EditBook, Field, Numbering, Request, WriteOff
from signbot.understanding.context import Context
from signbot.understanding.copies import listed_numbers, numbering_from, read_as, with_grounds
from signbot.understanding.corrections import corrected, with_field
from signbot.understanding.tagger import Label, Tagging
from signbot.understanding.tokens import kind_of
from signbot.understanding.values import classes_in, count_in, number_in, other_numbers

_ASKED: dict[type[Request], Field] = {
    requests.SetSection: Field.CLASS,
    requests.MoveClass: Field.CLASS,
    requests.ImportFile: Field.CLASS,
    requests.Settle: Field.INITIALS,
    requests.People: Field.NAME,
    requests.CheckLabels: Field.TEXT,
    requests.Order: Field.TEXT,
    requests.OwnTable: Field.TEXT,
    Numbering: Field.NUMBER,
    WriteOff: Field.COPIES,
}
VALUES = (Field.CLASS, Field.COPIES, Field.SIGN, Field.CELL, Field.NUMBER, Field.PRICE)
"""An answer of these kinds has a shape, so a bad one can be told."""
_FROM = re.compile(rf"^{WORDS['from']} ", re.I)
_HOW_MANY = re.compile(
    rf"(?:(?P<all>{WORDS['all']})|(?P<count>[1-9][0-9]{{0,2}}|[^\W\d_]+))"
    rf"(?: ?{WORDS['unit']}\.?)?(?P<rest>(?:[,.]? \D.*|[,.] [0-9]{{1,2}}[ .]\w.*)?)[.!]?",
    re.I,
)
_AFTER_A_FEW_WORDS = re.compile(r"(?:[^\W\d_]+,? ){1,3}([0-9][0-9,.-]*)")
_WRITE_OFF = re.compile(rf"^{WORDS['write off']} ", re.I)
_LEAST_NUMBER = 100
"""A smaller one is a count, unless the book has too few copies and the library has that number."""
_LONGEST_ANSWER = 400
_LONGEST_SYLLABLE = 5
_LONGEST_NAME = 40


def asked_for(question: Request | None) -> Field | None:
    if isinstance(question, EditBook):
        return question.missing
    if isinstance(question, requests.Print):
        return Field.CELL if question.scope else Field.CLASS
    if isinstance(question, requests.AmendSighting):
        return Field.TEXT if question.step is requests.Step.ADD else None
    return _ASKED.get(type(question)) if question else None


def _answered(question: Any, value: object) -> Request:
    field = asked_for(question)
    name = "class_index" if field is Field.CLASS else "count" if isinstance(question, WriteOff) else str(field)
    answered: Request = replace(question, **{name: value})
    return replace(answered, missing=None) if isinstance(answered, EditBook) else answered


def exact_answer(text: str, context: Context) -> Request | None:
    """For a message that is nothing but the value."""
    question, line = context.question, one_line(text[:_LONGEST_ANSWER])
    value: object = None
    match asked_for(question):
        case _ if "\n" in text.strip() and isinstance(question, WriteOff | Numbering):
            return None
        case _ if isinstance(question, WriteOff):
            return _which_copies(line, question, context)
        case _ if isinstance(question, Numbering):
            return _numbering(line)
        case Field.NUMBER | Field.PRICE if isinstance(question, EditBook) and "\n" not in text.strip():
            edit = _of_the_copies(line, question, context)
            return edit if edit and (not edit.note or " " not in line) else None
        case Field.CLASS if not (isinstance(question, requests.ImportFile) and is_sign(line)):
            value = class_in(line, context)
        case Field.COPIES | Field.CELL:
            number = read_class(line) or line.rstrip(".")  # a dictated number is read as a dictated class is
            value = int(number) if number.isdecimal() and len(number) < 9 else None
        case Field.SIGN:
            parts = split_call_number(line)
            sign = read_sign(line) or (parts[1] if parts and is_class(parts[0]) else None)
            value = str(sign) if sign else None
        case Field.TEXT if isinstance(question, requests.OwnTable):
            value = text if _is_a_page_of_a_table(text) else None
        case Field.TEXT if isinstance(question, requests.AmendSighting) and "\n" not in text.strip():
            value = line if len(WORD.findall(line)) > 1 else None
        case Field.CORRECTION if context.held and ";" in text and "\n" not in text:
            return corrected(context.held[0], line, context.rules)
    return None if value is None else _answered(question, value)


def _which_copies(line: str, question: WriteOff, context: Context) -> WriteOff | None:
    """A count or numbers, and perhaps a reason."""
    line = _WRITE_OFF.sub("", line)
    found, seen = _HOW_MANY.fullmatch(line), question.seen_copies or sum(one.copies for one in context.held[:1])
    count = found and (seen if found["all"] else number_in(found["count"]))
    if found and count and (count <= seen or (count < _LEAST_NUMBER and str(count) not in context.numbered)):
        answer, rest = replace(question, count=count, seen_copies=seen), found["rest"]
    else:
        numbers, rest = listed_numbers(line)
        if not numbers:
            return None
        answer = replace(question, count=0, numbers=numbers)
    grounded = with_grounds(answer, rest, [rest] if "," in line else [])
    return grounded if grounded != answer or not any(map(str.isalnum, rest)) else None


def _numbering(line: str) -> Numbering | None:
    """The question is of her last number."""
    numbers, rest = listed_numbers(_FROM.sub("", line))
    if rest or len(numbers) != 1:
        return None
    return numbering_from(numbers[0]) if _FROM.match(line) else Numbering(after=numbers[0])


def _of_the_copies(line: str, question: EditBook, context: Context) -> EditBook | None:
    """A number or a price, with whatever else she says of them."""
    copies = next((stock.unnumbered(record.stock) for record in context.held), None)
    accession, note = accession_in(line, copies)
    if question.missing is Field.PRICE and accession.price is None and re.match("-?[0-9]", line):
        accession, note = read_as(Label.PRICE, line, copies)
    elif question.missing is Field.NUMBER and not accession.numbers and NUMBER.match(line.lstrip("№# ")):
        accession, note = read_as(Label.INVENTORY, line, copies)
    has_a_value = accession.numbers or accession.price is not None or accession.unread
    return replace(question, missing=None, accession=accession, note=note or None) if has_a_value else None


def class_in(line: str, context: Context) -> str | None:
    if (label := read_class(line)) is not None:
        return label
    if NO_CLASS.fullmatch(line) or (line[:1].isalnum() and not re.search("[ ;]", line) and any(map(str.isdigit, line))):
        return normal_class(line)
    if line[:1] + line[-1:] in ('""', "«»", "„“", "“”"):
        return normal_class(line[1:-1])
    return line if class_key(line) in context.shelves else None


def _is_a_page_of_a_table(text: str) -> bool:
    try:
        rows, _ = read_rows(text_lines(text))
    except SignError:
        return False
    return "\n" in text.strip() or (";" not in text and (len(rows) > 1 or len(rows[0].syllable) <= _LONGEST_SYLLABLE))


def tagged_answer(tagging: Tagging, context: Context) -> Request | None:
    """For a value among other words: «пусть будет Г585», «с шестой»."""
    field = asked_for(context.question)
    values: list[Any] = []
    if field is Field.CLASS:
        values = classes_in(tagging)
    elif field is Field.SIGN:
        values = tagging.texts(Label.SIGN)
    elif field in (Field.COPIES, Field.CELL):
        numbers = [*map(number_in, [*tagging.texts(Label.CLASS), *other_numbers(tagging)])]
        values = [count_in(tagging)] if tagging.having(Label.COUNT) else numbers
        values = values or [number_in(tagging.line)] if field is Field.CELL else values
    return _answered(context.question, values[0]) if len(values) == 1 and values[0] is not None else None


def worded_answer(line: str, context: Context) -> Request | None:
    """For a question that any words may answer."""
    field, question = asked_for(context.question), context.question
    is_a_name = 0 < len(WORD.findall(line)) <= 4 and len(line) <= _LONGEST_NAME and not re.search("[0-9;]", line)
    if field in (Field.SUBJECT, Field.INITIALS, Field.NAME):
        return _answered(question, line) if is_a_name else None
    if field in (Field.NUMBER, Field.PRICE) and isinstance(question, EditBook):
        bare = _AFTER_A_FEW_WORDS.fullmatch(line)
        has_no_surname = bare and not any(kind_of(word).startswith(("listed", "surname")) for word in line.split())
        return _of_the_copies(line, question, context) or (
            _of_the_copies(bare[1], question, context) if bare and has_no_surname else None
        )
    if field is Field.CORRECTION and context.held:
        return corrected(context.held[0], line, context.rules)
    if field in (Field.AUTHOR, Field.TITLE) and context.held:
        return with_field(context.held[0], field, line, context.rules)
    return None
