"""The forms that need no weighing: a command, a button's label, an alias, an answer, a record."""

import re
from collections.abc import Callable

from authorsign.filing import is_only_numbering
from authorsign.reading import CREDITED_FIRST, is_page, is_record, read_class, take_copies, without_shapes
from authorsign.shelf import is_sign, normal_class
from authorsign.text import LETTER, fold, one_line
from signbot import requests
from signbot.events import Press
from signbot.records import MessageLine
from signbot.requests import AddBooks, Alias, CheckLabels, Help, Request, Stage, Step
from signbot.understanding.answers import exact_answer
from signbot.understanding.context import Context, Option
from signbot.understanding.copies import book_line, typed_line
from signbot.understanding.spines import are_labels
from signbot.understanding.values import class_of

MOST_CHARACTERS = 10_000
_COMMAND = re.compile(r"/([A-Za-z_]+)(?:@\w+)?(?:\s+(.*))?", re.S)
_NAME = rf"{LETTER}(?:{LETTER}|[ .,'-]){{1,59}}"
_ALIAS = re.compile(rf"({_NAME}?) ?(?:=>?|→|->) ?({_NAME})")
_ISBN = re.compile(r"(?:(?:isbn|исбн|ісбн)(?:-1[03])?:? ?)?(?:97[89][ –-]?)?(?:[0-9][ –-]?){9}[0-9xх]\.?", re.I)
_MORE_THAN_A_CLASS = re.compile(r"^[0-9]{4,}$|[ ,][^\W\d_]{3}[^)]*$|^[^\W\d_]+ |, ")
_UNSPACED = re.compile("(?<! );")
_LONGEST_NAME = 5
_STAGES = {
    "all": Stage.WIDEN,
    "pause": Stage.PAUSE,
    "report": Stage.REPORT,
    "end": Stage.END,
    "list": Stage.CHECKLIST,
    "cancel": Stage.ASK_DISCARD,
}


def _alias_in(text: str) -> Alias | None:
    match = _ALIAS.fullmatch(one_line(text)) if len(text) < 130 and re.search("[=→>]", text) else None
    return Alias(Step.ADD, match[1].strip(), match[2].strip()) if match else None


def _stocktake(text: str) -> Request:
    words = one_line(text[:100]).lower()
    if words in _STAGES:
        return requests.Stocktake(_STAGES[words])
    return requests.Stocktake(class_index=class_of(text[:100]) or normal_class(one_line(text[:60])) if words else None)


COMMANDS: dict[str, Callable[[str], Request | None]] = {
    "start": lambda _: Help("start"),
    "sign": lambda text: None if text else Help("sign-command"),
    "check": CheckLabels,
    "order": requests.Order,
    "class": requests.AskClass,
    "history": requests.Find,
    "labels": lambda text: requests.Print(class_index=class_of(text[:100]) or text[:100] or None),
    "export": requests.Export,
    "inventory": lambda _: requests.Inventory(),
    "stocktake": _stocktake,
    "alias": lambda text: _alias_in(text) or Alias(),
    "table": lambda text: requests.OwnTable(text=text),
    "library": lambda _: requests.People(),
    "settings": lambda _: requests.Settings(),
    "forget": lambda _: requests.Forget(),
    "help": lambda _: Help("help"),
}
"""None where the words after the command are a book."""


def command_in(text: str) -> tuple[str, str] | None:
    found = _COMMAND.fullmatch(text.strip())
    return (found[1].lower(), found[2] or "") if found else None


def exact(text: str, context: Context) -> Option | None:
    if command := command_in(text):
        name, words = command
        return COMMANDS[name](words) if name in COMMANDS else Help("unknown-command", name[:32])
    if found := _button_named(text, context) or _alias_in(text) or exact_answer(text, context):
        return found
    if _ISBN.fullmatch(text.strip()):
        return Help("isbn")
    if line := record_in(text, context.section):
        return CheckLabels(text) if are_labels(text, context.rules) else AddBooks((line,))
    return None


def _button_named(text: str, context: Context) -> Press | None:
    """She may type a label, leaving off the sign or the count after it."""
    wanted = fold(text) if len(text) < 60 and ";" not in text else ""
    for button in context.buttons if wanted else ():
        if wanted == fold(re.split(" [→·] ", button.label)[0]):
            return Press(button.data)
    return None


def record_in(text: str, section: str | None) -> MessageLine | None:
    """An imprint page, a GOST record, or author; title; class. Of further fields, the reader's own stay with it."""
    if "\n" in text.strip():
        return typed_line(text, section) if is_page(text) else None
    if is_record(text) or (CREDITED_FIRST.match(text) and ";" not in text):
        return typed_line(text, section)
    # Between semicolons that follow a word, a spaced one parts the works in a title, as a catalogue writes them.
    typed = _UNSPACED.split(text) if len(_UNSPACED.findall(text)) > 1 else text.split(";")
    fields = [field.strip() for field in typed]
    main, further = ";".join(typed[:3]).strip(), list(filter(None, fields[3:]))
    if ";" not in text or without_shapes(main) != main or not _are_plain(fields[:3]):
        return None
    if further and not read_class(fields[2]) and any(map(read_class, further)):
        return None  # the class is not in its place
    counts = [take_copies(field) for field in further]
    own = [field for field in further if is_sign(field) or is_only_numbering(field)]
    note = ", ".join(rest for rest, _ in counts if rest and rest not in own)
    copies = next((count for _, count in counts if count is not None), None)
    line = book_line("; ".join([main, *own]), section, note, copies)
    has_several = any(rest and any(map(str.isdigit, rest)) and "," in rest for rest, _ in counts)
    # Several details in one field are for the tagger to part, if a number is left among them.
    return None if has_several and any(map(str.isdigit, line.note)) and not line.accession.unread else line


def book_with_details(author: str, title: str, class_index: str, details: str) -> AddBooks:
    """From the fields of a form, which need no cutting."""
    text = "; ".join(one_line(field).replace(";", ",") for field in (author, title, class_index)).removesuffix("; ")
    remark, copies = take_copies(one_line(details))
    return AddBooks((book_line(text, None, remark, copies),))


def _are_plain(fields: list[str]) -> bool:
    if len(fields) == 3:
        return read_class(fields[2]) is not None or not _MORE_THAN_A_CLASS.search(fields[2])
    # Words after a number may be a remark on the book, and a long number may be its year.
    title, inner_words = fields[-1], " ".join(fields[-1].split()[1:-1])
    may_hold_more = re.search("[?,]|[0-9]{4}", title) or re.search("[0-9]", inner_words)
    return read_class(title) is not None or (len(fields[0].split()) <= _LONGEST_NAME and not may_hold_more)
