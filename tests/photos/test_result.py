"""From the lines of a page to its book. The lines are given as they might be misread, so no engine is needed."""

import re
from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from authorsign import SignError
from authorsign.lookup import BY_LANGUAGE, SigningRules, edition_named
from signbot.accession import Accession
from signbot.errors import FileError
from signbot.files.photos.call_number import printed_class
from signbot.files.photos.lines import Line, Scan, Word
from signbot.files.photos.result import result_of

IMPRINT = "— М. : Искра, 1981. — 480 с."


def lines_of(page):
    """«¦» parts the looks at a line, and each «#» before one makes its type larger."""
    lines = []
    for place, row in enumerate(page.split("\n")):
        text = row.lstrip("#")
        size = 16 * (1 + len(row) - len(text))
        looks = [[Word(word, 92) for word in look.split()] for look in text.split("¦")]
        if looks[0]:
            line = Line((), 200, 200 + size * len(text.partition("¦")[0]), 40 * place, size)
            lines.append(line.with_looks(looks))
    return lines


def photo_result(page, language="ru"):
    return result_of(Scan(lines_of(page), language), SigningRules(edition_named(BY_LANGUAGE[language])))


@pytest.mark.parametrize(
    ("page", "author", "title"),
    [
        (
            f"Рецензент\nА. Б. Зуев\n\n\nЛапин, Олег.\nЛ24 Тихий берег : роман / О. Лапин. {IMPRINT}",
            "Лапин, Олег",
            "Тихий берег",
        ),
        (f"Лапин О. И. Тихий берег: Повесть. {IMPRINT}", "Лапин О. И.", "Тихий берег"),
        (f"Л а п и н О, И.\nЛ$4 — Тихий бе.\nрег : Роман. Пер. с англ. {IMPRINT}", "Лапин О. И.", "Тихий берег"),
        (f"Теория волн. Лапин О. И. Зуев А. Б. {IMPRINT}", "Лапин О. И., Зуев А. Б.", "Теория волн"),
        (f"Р2 ЛАПИН, Олег Ильич (1901—1970).\nЛ24 ТИХИЙ БЕРЕГ. {IMPRINT}", "Лапин, Олег Ильич", "Тихий берег"),
        (f"Лапин О.\nЛ24 Избранное : в 2 т. / О. Лапин. {IMPRINT}\nТ. 2: Повести.", "Лапин О.", "Избранное. Т. 2"),
        ("Лапин О. Тихий берег. Стихи. Улан-Удэ,\nБурят. кн. изд., 1972. 88 стр.", "Лапин О.", "Тихий берег"),
        (f"Грин Г.\nМинистерство страха : роман. {IMPRINT}", "Грин Г.", "Министерство страха"),
        ("#Олег Лапин\n\n###ХУДОЖНИК\nПовесть\n\nМосква\n1985", "Олег Лапин", "Художник"),
        (
            f"Лапин О.\nЛ24 Асимитотические методы. {IMPRINT}\n\nАсимптотические методы",
            "Лапин О.",
            "Асимптотические методы",
        ),
        (f"С81 100 великих битв / сост. О. Лапин. {IMPRINT}", "", "100 великих битв"),
        (f"Д'Аннунцио Г.\nНаслаждение / Г. Д'Аннунцио. {IMPRINT}", "Д'Аннунцио Г.", "Наслаждение"),
        (f"Сент-Экзюпери А. де.\nС31 Планета людей. {IMPRINT}", "Сент-Экзюпери А. де", "Планета людей"),
        (f"Ле Гуин У.\nЛ38 Волшебник Земноморья. {IMPRINT}", "Ле Гуин У.", "Волшебник Земноморья"),
        ("#М. ГОРЬКИЙ\n\n###ДЕТСТВО\n\nМосква — Ленинград\n1955", "М. Горький", "Детство"),
        ("#София Прокофьева\n\n###Лоскутик и Облако\n\nМосква «Малыш»", "София Прокофьева", "Лоскутик и Облако"),
        (f"Анна Каренина. Роман / Л. Н. Толстой. {IMPRINT}", "Л. Н. Толстой", "Анна Каренина"),
        (f"Л24 Олег Лапин. Тихий берег. {IMPRINT}", "Олег Лапин", "Тихий берег"),
        (f"037 ПЛАТОН. Диалоги: Пер. с древнегреч. {IMPRINT}", "Платон", "Диалоги"),
        (f"Брэдбери, Рэй.\n589 451 по Фаренгейту / Р. Брэдбери. {IMPRINT}", "Брэдбери, Рэй", "451 по Фаренгейту"),
        (f"Генри 0.\nГ34 КОРОЛИ И КАПУСТА. Для всех. {IMPRINT} (ЖЗЛ. Вып. 17)", "Генри О.", "Короли и капуста"),
        ("Редактор К. Зуева\nОлег Лапин. Тихий берег\nТираж 500", "Олег Лапин", "Тихий берег"),
        (f"Т46 Тихий берег : сказки / сост. О. Лапин. {IMPRINT}", "", "Тихий берег"),
        (
            f"Авторы:\nА. Б. Зуев, В. Г. Котов,\nО. И. Лапин, Д. Е. Орлов\nТеория волн / А. Б. Зуев [и др.]. {IMPRINT}",
            "",
            "Теория волн",
        ),
        (
            "Для дошкольного возраста\nЛапин Олег Ильич\nТИХИЙ БЕРЕГ\nХудожник Анна Зуева\nТираж 500 экз.",
            "Лапин Олег Ильич",
            "Тихий берег",
        ),
        (
            "ШКОЛЬНАЯ БИБЛИОТЕКА\n\n#Н. В. ГОГОЛЬ\n\n###ТАРАС БУЛЬБА\nПовесть\n\nМосква\n1985",
            "Н. В. Гоголь",
            "Тарас Бульба",
        ),
        ("###Тихий берег\nстихи\n\n#Олег Лапин\n\nПеревод\nАнны Зуевой\n\nТамбов\n2007", "Олег Лапин", "Тихий берег"),
    ],
)
def test_the_forms_of_a_description(page, author, title):
    found = photo_result(page)
    assert ([(one.book.author, one.book.title) for one in found.options], found.trust != "doubted") == (
        [(author, title)],
        True,
    )


@pytest.mark.parametrize(
    ("page", "trust", "signs"),
    [
        # Each witness against a misread letter.
        (f"Лопатко Н.\nЛ77 Очерки. {IMPRINT}", "witnessed", ["Л77"]),
        (f"Попатко Н.\nЛ77 Очерки / Н. Лопатко. {IMPRINT}", "witnessed", ["Л77"]),
        (f"Попатко Н.¦Лопатко Н.¦Попатко Н.\nОчерки. {IMPRINT}\n\n© Лопатко Н., 1981", "witnessed", ["Л77"]),
        (f"Песков Н.\n750 Левша. {IMPRINT}", "witnessed", ["Л50"]),
        (f"Бунин И.\n591 Очерки. {IMPRINT}", "witnessed", ["Б91"]),
        # The list alone, or the sign alone, does not overrule what was clearly read.
        (f"Песков Н.\nЛевша. {IMPRINT}", "doubted", ["Л50", "П28"]),
        (f"Попатко Н.\nЛ77 Очерки. {IMPRINT}", "doubted", ["Л77", "П57"]),
        (f"Попатко Н.¦Лопатко Н.\nОчерки. {IMPRINT}", "doubted", ["П57", "Л77"]),
        (f"Лопатко Н.\nЩ11 Очерки / Н. Лопатко. {IMPRINT}¦Щ11 Очерки", "doubted", ["Л77"]),
        (f"Лопатко Н.\nОчерки. {IMPRINT}", "alone", ["Л77"]),
        # That a book has no author needs a witness too.
        (f"Живая шляпа / ##. {IMPRINT}\n\nЖивая шляпа", "doubted", ["Ж66"]),
        (f"Живая шляпа / сост. О. Лапин. {IMPRINT}", "alone", ["Ж66"]),
    ],
)
def test_witnesses(page, trust, signs):
    found = photo_result(page)
    assert (found.trust, [option.sign for option in found.options]) == (trust, signs)


def test_a_list_of_books_is_not_taken_for_one_of_them():
    with pytest.raises(FileError, match="photo-many-books"):
        photo_result("1. Гоголь Н. В. Нос\n2. Чехов А. П. Степь\nБунин И. А. Тёмные аллеи. — М. : Искра, 1981.")


def test_a_publishers_sign_that_is_a_row_off_is_told():
    found = photo_result(f"Л76¦Л76\n\nЛопатко Н.\nОчерки / Н. Лопатко. {IMPRINT}")
    assert (found.trust, found.options[0].sign, found.other_sign) == ("witnessed", "Л77", "Л76")


def test_the_letter_that_the_engine_lacks_is_asked_about_unless_the_author_is_known():
    page = "#Олесь {}\n\n###Листи з Поділля\n\nКиїв\n2017"
    assert [one.word for one in photo_result(page.format("Гудзенко"), "uk").options] == ["Гудзенко", "Ґудзенко"]
    assert [one.word for one in photo_result(page.format("Гончар"), "uk").options] == ["Гончар"]


@pytest.mark.parametrize(
    ("page", "language", "label", "is_sure"),
    [
        ("УДК 821.161.1\nББК 84 (2Рос-Руе)б-44", "ru", "84(2Рос=Рус)6-44", True),
        ("5БК 885", "ru", "88.5", True),
        ("УДК 8211612(-161.2)\nББК 84(4Укр)", "uk", "821.161.2(=161.2)", True),
        ("ББК 22.З¦ББК 22.5¦ББК 22.3", "ru", "22.3", False),
        ("ББК 29.193", "ru", "", False),
        ("84РТ\nИ 48", "ru", "84Р7", True),
        ("ББК ##", "ru", "", False),
        ("УДК 519.6", "ru", "", True),
        ("р!\nЛ50", "ru", "Р1", True),
        ("И(Англ)\nГб!", "ru", "И(Англ)", True),
        ("48213\n\n\nЛ50", "ru", "", True),
    ],
)
def test_the_printed_class(page, language, label, is_sure):
    assert printed_class(lines_of(page), language) == (label, is_sure)


CARD = f"Лапин О.\nЛ24 Тихий берег : роман / О. Лапин. {IMPRINT}\n\n\n"


@pytest.mark.parametrize(
    ("line", "known"),
    [
        ("© Издательство «Заря», 1975", {}),
        ("Инв. № 000745", {"numbers": ("000745",)}),
        ("Тираж 500 экз. Цена 1 р. 50 к,", {"price": 150, "currency": "₽"}),
        ("Инв. № 10234¦Инв. № 10284¦Инв. № 10234", {}),
        ("Инв. № 102 34", {}),
        ("Инв. № 10234\nИнв. № 877", {}),
        ("ИБ № 12066\nЗаказ № 1234\nЦена договорная", {}),
    ],
)
def test_what_a_page_says_of_the_copy(line, known):
    assert photo_result(CARD + line).accession == Accession(year="1981", publisher="Искра", **known)


def test_a_figure_that_was_read_without_confidence_is_left_out():
    lines = [
        replace(line, words=tuple(Word(text, 60 if re.match("1981|10234", text) else 92) for text, _ in line.words))
        for line in lines_of(f"{CARD}Инв. № 10234")
    ]
    assert result_of(Scan(lines, "ru"), SigningRules(edition_named("ru"))).accession == Accession(publisher="Искра")


PIECES = f"Лапин|О. И.|де|ЛАПИН,|Л24|ББК|84(2|/|.|:|©|1981|Автор:|сост.|Т. 2|Роман|«|Ґ|Ы|Go|\n|\n##|¦|{IMPRINT}".split(
    "|"
)


@settings(max_examples=200, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=30), st.sampled_from(["ru", "uk", "bg"]))
def test_any_page_gives_a_book_or_a_named_error(pieces, language):
    with suppress(FileError, SignError):
        assert all(option.sign for option in photo_result(" ".join(pieces), language).options)
