import pytest

from authorsign import Alternative, Book, SignError, parse, read_table, resolve
from authorsign.reading import book_lines

PAGE = """УДК 821.161.1-31
ББК 84(2Рос=Рус)6-44
{sign}

Р е ц е н з е н т
А. П. Соколов

Вельская, Н. И.
{sign} Дом у ста-
рой мельницы : повесть / Н. И. Вельская. — Тверь : Волга, 2019. — 208 с.
ISBN 978-5-00000-123-4

© Вельская Н. И., 2019"""


@pytest.mark.parametrize(
    ("edition", "message", "sign", "class_index"),
    [
        ("ru", "Тихий Дон, Шолохов, 84", "Ш78", "84"),
        ("ru", "Нора Робертс; Ночь смерти; 84", "Р58", "84"),
        ("uk", "Володимир Винниченко", "В48", ""),
        ("bg-1981", "Под игото от Иван Вазов", "В15", ""),
        ("ru", "Данте Алигьери", "Д19", ""),
        ("ru", "Теремок : русская народная сказка / ил. Ю. Васнецова. — М. : Росмэн, 2018.", "Т35", ""),
        ("ru", "Александр Дюма сын; Дама с камелиями; 84", "Д96", "84"),
        ("ru", "Курт Воннегут мл.; Колыбель для кошки; 84", "В73", "84"),
        ("ru", "автор не указан; Грибы России; 28", "Г82", "28"),
        ("bg-1981", "Авторски колектив; Химия; 54", "Х50", "54"),
        ("ru", "какой знак у Пушкина?", "П91", ""),
        ("ru", "добавь Куприн Олеся 84", "К92", "84"),
        ("ru", "Добрый день\nБелов Василий Иванович\nПривычное дело", "Б43", ""),
        ("ru", "куприн олеся восемьдесят четыре", "К92", "84"),
        ("ru", "карамзин история государства российского 63 точка 3", "К21", "63.3"),
        ("ru", "Носов; Фантазёры; мл", "Н84", "мл"),
        ("ru", "Носов Фантазёры Р2", "Н84", "Р2"),
        ("ru", "Туве Янссон Шляпа волшебника И (Фин)", "Я65", "И(Фин)"),
        ("ru", "84 К92 Куприн А. И. Олеся", "К92", "84"),
        ("ru", "3; Куприн; Олеся; 84", "К92", "84"),
        ("ru", "перельман занимательная физика ббк двадцать два запятая три", "П27", "22.3"),
        ("bg-1981", "вазов под игото осемстотин осемдесет и шест точка седем", "В15", "886.7"),
        ("ru", "Абгарян Манюня купить за 612 ₽ твердый переплет 16+", "А13", ""),
        ("uk", 'В"ятрович Володимир; Історія з грифом Секретно', "В99", ""),
        ("ru", "Ijkj[jd", "Ш78", ""),
        ("ru", "3ощенко; Рассказы; 84", "З-88", "84"),
        ("ru", "0стровский; Гроза; 84", "О-77", "84"),
        ("ru", 'Д"Аннунцио; Наслаждение; 84', "Д18", "84"),
        ("ru", "; Усталость металлов; 620.178.3", "У79", "620.178.3"),
        ("ru", "Белов, В. В.; Обнаружение сигналов; 621.391:51(075.8)", "Б43", "621.391:51(075.8)"),
        ("ru", "Вестник университета им. Н. Лобачевского", "В38", ""),
        ("ru", "Физика. 7 класс. Белов, Данилов, Стефанович, Токарева", "Ф50", ""),
    ],
)
def test_a_form_is_read(edition, message, sign, class_index):
    result = resolve(message, edition)
    assert (result.sign, result.book.class_index) == (sign, class_index)


@pytest.mark.parametrize("separator", [" ", ", ", "; "])
@pytest.mark.parametrize(
    "extra",
    ["450.00", "349.99", "450 руб.", "2019", "640 с.", "7 класс", "ISBN 978-5-17-090630-7", "К12", "12+", "2 шт"],
)
def test_what_is_no_class_is_not_taken_for_one(extra, separator):
    result = resolve(separator.join(["Каверин В.", "Два капитана", extra]))
    assert (result.sign, result.book.class_index) == ("К12", "")


@pytest.mark.parametrize(
    "message", ["Пушкин; Сказки; 84", "Пушкин, сказки, 84", "Пушкин. Сказки. 84", "Сказки; Пушкин"]
)
def test_a_genre_after_a_name_is_the_title(message):
    book = parse(message)
    assert (book.author, book.title.lower()) == ("Пушкин", "сказки")


@pytest.mark.parametrize(("edition", "class_index"), [("ru", "84(2Рос=Рус)6-44"), ("uk", "821.161.1-31")])
@pytest.mark.parametrize("sign", ["В28", "В 28", "B-28"])
def test_a_page_is_one_book_with_the_class_of_its_edition(edition, class_index, sign):
    page = PAGE.format(sign=sign)
    assert book_lines(page, "ru") == [page]
    assert parse(page, edition) == Book("Вельская, Н. И.", "Дом у старой мельницы", class_index)


def test_a_page_may_fill_a_message():
    assert resolve(PAGE.format(sign="В28") + "\n" + "Повесть о людях одного села. " * 125).sign == "В28"


def test_a_printed_sign_that_differs_is_told_and_not_copied():
    result = resolve(PAGE.format(sign="В31"))
    assert result.sign == "В28"
    assert [note.detail for note in result.notes if note.code == "printed-differs"] == ["В31"]


def test_a_printed_sign_settles_a_doubt():
    assert resolve("Сибгат Хаким; Стихи; 84").guessed
    for sign in ("С34", "Х16"):
        result = resolve(f"84 {sign} Сибгат Хаким; Стихи")
        assert (result.sign, result.guessed) == (sign, False)


def test_alternatives_come_from_any_field():
    result = resolve("Ольга Белова, Нина Чернова")
    assert (result.guessed, {result.sign, result.alternatives[0].sign}) == (True, {"Б43", "Ч-49"})


def test_a_letter_after_a_name_may_be_an_initial_or_a_class():
    result = resolve("Вазов, Б", "bg-1981")
    assert (result.guessed, {result.sign, result.alternatives[0].sign}) == (True, {"В15", "В150"})


def test_a_famous_name_is_an_author_although_a_book_bears_it():
    result = resolve("Лев Толстой")
    assert (result.book.author, result.guessed, result.alternatives) == ("Лев Толстой", False, ())


def test_a_page_with_no_card_is_one_book():
    page = "Виктор Пасков\nБАЛАДА ЗА ГЕОРГ ХЕНИХ\nПърво издание\nРедактор Иван Иванов\nПечатни коли 10. Цена 0,86 лв."
    assert book_lines(page, "bg") == [page]
    assert parse(page, "bg-1981") == Book("Виктор Пасков", "Балада за Георг Хених")


def test_a_doubt_that_changes_neither_sign_nor_class_is_none():
    result = resolve("Лесков Левша 84")
    assert (result.sign, result.guessed) == ("Л50", False)


def test_a_doubt_about_the_class_is_a_guess():
    result = resolve("Лукьяненко Ночной дозор фантастика")
    assert (result.sign, result.guessed) == ("Л84", True)
    assert "class-guess" in [note.code for note in result.notes]


@pytest.mark.parametrize(
    ("message", "reading", "sign"),
    [
        ("Синклер Льюис", "Синклер", "С38"),
        ("Нора Робертс; Ночь смерти; 84", "Нора", "Н82"),
        ("Данте Алигьери", "алигьери", "А50"),
        ("Оноре де Бальзак", "Де Бальзак", "Д25"),
        ("2 капитана", "Второй", "В87"),
        ("Теремок / ил. Ю. Васнецова. — М. : Росмэн, 2018.", "Васнецова", "В19"),
        ("Рис Д. и др.; Биология", "Биология", "Б63"),
    ],
)
def test_any_word_of_the_book_may_be_chosen(message, reading, sign):
    result = resolve(message, reading=reading)
    assert (result.sign, result.guessed) == (sign, False)


def test_a_word_that_is_not_in_the_book_may_not():
    with pytest.raises(SignError, match="Гоголь"):
        resolve("Синклер Льюис", reading="Гоголь")


@pytest.mark.parametrize(
    ("title", "sign"),
    [("Петте езика на любовта", "П47"), ("Ранни стихотворения", "Р36"), ("2-те кули", "Д27"), ("Манна небесна", "М26")],
)
def test_a_bulgarian_title_keeps_its_spelling(title, sign):
    assert resolve(Book("", title), "bg-1981").sign == sign


def test_a_bulgarian_book_with_a_latin_first_word_is_asked_for_in_cyrillic():
    with pytest.raises(SignError) as refusal:
        resolve("Excel за начинаещи", "bg-1981")
    assert (refusal.value.code, refusal.value.detail) == ("cyrillic-needed", "Excel")


def test_under_uk_2023_a_book_about_someone_goes_first_by_that_person():
    table = read_table("Б 11\nБ\nФ 11\nФ\nФ 83\nФра")
    result = resolve("Бондар О.; Іван Франко; 929", "uk-2023", table=table)
    assert (result.sign, result.guessed, result.alternatives) == ("Ф83", True, (Alternative("Бондар", "Б11"),))
    assert resolve("Бондар О.; Іван Франко; 821.161.2-31", "uk-2023", table=table).sign == "Б11"


@pytest.mark.parametrize(
    ("record", "book"),
    [
        ("Трауб, М. Плохая мать : роман. – Москва : Эксмо, 2020. – 288 с.", Book("Трауб, М.", "Плохая мать")),
        ("Пословици / Състав. Милко Григоров, Костадин Кацаров. - София : Наука, 1986.", Book("", "Пословици")),
    ],
)
def test_an_initial_is_no_city_and_a_second_compiler_is_no_author(record, book):
    assert parse(record) == book
