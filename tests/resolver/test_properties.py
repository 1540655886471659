import os
import random
import sys
import unicodedata

import pytest

import authorsign
from authorsign import EDITIONS, BookType, SignError, resolve
from authorsign.filing.headings import _read_any_heading, read_heading
from authorsign.shelf import read_spines
from tests.cases import cases

PIECES = [
    *"Шолохов Лев Толстой де ван и др. ред. прот. Институт Ленин 3К2 Елин Пелин Ъ ь Ы Й ё І Ї ґ ә ß İ ǅ ﬁ".split(),
    *"Т. том вторая 2-е изд. XX ХІХ 0 1 84 1984 99999999999999999999 ББК 63,3 (2Рос) Smith O' Д' А. б +Л ² ٣ ½".split(),
    *";;;,,..  --—/:()[]«»\"'<>&\n\t\0\u0301\u0306\u200d\ud800😀村",
    *"класс кл. для часть кн. № 1-2 первый в".split(),
    " / ",
    ". — ",
    " : ",
]
MESSAGES = [
    separator.join(filter(None, (case["author"], case["title"], case["class"])))
    for case in cases("printed-examples.tsv")
    for separator in ("; ", ", ", " ", " - ")
]
SHARES = {"ru": MESSAGES[0::3], "bg-1981": MESSAGES[1::3], "uk": MESSAGES[2::3]}
"""A book has four forms, so every edition gets every book."""


def sign(message, edition="ru", **options):
    try:
        return resolve(message, edition, **options).sign
    except SignError as error:
        return error.code


def test_any_text_gives_a_sign_or_a_named_error():
    chance = random.Random(1948)
    outcomes = set()
    for _ in range(5000):
        glue = chance.choice(["", " ", " "])
        text = glue.join(chance.choices(PIECES, k=chance.randrange(1, 9)))
        if chance.random() < 0.1:
            text += "".join(chr(chance.randrange(0x3000)) for _ in range(6))
        outcomes.add(sign(text, chance.choice(EDITIONS), book_type=chance.choice([None, None, *BookType])))
        read_spines(text)
    assert {"Ш78", "no-word", "no-table"} <= outcomes


def offered(message, edition):
    try:
        result = resolve(message, edition)
    except SignError as error:
        return [error.code]
    return [result.sign, *(other.sign for other in result.alternatives if result.guessed)]


@pytest.mark.parametrize(("edition", "messages"), SHARES.items(), ids=list(SHARES))
def test_capitals_change_no_sign_in_silence(edition, messages):
    """They are evidence, so they may tip a doubt."""
    chance = random.Random(1981)
    changed = []
    for message in messages:
        mixed = "".join(chance.choice([letter.lower(), letter.upper()]) for letter in message)
        for form in (message.lower(), message.upper(), message.title(), mixed):
            if not set(offered(message, edition)) & set(offered(form, edition)):
                changed.append(form)
    assert changed == []


@pytest.mark.parametrize(("edition", "messages"), SHARES.items(), ids=list(SHARES))
def test_spacing_and_unicode_form_change_no_sign(edition, messages):
    chance = random.Random(1981)
    for message in messages:
        forms = [
            " " + message.replace(" ", chance.choice(["  ", "\u00a0", "\t", " \u2009"])) + " ",
            message.replace("; ", chance.choice([";", " ; "])),
            *(unicodedata.normalize(form, message) for form in ("NFD", "NFKC", "NFKD")),
        ]
        assert {form: sign(form, edition) for form in forms} == dict.fromkeys(forms, sign(message, edition))


def test_the_short_cut_for_usual_headings_changes_nothing():
    surnames = {case["filing_word"] for case in cases("printed-examples.tsv")} | {
        "Граф",
        "Банк",
        "Дель",
        "Редактор",
        "Коллектив",
    }
    for surname in sorted(surnames):
        for initials in (" И.", ", А. Б.", " Є.І."):
            assert read_heading(surname + initials, "ru") == _read_any_heading(surname + initials, "ru")


# What is read from disk once. Every other cache would hide the work on a text that it has seen.
LOADERS = {"_analyzer", "_forenames", "authors", "printed_table", "weights"}
PACKAGE = os.path.dirname(authorsign.__file__)


def clear_caches():
    for name, module in list(sys.modules.items()):
        if name.partition(".")[0] == "authorsign":
            for value in vars(module).values():
                if hasattr(value, "cache_clear") and value.__name__ not in LOADERS:
                    value.cache_clear()


def lines_run(message):
    """The lines of the package that a message runs, with the dictionaries loaded and nothing else remembered."""
    count = 0

    def on_line(frame, event, _):
        nonlocal count
        count += event == "line"
        return on_line

    def on_call(frame, *_):
        return on_line if frame.f_code.co_filename.startswith(PACKAGE) else None

    sign(message)
    clear_caches()
    tracer = sys.gettrace()
    sys.settrace(on_call)
    try:
        sign(message)
    finally:
        sys.settrace(tracer)
    return count


@pytest.mark.parametrize("message", ["{}", "{}; Рассказы; 84", "Шолохов; Рассказы {}; 84"])
def test_work_grows_no_faster_than_the_text(message):
    """Four times the text may take four times the work, not sixteen.

    It counts lines, which no busy machine disturbs. Time inside a regular expression shows only in the benchmark.
    """
    chance = random.Random(2023)
    units = [" ".join(chance.choices(PIECES, k=3)) + " " for _ in range(40)]
    for unit in [*units, "Иванов И. И., ", "тихий дон ", "Т. 1. Кн. 2, ", "1 том 2 класс "]:
        times = 240 // len(unit)
        short, long = (lines_run(message.format(unit * count)) for count in (times, 4 * times))
        assert 0 < long <= 6 * short, unit
