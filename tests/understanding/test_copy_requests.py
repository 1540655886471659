"""The requests that words about copies become."""

from dataclasses import replace
from datetime import date, timedelta

import pytest

from authorsign import Book, parse
from authorsign.lookup import Choices, SigningRules, edition_named, resolve_readings
from authorsign.reading import Reading
from authorsign.shelf import entry_of
from signbot import stock
from signbot.accession import Accession, number_key
from signbot.records import Record, State
from signbot.remarks import period_in
from signbot.requests import Count, Counted, EditBook, Field, FindCopy, Inventory, Numbering, Remove, WriteOff
from signbot.understanding import Context, Decision, clues_in, decide, exact, number_keys_in

RULES = SigningRules(edition_named("ru"))
YESTERDAY = (date.today() - timedelta(1)).isoformat()
THREE = ("10301", "10302", "10303")


def stored(book_id, author, title, copies=1, numbers=()):
    book = Book(author, title, "84")
    entry = entry_of(resolve_readings([Reading(book)], RULES, Choices(), ""), RULES.edition)
    lots = stock.new(copies, Accession(numbers))
    return Record(book, "ru", Choices(), entry, State.STORED, lots, class_id=1, id=book_id)


DON = stored(1, "Шолохов", "Тихий Дон")
ALGEBRA = stored(2, "Макарычев", "Алгебра. 7 класс", 30)
NOSE = stored(3, "Гоголь", "Нос", numbers=("10234",))
STEPPE = stored(4, "Чехов", "Степь", numbers=(*THREE, "К-15", "745"))
LIBRARY = (DON, ALGEBRA, NOSE, STEPPE)


def decision(text, card=None, question=None, library=LIBRARY):
    """`card` is the book that the last reply has shown."""
    holders = {number_key(number): record for record in library for number in stock.numbers(record.stock)}
    numbered = {key: holders[key] for key in number_keys_in(text) if key in holders}
    context = Context(RULES, question=question, held=[card] if card else [], is_latest=bool(card), numbered=numbered)
    if option := exact(text, context):
        return Decision(option)
    stems = clues.stems if (clues := clues_in(text)) else ()
    alike = [one for one in library if any(stem in f"{one.book.author} {one.book.title}".lower() for stem in stems)]
    return decide(text, replace(context, alike=alike))


def done(*args, **kwargs):
    return decision(*args, **kwargs).to_do


def offered(*args, **kwargs):
    """What her yes would do."""
    found = decision(*args, **kwargs)
    assert (found.to_do, found.has_a_favourite) == (None, True), found
    return found.offers[0]


def day_of(words):
    return period_in(words, date.today()).day


@pytest.mark.parametrize(
    ("text", "title", "accession", "note"),
    [
        ("Бунин; Тёмные аллеи; 84 инв 20234 цена 450 руб", "Тёмные аллеи", Accession(("20234",), 45000, "₽"), ""),
        ("Бунин; Деревня; 84; инв. № Б-15; без обложки", "Деревня", Accession(("Б-15",)), "без обложки"),
        ("Куприн Яма 84 инв 501-502 по 320 руб дар", "Яма", Accession(("501", "502"), 32000, "₽", source="дар"), ""),
        ("Куприн Яма 84 3 экз на сумму 960", "Яма", Accession(), "на сумму 960"),
        ("Куприн Яма 84 Эксмо, 2019", "Яма", Accession(year="2019", publisher="Эксмо"), ""),
        ("Куприн Яма 84 поступила 12.11.2024", "Яма", Accession(came="2024-11-12"), ""),
        ("Куприн Яма 84 вчера", "Яма", Accession(came=YESTERDAY), ""),
        ("Куприн Яма 84 без обложки 1 250 руб", "Яма", Accession(price=125000, currency="₽"), "без обложки"),
        ("Куприн Яма 84 цена 95 номер 6120", "Яма", Accession(("6120",), 9500), ""),
        ("вчера получила Куприн Яма 84", "Яма", Accession(came=YESTERDAY), ""),
        ("Куприн Яма 84 цена 4о0", "Яма", Accession(unread=(("price", "цена 4о0"),)), "цена 4о0"),
        ("Франко Захар Беркут 821 інв 4512, 120 грн", "Захар Беркут", Accession(("4512",), 12000, "₴"), ""),
        ("Вазов Под игото 886.7 инв. № 77, дарение", "Под игото", Accession(("77",), source="дарение"), ""),
        ("Набоков Дар 84", "Дар", Accession(), ""),
        ("Набоков Дар 84 дар читательницы", "Дар", Accession(source="дар читательницы"), ""),
        ("Оруэлл 1984 84", "1984", Accession(), ""),
        ("Соколов Цена победы 63.3 цена 300", "Цена победы", Accession(price=30000), ""),
        (
            "Куприн, А. И. Яма / А. И. Куприн. — М. : Эксмо, 2019. — 416 с. Инв. 501-502",
            "Яма",
            Accession(("501", "502"), year="2019", publisher="Эксмо"),
            "М., 416 с.",
        ),
        (
            "УДК 821.161.1\nББК 84\nКуприн, А. И.\nЯма / А. И. Куприн. — М. : Эксмо, 2019. — 416 с.\nинв 501, дар",
            "Яма",
            Accession(("501",), source="дар", year="2019", publisher="Эксмо"),
            "",
        ),
    ],
)
def test_a_new_book_has_what_is_said_of_its_copies(text, title, accession, note):
    (line,) = done(text).lines
    assert (parse(line.text).title, line.accession, line.note) == (title, accession, note)


@pytest.mark.parametrize(
    "text",
    ["Куприн Яма 84 инв 501\nБунин; Деревня; 84; инв 502", "Толстой Война и мир том 1 и том 2 84 инв 501, 502"],
)
def test_each_book_of_a_message_has_its_own_number(text):
    assert [line.accession.numbers for line in done(text).lines] == [("501",), ("502",)]


@pytest.mark.parametrize(
    ("text", "card", "fields"),
    [
        ("инв 20234 цена 450 руб", DON, {"accession": Accession(("20234",), 45000, "₽")}),
        ("инв 10234", DON, {"accession": Accession(("10234",))}),
        ("цена 320", DON, {"accession": Accession(price=32000)}),
        ("исправь цену на 350", DON, {"accession": Accession(price=35000)}),
        ("поступила вчера", DON, {"accession": Accession(came=YESTERDAY)}),
        ("это дар читательницы", DON, {"accession": Accession(source="дар читательницы")}),
        ("номер не 10234, а 10243", NOSE, {"accession": Accession(("10243",)), "numbers": ("10234",)}),
        (
            "ещё 2 экз., инв 10304, 10305",
            STEPPE,
            {"accession": Accession(("10304", "10305")), "copies": 7, "seen_copies": 5},
        ),
    ],
)
def test_words_after_a_card_are_of_its_copies(text, card, fields):
    assert done(text, card) == EditBook((card.id,), **fields)


def test_a_book_is_named_by_its_words_or_by_a_number():
    assert offered("у Тихого Дона номер 746") == EditBook((DON.id,), accession=Accession(("746",)))
    priced = EditBook((NOSE.id,), accession=Accession(price=50000), numbers=("10234",))
    assert done("у 10234 цена 500") == done("у 10234 цена 500", DON) == priced
    assert done("у 55555 цена 500", DON) == FindCopy("55555")


@pytest.mark.parametrize(
    ("field", "text", "accession", "note"),
    [
        (Field.NUMBER, "84", Accession(("84",)), None),
        (Field.NUMBER, "Б-15", Accession(("Б-15",)), None),
        (Field.NUMBER, "№ 5", Accession(("5",)), None),
        (Field.NUMBER, "501-502, 450 руб, дар", Accession(("501", "502"), 45000, "₽", source="дар"), None),
        (Field.NUMBER, "501, без обложки", Accession(("501",)), "без обложки"),
        (Field.NUMBER, "502-501", Accession(unread=(("number", "502-501"),)), "502-501"),
        (Field.PRICE, "450", Accession(price=45000), None),
        (Field.PRICE, "1 200,50 грн", Accession(price=120050, currency="₴"), None),
        (Field.PRICE, "4о0", Accession(unread=(("price", "4о0"),)), "4о0"),
    ],
)
def test_an_answer_is_the_value_that_was_asked_for(field, text, accession, note):
    question = EditBook((DON.id,), missing=field)
    assert done(text, DON, question) == EditBook((DON.id,), accession=accession, note=note)


@pytest.mark.parametrize(
    "question",
    [EditBook((1,), missing=Field.NUMBER), EditBook((1,), missing=Field.PRICE), WriteOff(1, 0, 30), Numbering()],
)
@pytest.mark.parametrize("text", ["Куприн Яма 84 инв 501", "Ильф 12 стульев 84", "Куприн; Яма; 84; 450 руб"])
def test_the_next_book_is_no_answer(question, text):
    assert done(text, DON, question).lines


@pytest.mark.parametrize(
    ("text", "fields"),
    [
        ("3", {"count": 3}),
        ("три экз., утеряны", {"count": 3, "reason": "утеряны"}),
        ("все", {"count": 30}),
        ("2, съела коза", {"count": 2, "reason": "съела коза"}),
        ("40", {"count": 40}),
        ("745", {"numbers": ("745",)}),
        ("инв 10301-10303 по ветхости вчера", {"numbers": THREE, "reason": "по ветхости", "day": YESTERDAY}),
    ],
)
def test_which_copies_are_written_off_is_answered(text, fields):
    question = WriteOff(ALGEBRA.id, 0, 30, reason="сказано раньше")
    assert done(text, ALGEBRA, question) == replace(question, **fields)


@pytest.mark.parametrize(("text", "after"), [("10499", "10499"), ("с 1000", "999"), ("с 000100", "000099")])
def test_where_the_numbering_begins_is_answered(text, after):
    assert done(text, question=Numbering()) == Numbering(after=after)


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("найди 10234", "10234"),
        ("инв 10234", "10234"),
        ("чей номер К-15", "К-15"),
        ("знайди 745", "745"),
        ("намери номер 10302", "10302"),
        ("745", "745"),
        ("К-15", "К-15"),
        ("55555", "55555"),
    ],
)
def test_a_number_finds_its_copy(text, number):
    assert done(text) == FindCopy(number)


@pytest.mark.parametrize("text", ["84", "821", "1984", "К-15", "22.1"])
def test_a_library_with_no_numbers_is_offered_no_copy(text):
    found = decision(text, library=[DON])
    assert not any(isinstance(option, FindCopy) for option in (found.to_do, *found.offers))


@pytest.mark.parametrize(
    ("text", "request_"),
    [
        ("спиши 3 учебника Макарычева, утеряны", WriteOff(ALGEBRA.id, 3, 30, reason="утеряны")),
        ("потеряли два экземпляра", WriteOff(ALGEBRA.id, 2, 30, reason="потеряли")),
        ("спиши Макарычева", WriteOff(ALGEBRA.id, 0, 30)),
        ("спиши все экземпляры Макарычева", WriteOff(ALGEBRA.id, 30, 30)),
        ("спиши Тихий Дон", WriteOff(DON.id, 1, 1)),
        ("списать 10234", WriteOff(numbers=("10234",))),
        ("списати 745, загублена", WriteOff(numbers=("745",), reason="загублена")),
        ("отчисли 10234", WriteOff(numbers=("10234",))),
        ("бракувай 2 броя", WriteOff(ALGEBRA.id, 2, 30)),
        (
            "списали 10301-10303 по ветхости 15 декабря",
            WriteOff(numbers=THREE, reason="по ветхости", day=day_of("15 декабря")),
        ),
        ("удали", Remove((ALGEBRA.id,))),
        ("удали Тихий Дон, это ошибка", Remove((DON.id,))),
    ],
)
def test_a_write_off_is_not_a_removal_and_both_wait_for_a_yes(text, request_):
    assert offered(text, ALGEBRA) == request_


@pytest.mark.parametrize(
    ("text", "request_", "period"),
    [
        ("сколько поступило в этом месяце", Count(Counted.ARRIVED), "этот месяц"),
        ("сколько в 84", Count(class_index="84"), ""),
        ("сколько у нас книг", Count(), ""),
        ("что списано в этом году", Count(Counted.WRITTEN_OFF), "этот год"),
        ("сколько списали в ноябре", Count(Counted.WRITTEN_OFF), "ноябрь"),
        ("поступления за 2025", Count(Counted.ARRIVED), "2025"),
        ("на какую сумму фонд", Count(), ""),
        ("сколько Пушкина", Count(query="Пушкин"), ""),
        ("сколько выдано", Count(unheeded="выдано"), ""),
        ("сколько детских книг", Count(unheeded="детских"), ""),
        ("сколько поступило в дар за год", Count(Counted.ARRIVED, unheeded="в дар"), "этот год"),
        ("скільки списано цього року", Count(Counted.WRITTEN_OFF), "этот год"),
        ("колко книги постъпиха през март", Count(Counted.ARRIVED), "март"),
    ],
)
def test_a_count(text, request_, period):
    since, until, *_ = period_in(period, date.today())
    assert done(text) == replace(request_, since=since, until=until)


@pytest.mark.parametrize("text", ["/inventory", "инвентарная книга", "акт на списание", "інвентарна книга"])
def test_the_inventory_book(text):
    assert done(text) == Inventory()


@pytest.mark.parametrize(
    ("text", "request_"),
    [
        ("нумеруй с 10500", Numbering(after="10499")),
        ("последний номер 10499, дальше сам", Numbering(after="10499")),
        ("номерирай от 500", Numbering(after="499")),
        ("не нумеруй", Numbering(ends=True)),
        ("печатай инвентарный номер на ярлыке", Numbering(on_labels=True)),
        ("не печатай номер на ярлыке", Numbering(on_labels=False)),
    ],
)
def test_the_numbering_is_offered(text, request_):
    assert offered(text) == request_


@pytest.mark.parametrize(
    ("text", "accession"),
    [
        ("Куприн; Яма; 84; инв 4412, АСТ 2019", Accession(("4412",), year="2019", publisher="АСТ")),
        ("Куприн; Яма; 84; инв 1003 310,50 дар", Accession(("1003",), 31050, source="дар")),
        ("Куприн; Яма; 84; подарила Мария номер 5416", Accession(("5416",), source="подарила Мария")),
        ("Куприн; Яма; 84; накл. № 5 от 10.12.2024", Accession(came="2024-12-10", source="накл. № 5 от 10.12.2024")),
    ],
)
def test_a_value_ends_where_the_next_begins(text, accession):
    assert done(text).lines[0].accession == accession


def test_the_thousands_of_a_price_are_no_class():
    (line,) = (done(text := "Маринина Стилист инв 1002 1 250 руб") or offered(text)).lines
    assert (parse(line.text).class_index, line.accession.price) == ("", 125000)


def test_her_last_number_is_never_given_again():
    assert offered("ставь инвентарные номера сам, последний в тетради 8340") == Numbering(after="8340")


def test_an_act_stays_whole_in_the_reason_and_dates_the_write_off():
    request = offered("списать 10301 и 10302 залило водой акт №3 от 28.12.2024")
    assert (request.reason, request.day) == ("залило водой, акт №3 от 28.12.2024", "2024-12-28")


def test_a_number_among_other_words_is_an_answer_a_correction_or_a_copy_to_show():
    question = EditBook((DON.id,), missing=Field.NUMBER)
    assert done("тогда 702", DON, question).accession == Accession(("702",))
    assert offered("сбърках номера, трябва да е 401", NOSE).accession == Accession(("401",))
    assert done("745 нашлась принесли") == FindCopy("745")
