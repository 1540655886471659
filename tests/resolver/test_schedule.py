"""The schedule of classes, the notations of shelves, and a suggestion in a library's own notation."""

import pytest

from authorsign import Book
from authorsign.classes import Scheme, Shelves, read_index, suggest
from authorsign.classes.listed import places_of
from authorsign.classes.schedule import NAMED_IN, schedule
from authorsign.filing import authors
from authorsign.lookup import edition_named
from authorsign.shelf import classes_alone, is_class, normal_class
from tests.cases import catalogue, needs_outside

SHOLOKHOV, TOLSTOY = Book("Шолохов", "Тихий Дон"), Book("Лев Толстой", "Анна Каренина")
CHRISTIE, LONDON = Book("Агата Кристи", "Десять негритят"), Book("Джек Лондон", "Мартин Иден")
LINDGREN, ESENIN = Book("Линдгрен", "Пеппи Длинныйчулок"), Book("Сергей Есенин", "Стихотворения")
VAZOV, BEES = Book("Иван Вазов", "Под игото"), Book("", "Пчеловодство и медоносные пчёлы")
TOMATOES = Book("", "Томаты и огурцы в теплице")


def test_every_class_is_an_index_with_its_names_and_its_counterpart():
    for topic in schedule():
        assert is_class(topic.index), topic.index
        assert normal_class(topic.index) == topic.index
        assert all(topic.names[language] for language in NAMED_IN), topic.index
        assert topic.counterpart.scheme is topic.scheme.other
        for label in (topic.index, *topic.spellings.values()):
            index = read_index(label, topic.scheme)
            assert index.topic in topic.path or index.notation == "letters", label
            assert not index.is_finer, label


def test_every_listed_writer_has_a_class_of_the_schedule():
    writers = [writer for namesakes in authors().names.values() for writer in namesakes]
    assert all(map(places_of, writers))
    assert {country for writer in writers for country in writer.countries.split()} <= {*schedule().literatures}


@needs_outside
@pytest.mark.parametrize(
    ("scheme", "table", "least"),
    [("bbk", "bbk-abridged", 0.95), ("udc", "udc-abridged-ru", 0.85)],
)
def test_the_indexes_are_those_of_the_published_tables(scheme, table, least):
    """Those tables leave the countries to be added in brackets."""
    published = {row[scheme] for row in catalogue(f"{table}.tsv")}
    own = [index for index in schedule().topics[Scheme(scheme)] if "(" not in index]
    assert sum(index in published for index in own) >= least * len(own)


@pytest.mark.parametrize(
    ("usual", "labels", "current"),
    [
        ("bbk", "84(2Рос=Рус)6 84(2=411.2)6 84Р7 Р2 84(2Рос=Рус)6-44 ДР2 84(2=411.2)64-445", "84(2Рос=Рус)6"),
        ("bbk", "Р1 84Р1 84(2=411.2)52", "84(2Рос=Рус)1"),
        ("bbk", "И(Амер) 84(7США) 84.7США 84(7Сое)-44 84(7Сое)6 Д84(7Сое) 84(7Сое)Д", "84(7Сое)"),
        ("udc", "84 Д84 84Д", "84"),
        ("bbk", "821.161.2 883 821.161.2-31", "821.161.2"),
        ("udc", "821.163.2 886.7 886.7-93 Б ДБ-3 Д886.7 ЦБ/886.7", "821.163.2"),
        ("udc", "820(73) 821.111-31(73) 821.111(73)-3", "821.111(73)"),
        ("bbk", "81.2Рус 81.411.2я72", "81.411.2"),
        ("udc", "94(477) 947.7 94(477.53)", "94(477)"),
        ("udc", "821.133.1.09 840.09", "82.09"),
    ],
)
def test_the_notations_of_one_class(usual, labels, current):
    assert {label: read_index(label, Scheme(usual)).topic.index for label in labels.split()} == dict.fromkeys(
        labels.split(), current
    )


@pytest.mark.parametrize(
    ("edition", "labels", "name"),
    [("ru", [], "Историческая наука"), ("uk", [], "Сельское хозяйство"), ("uk", ["84(4Укр)"], "Историческая наука")],
)
def test_an_index_of_both_schemes_is_named_by_the_librarys_own(edition, labels, name):
    shelves = Shelves(edition_named(edition), dict.fromkeys(labels, 1))
    assert shelves.name("63", "ru") == name


@pytest.mark.parametrize(
    ("edition", "own", "book", "expected"),
    [
        ("ru", "", SHOLOKHOV, "84(2Рос=Рус)6"),
        ("ru-1948", "", TOLSTOY, "84(2Рос=Рус)1"),
        ("ru", "", LINDGREN, "84(4Шве)"),
        ("uk", "", LONDON, "821.111(73)"),
        ("bg-1981", "", VAZOV, "821.163.2"),
        ("uk", "", BEES, "638.1"),
        ("ru", "84", CHRISTIE, "84"),
        ("ru", "Р2", TOLSTOY, "Р1"),
        ("ru", "Р2", CHRISTIE, "И(Англ)"),
        ("ru", "Р2 И", CHRISTIE, "И"),
        ("ru", "И", SHOLOKHOV, "Р2"),
        ("ru", "84Р7", TOLSTOY, "84Р1"),
        ("ru", "84(2=411.2)6", TOLSTOY, "84(2=411.2)5"),
        ("ru", "84(2=411.2)6", LONDON, "84(7Сое)"),
        ("ru", "84(2Рос=Рус)", TOLSTOY, "84(2Рос=Рус)"),
        ("ru", "84(2)6", TOLSTOY, "84(2)1"),
        ("ru", "84(2)", LONDON, "84(7)"),
        ("ru", "84(2) 84(3)", LONDON, "84(3)"),
        ("ru", "84 84(7Сое)", CHRISTIE, "84(4Вел)"),
        ("ru", "84(2Рос=Рус)6-44", SHOLOKHOV, "84(2Рос=Рус)6-44"),
        ("ru", "84(2Рос=Рус)6-44", ESENIN, "84(2Рос=Рус)6-5"),
        ("ru", "84(7Сое)-44", CHRISTIE, "84(4Вел)-44"),
        ("ru", "84(2Рос-4Кир)", SHOLOKHOV, "84(2Рос=Рус)6"),
        ("ru", "84 Д84", LINDGREN, "Д84"),
        ("ru", "84 Д84", LONDON, "84"),
        ("ru", "84Д", BEES, "46.9"),
        ("ru", "22 63", TOMATOES, "42"),
        ("ru", "42.3 22.151", TOMATOES, "42.3"),
        ("ru", "22.151", TOMATOES, "42.34"),
        ("ru", "821.161.1", BEES, "638.1"),
        ("uk", "84(4Укр)", BEES, "46.9"),
        ("bg-1981", "886.7", LONDON, "820(73)"),
        ("bg-1981", "ЦБ/820", VAZOV, "ЦБ/886.7"),
        ("bg-1981", "Б", CHRISTIE, "Ч"),
        ("bg-1981", "Ч", VAZOV, "Б"),
        ("bg-1981", "Б Ч", TOLSTOY, "РС"),
        ("uk", "У2", Book("Котляревський", "Енеїда"), "У1"),
        ("uk", "82-3", ESENIN, "82-1"),
    ],
)
def test_a_suggestion_is_in_her_notation_and_at_her_depth(edition, own, book, expected):
    assert suggest(book, Shelves(edition_named(edition), dict.fromkeys(own.split(), 5)))[0] == expected


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("84 63.3 22.1", ["84", "63.3", "22.1"]),
        ("63,3, Р2; 84 (2Рос=Рус) 6\nББК 22", ["63.3", "Р2", "84(2Рос=Рус)6", "22"]),
        ("84 Шолохов", []),
    ],
)
def test_classes_alone(text, labels):
    assert classes_alone(text) == labels
