import pytest

from authorsign import Book, parse, resolve
from authorsign.filing import read_title
from authorsign.shelf import class_key, is_class, read_spines, shelf_order

SPELLINGS = {
    "": ["в 2 ч.", "в двух частях", "2-е изд., перераб. и доп.", "Изд. 3-е, исправленное и дополненное"],
    "1": ["Т. 1", "Кн. 1", "ч.1", "1 часть", "часть первая", "первая часть", "Том I", "№ 1", "Вып. 1", "Часть 1-я"],
    "1–2": ["Т. 1-2", "Т. 1–2", "т. I—II", "Ч. 1 - 2", "1-2 том", "Ч. 1, 2", "Части 1 и 2", "тт. I-II"],
    "1–3": ["Кн. 1, 2 и 3", "Книги 1-3", "№ 1,2,3"],
    "2": ["Т. 2", "2 том", "В 4 т. Т. 2", "в 4 т. 2", "Т. 2, 3-е изд., стер.", "Часть 2 из 3", "Т. 2. Т. 2"],
    "2а": ["Т. 2а", "том 2А"],
    "9": ["Т. 9", "Книга девятая"],
    "т. 9 кн. 1": ["Т. 9. Кн. 1", "т.9, кн.1", "9 том 1 книга", "Кн. 1. Т. 9", "Том IX. Книга первая"],
    "т. 9 кн. 1 ч. 2 вып. 3": ["Т. 9. Кн. 1. Ч. 2. Вып. 3"],
    "т. 9 ч. 1": ["Т. 9. Ч. 1"],
    "т. 9 кн. 2": ["Т. 9. Кн. 2"],
    "т. 9 № 3": ["Т. 9, № 3"],
    "10": ["Т. 10"],
    "1987 № 3": ["1987. № 3", "1987, №3", "№ 3, 1987", "№3/1987", "№ 3 за 1987 год", "№ 3 (1987)", "1987 г. № 3"],
    "1987 № 12": ["1987 № 12"],
    "1988 № 3": ["за 1988 год, № 3"],
    "1 кл.": [
        *("1 класс", "1 кл", "1кл.", "1-й класс", "первый класс", "для 1 класса", "для 1-го класса", "(1 класс)"),
        *("для первого класса", "1 клас", "для 1 класу", "за 1. клас", "за I клас", "за първи клас", "Класс 1"),
    ],
    "1 кл. ч. 1": ["Ч. 1. 1 класс", "1 класс. В 2 ч. Ч. 1", "в 2 ч. 1 класс. Ч. 1"],
    "1 кл. ч. 2": ["Ч. 2. 1 класс", "1 класс 2 часть", "2 часть 1 класс", "1 кл. 2 ч.", "ч. 2 - 1 кл", "1кл ч2"],
    "2 кл. ч. 1": ["Ч. 1. 2 класс", "часть 1, 2 класс", "2 класс часть 1"],
    "gr. 3": ["Grade 3", "3rd grade"],
    "gr. 3 pt. 2": ["Grade 3, Part 2"],
    "5–9 кл.": ["5–9 кл.", "для учащихся 5-9 классов"],
    "10 кл.": ["10 класс", "десятый класс"],
    "10–11 кл.": ["10-11 классы", "10 — 11 класи", "10 и 11 классы", "для 10 и 11 классов"],
}


@pytest.mark.parametrize(("label", "spellings"), SPELLINGS.items())
def test_a_numbering_is_the_same_however_it_is_typed(label, spellings):
    titles = {spelling: read_title(f"Математика. {spelling}") for spelling in spellings}
    read = {spelling: (title.work, title.part_label, title.rest) for spelling, title in titles.items()}
    assert read == dict.fromkeys(spellings, ("Математика", label, ""))
    assert len({title.part_key for title in titles.values()}) == 1


def test_keys_sort_in_shelf_order():
    keys = [read_title(f"Математика. {spellings[0]}").part_key for spellings in SPELLINGS.values()]
    labels = dict(zip(keys, SPELLINGS, strict=True))
    assert [labels[key] for key in sorted(keys)] == [
        *("", "1", "1–2", "1–3", "2", "2а", "9", "т. 9 кн. 1", "т. 9 ч. 1", "т. 9 кн. 1 ч. 2 вып. 3", "т. 9 кн. 2"),
        *("т. 9 № 3", "10", "1987 № 3", "1987 № 12", "1988 № 3"),
        *("1 кл.", "1 кл. ч. 1", "1 кл. ч. 2", "2 кл. ч. 1", "gr. 3", "gr. 3 pt. 2", "5–9 кл."),
        *("10 кл.", "10–11 кл."),
    ]
    assert "".join(keys).isascii()


@pytest.mark.parametrize("layout", ["22.1 М80 {}", "22.1\nМ80\n{}", "22.1/М80/{}"])
def test_labels_are_read_back_and_ordered(layout):
    keys = {
        label: read_title(f"Математика. {spellings[0]}").part_key for label, spellings in SPELLINGS.items() if label
    }
    shelf = read_spines("\n".join(layout.format(label) for label in reversed(keys)))
    assert [(one.class_index, str(one.sign), one.part_key) for one, _ in shelf_order(shelf)] == [
        ("22.1", "М80", key) for key in sorted(keys.values())
    ]


@pytest.mark.parametrize(
    ("text", "work", "volume", "label", "rest"),
    [
        ("Математика. Ч. 1. Рабочая тетрадь", "Математика", 1, "1", "Рабочая тетрадь"),
        ("Физика 7 класс: задачник. Ч. 2. Ответы", "Физика", 2, "7 кл. ч. 2", "задачник. Ответы"),
        ("Химия. 2-е изд., доп. Дополнительные главы", "Химия", None, "", "Дополнительные главы"),
        ("Словарь. Т. 1: А—К", "Словарь", 1, "1", "А—К"),
        ("История. Т. 1 — 1941 год", "История", 1, "1", "1941 год"),
        ("Война и мир 2 том Бородино", "Война и мир", 2, "2", "Бородино"),
        ("История: учебник для 5 класса", "История: учебник", None, "5 кл.", ""),
        ("Алгебра 7 часть 2", "Алгебра 7", 2, "2", ""),
        ("Красная книга 2 класс", "Красная книга", None, "2 кл.", ""),
        ("Сочинения. Т. 1 и 3", "Сочинения", 1, "1", "и 3"),
        ("Роман-газета 1987 № 3. Пожар", "Роман-газета", 3, "1987 № 3", "Пожар"),
        ("Летопись. № 2. 1941-1945", "Летопись", 2, "2", "1941-1945"),
        ("Том 1. Рассказы", "Рассказы", 1, "1", ""),
        ("5 класс. Математика. Ч. 1", "5 класс. Математика", 1, "5 кл. ч. 1", ""),
    ],
)
def test_the_words_around_a_numbering_are_kept(text, work, volume, label, rest):
    title = read_title(text)
    assert (title.work, title.volume, title.part_label, title.rest) == (work, volume, label, rest)


@pytest.mark.parametrize(
    "text",
    [
        *("Вагон 1 класса", "Последний класс", "Первый класс", "Скоро в 1 класс", "Мой первый класс", "Палата № 6"),
        *("Здравствуй, первый класс!", "Мастер-класс 2", "Моя первая книга", "Шестая часть мира", "Париж за 24 ч."),
        *("Топ 10 классиков", "Остров 7 кладов", "Выпуск и 99 класс", "Книги 20 века", "Метро 2033", "Части 2 света"),
    ],
)
def test_words_of_a_title_are_no_numbering(text):
    title = read_title(text)
    assert (title.work, title.part_key) == (text, "")


@pytest.mark.parametrize(
    ("title", "word"),
    [
        ("5 класс. Математика", "Пятый"),
        ("5 класс", "Пятый"),
        ("Иван Грозный. 7 класс", "Иван"),
        ("Для 5 класса", "Для"),
    ],
)
def test_a_grade_changes_no_filing_word(title, word):
    assert resolve(Book("", title)).filing_word == word


@pytest.mark.parametrize("title", ["Химия. Т. 2. Изд. 3", "Химия. 7 класс. Изд. 3", "Химия. 3-е изд. Т. 2"])
def test_the_number_before_an_editions_word_is_not_taken_for_its_own(title):
    assert resolve(Book("Глинка", title), "ru-1948").sign == "Г54³"


@pytest.mark.parametrize(
    ("message", "call_number"),
    [
        ("Моро; Математика. Ч. 2. 1 класс; 22.1", "22.1\nМ80\n1 кл. ч. 2"),
        ("Моро; Математика; 1 класс", "М80\n1 кл."),
        ("Моро; Математика 1кл.", "М80\n1 кл."),
        ("Ленин; Сочинения. Т. 5; 3К2", "3К2\n5"),
        ("Ленин; Сочинения. Т. 5. Ч. 2; 3К2", "3К2\n5\nт. 5 ч. 2"),
    ],
)
def test_the_third_line(message, call_number):
    assert resolve(message).call_number == call_number


def test_a_record_keeps_every_level_but_that_of_its_series():
    record = "Моро, М. И. Математика : учебник для 2 класса / М. И. Моро. — М., 2020. — Т. 9, кн. 1. — (Школа ; вып. 5)"
    assert read_title(parse(record).title).part_label == "2 кл. т. 9 кн. 1"


@pytest.mark.parametrize(
    "spellings",
    [
        [f"821.161.2{mark}06" for mark in "'’‘`´′ʼ"],
        [f"821.161.1{mark}31" for mark in "-–—‑−"],
        [f"94(47){left}1941/1945{right}" for left, right in ('""', "“”", "„“", "«»")],
    ],
)
def test_typography_makes_no_other_class(spellings):
    assert all(map(is_class, spellings))
    books = [parse(f"Шолохов Тихий Дон {spelling}") for spelling in spellings]
    assert {(book.title, class_key(book.class_index)) for book in books} == {("Тихий Дон", class_key(spellings[0]))}
    assert len(set(map(class_key, spellings))) == 1


@pytest.mark.parametrize("edition", ["Изд. 2-е", "2-е изд., стер."])
def test_a_record_keeps_its_edition_as_written(edition):
    assert parse(f"Глинка, Н. Л. Химия / Н. Л. Глинка. — {edition}. — М., 2020").title == f"Химия. {edition}"
