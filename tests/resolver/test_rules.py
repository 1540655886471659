import json
import pickle

import pytest

from authorsign import Alternative, Book, BookType, Note, Result, Row, Rule, SignError, resolve
from authorsign.lookup import ErrorCode


def codes(result):
    return [note.code for note in result.notes]


def test_a_result_says_what_made_it():
    result = resolve("Лешковский; Записки. Т. 2; 84")
    assert result == Result(
        book=Book("Лешковский", "Записки. Т. 2", "84"),
        edition="ru",
        book_type=BookType.AUTHOR,
        sign="Л53",
        filing_word="Лешковский",
        row=Row("Л", "53", "Леф"),
        volume=2,
        notes=(Note("author", "", Rule("ru", 1)), Note("previous-row", "Леф", Rule("ru", 4)), Note("volume", "2")),
        guessed=False,
        alternatives=(),
    )
    assert result.call_number == "84\nЛ53\n2"


@pytest.mark.parametrize(
    ("heading", "word"),
    [
        ("ШОЛОХОВ М.А.", "ШОЛОХОВ"),
        ("М. А. Шолохов", "Шолохов"),
        ("м а шолохов", "Шолохов"),
        ("Михаил Шолохов", "Шолохов"),
        ("Шолохов Михаил", "Шолохов"),
        ("Шолохов Михаил Александрович", "Шолохов"),
        ("Михаил Александрович Шолохов", "Шолохов"),
        ("Дмитрий Васильевич Григорович", "Григорович"),
        ("Бунин И А", "Бунин"),
        ("Кинг Стивен", "Кинг"),
        ("Льюис Кэрролл", "Кэрролл"),
        ("Кэрролл Льюис", "Кэрролл"),
        ("Дж. Р. Р. Толкин", "Толкин"),
        ("Джордж Р. Р. Мартин", "Мартин"),
        ("Ж.-Ж. Руссо", "Руссо"),
        ("А. и Б. Стругацкие", "Стругацкие"),
        ("Аркадий и Борис Стругацкие", "Стругацкие"),
        ("братья Гримм", "Гримм"),
        ("Ильф И. Петров Е.", "Ильф"),
        ("Оноре де Бальзак", "Бальзак"),
        ("Дю Морье (Дюморье), Д.", "Дю Морье"),
        ("Ле, Ван Луан", "Ле"),
        ("Д'Адамо", "ДАдамо"),
        ("протоиерей Андрей Ткачев", "Ткачев"),
        ("Гурьев В. Прот.", "Гурьев"),
        ("Архимадрит Амвросий(Юрасов)", "Амвросий"),
        ("акад. Д. С. Лихачев", "Лихачев"),
        ("Граф О. М.", "Граф"),
        ("Петр Первый", "Петр"),
        ("Иван Минчов Вазов", "Вазов"),
        ("Вазов Христо", "Вазов"),
        ("Леся Українка", "Українка"),
        ("Нечуй-Левицький", "Нечуй"),
        ("Достоевскій", "Достоевскій"),
        ("Ѳедоровъ", "Федоров"),
    ],
)
def test_the_surname_is_found(heading, word):
    assert resolve(Book(heading, "Избранное")).filing_word == word


@pytest.mark.parametrize(
    ("message", "sign", "other"),
    [
        ("Сибгат Хаким", "Х16", Alternative("Сибгат", "С34")),
        ("Рис Д. и др.; Биология", "Р54", Alternative("Биология", "Б63")),
        ("под ред. Иванова И. И.; Физика", "Ф50", Alternative("Иванова", "И21")),
        ("Анна дю Валье", "Д95", Alternative("Валье", "В16")),
        ("2 капитана", "Д22", Alternative("Второй", "В87")),
        ("2-я ударная", "В87", Alternative("Две", "Д23")),
        ("; Евгений Онегин", "О-58", Alternative("Евгений", "Е14")),
    ],
)
def test_a_guess_comes_with_the_other_reading(message, sign, other):
    result = resolve(message)
    assert (result.sign, result.guessed, other in result.alternatives) == (sign, True, True)
    chosen = resolve(message, reading=other.reading)
    assert (chosen.sign, chosen.guessed) == (other.sign, False)


@pytest.mark.parametrize(
    ("edition", "title", "word"),
    [
        ("ru", "1000 и одна ночь", "Тысяча"),
        ("ru", "1984", "Тысяча"),
        ("ru", "2001: Космическая одиссея", "Две"),
        ("ru", "20 000 лье под водой", "Двадцать"),
        ("ru", "1000000 загадок", "Миллион"),
        ("ru", "2 сестры", "Две"),
        ("ru", "ХХ век", "Двадцатый"),
        ("ru", "X съезд", "Десятый"),
        ("ru", "III Интернационал", "Третий"),
        ("ru", "ХVІІІ век", "Восемнадцатый"),
        ("ru", "3-я охота", "Третья"),
        ("ru", "8 Марта", "Восьмое"),
        ("ru", "40-летие Победы", "Сорокалетие"),
        ("ru", "100-летие", "Столетие"),
        ("uk", "200-річчя Шевченка", "Двохсотріччя"),
        ("uk", "700-річчя міста", "Семисотріччя"),
        ("ru", "007 против всех", "Ноль"),
        ("ru", "CD своими руками", "CD"),
        ("uk", "2 капітани", "Два"),
        ("uk", "1 травня", "Перше"),
        ("uk", "2-га книга", "Друга"),
        ("uk", "1000 загадок", "Тисяча"),
        ("uk", "І мертвим, і живим", "І"),
        ("bg-1981", "1300 години България", "Хиляда"),
        ("bg-1981", "3-ти март", "Трети"),
        ("bg-1981", "1-ва помощ", "Първа"),
        ("bg-1981", "XI конгрес", "Единадесети"),
        ("bg-1981", "200 рецепти", "Двеста"),
    ],
)
def test_a_numeral_is_spelt_out(edition, title, word):
    assert resolve(Book(title=title), edition).filing_word == word


@pytest.mark.parametrize(
    ("edition", "message", "sign", "note"),
    [
        ("ru", "Чехов", "Ч-56", "hyphen"),
        ("ru-1948", "Чехов", "Ч56", "row"),
        ("uk", "Інтелект", "І-73", "hyphen"),
        ("uk", "Євтушенко", "Є27", "by-analogy"),
        ("uk", "Толстой О.", "Т53", "row"),
        ("uk", "; Ы-ы", "Ы11", "letter-eleven"),
        ("ru", "Ыйм", "Ы", "bare-letter"),
        ("ru", "Ёлкин", "Е51", "author"),
        ("ru", "Әуезов", "А93", "nearest-letter"),
        ("ru-1948", "; Разсказы", "Р24", "old-spelling"),
        ("ru-1948", "Безсонов", "Б40", "author"),
        ("bg-1981", "Аллен", "А52", "russian-spelling"),
        ("bg-1981", "Кьосев", "К98", "row"),
        ("bg-1981", "Елинек", "Е52", "row"),
        ("bg-1981", "Елисеев", "Е530", "zero"),
        ("ru", "Толстой", "Т53", "holder-assumed"),
        ("ru", "Лев Толстой", "Т53", "holder"),
        ("ru", "Толстой Л.Н. (1828-1910)", "Т53", "holder"),
        ("ru", "Леонид Толстой", "Т530", "zero"),
        ("ru", "Стайн", "С760", "zero"),
        ("ru", "Bryant", "B915", "cutter-sanborn"),
        ("ru", "Éluard", "E51", "cutter-sanborn"),
        ("ru", "Ленин; Полное собрание сочинений. Т. 5; 3К2", "5", "volume-sign"),
        ("ru-1948", "Ленин; Сочинения. Т. 5; 3К2", "С69", "volume"),
        ("ru", "Энгельс Ф.; Карл Маркс; 3К16", "Э63", "holder"),
        ("ru", "Сталин; Вопросы ленинизма; 3К33", "С760", "zero"),
        ("ru-1948", "Глинка; Общая химия, 2-е изд.; 24", "Г54²", "edition-mark"),
        ("ru-1948", "Глинка; Общая химия, 2-е изд., стер.; 24", "Г54", "row"),
        ("ru", "Глинка; Общая химия, 2-е изд.; 24", "Г54", "row"),
    ],
)
def test_a_rule_of_an_edition(edition, message, sign, note):
    result = resolve(message, edition)
    assert result.sign == sign
    assert note in codes(result)


@pytest.mark.parametrize(
    ("title", "volume"),
    [
        ("Война и мир. Т. 2", 2),
        ("Война и мир том 10", 10),
        ("Сочинения в 4 т. Т. III", 3),
        ("Тихий Дон. Книга вторая", 2),
        ("Война и мир 2 том", 2),
        ("Сочинения в 4-х томах", None),
        ("Том Сойер", None),
        ("Книга 100 рецептов", None),
        ("Танк Т-34", None),
    ],
)
def test_a_volume_is_read_from_the_title(title, volume):
    assert resolve(Book("Иванов", title)).volume == volume


@pytest.mark.parametrize(
    ("title", "subject"),
    [
        ("Жизнь Толстого", "Толстой"),
        ("Записки об Анне Ахматовой", "Ахматова"),
        ("Воспоминания о Ф. М. Достоевском", "Достоевский"),
        ("Жизнь Бахревского", "Бахревский"),
        ("Прогулки с Пушкиным", "Пушкин"),
        ("Життя Тараса Шевченка", "Шевченко"),
    ],
)
def test_the_subject_of_a_biography_is_put_in_the_nominative(title, subject):
    result = resolve(Book("Иванов", title), book_type="biography")
    assert (result.filing_word, result.sign[-1], result.guessed) == (subject, "И", True)


def test_settings():
    assert resolve("Стайн", personal_zero=False).sign == "С76"
    assert resolve("Глинка; Химия, 2-е изд.", edition_mark=True).sign == "Г54²"
    assert resolve("Ярослав Хашек", aliases={"хашек": "Гашек"}).sign == "Г24"
    assert resolve("Чхартишвили Г. Ш.", aliases={"Чхартишвили Г.": "Борис Акунин"}).filing_word == "Акунин"
    assert resolve("Чхартишвили И.", aliases={"Чхартишвили Г.": "Борис Акунин"}).filing_word == "Чхартишвили"


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({"edition": "uk-2023"}, "table-needed"),
        ({"edition": "de"}, "unknown-edition"),
        ({"book_type": "biography"}, "subject-needed"),
        ({"reading": "Пушкин"}, "unknown-reading"),
    ],
)
def test_no_number_is_invented(options, code):
    with pytest.raises(SignError) as caught:
        resolve("; Охрана книг", **options)
    assert caught.value.code == code


def test_codes_pass_for_plain_strings():
    note = pickle.loads(pickle.dumps(resolve("Шолохов").notes[1]))
    assert (repr(note.code), f"{note.code}", json.dumps(note.code)) == ("'row'", "row", '"row"')
    with pytest.raises(SignError) as caught:
        resolve("Ъерь")
    assert repr(pickle.loads(pickle.dumps(caught.value))) == "SignError('no-table', 'Ъерь')"


@pytest.mark.parametrize("code", ErrorCode)
def test_every_error_states_its_cause(code):
    assert " " in str(SignError(code.value, "word"))
