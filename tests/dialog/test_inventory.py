"""Copies with their numbers and prices: from a delivery to the inventory book, write-offs and counts."""

import io
from datetime import date, datetime

import openpyxl
import pdfplumber
import pytest

from signbot.codes import secret_in
from tests.files.samples import cells, text, xlsx
from tests.harness import query

TODAY = date.today().strftime("%d.%m.%Y")
DON = "Шолохов; Тихий Дон; 84; инв 10234, 450 руб"
INVOICE = [
    ["Поступление книг"],
    ["№ п/п", "Автор", "Наименование", "ББК", "Год", "Кол-во", "Цена", "Сумма", "Инв. номера", "Дата поступления"],
    [1, "Шолохов М. А.", "Тихий Дон", "84(2)", 2019, 3, 320, 960, "10301-10303", datetime(2025, 3, 14)],
    [2, "Глинка Н. Л.", "Общая химия", "24.1", 2021, 1, 899.5, 899.5, "000745", datetime(2025, 3, 14)],
    [3, "Моро М. И.", "Математика", "22.1", 2023, 30, 500, 15000, "", datetime(2024, 8, 20)],
    ["", "", "Итого", "", "", 34, "", 16859.5],
]


async def inventory(user):
    await user.say("/inventory")
    return cells(user.document[1])


async def numbered(user):
    """Of each copy in the inventory book: its number, its price, and whether it is written off."""
    return [(row[1], row[4], bool(row[7])) for row in (await inventory(user))[0][1:]]


@pytest.fixture
async def colleague(bot, user):
    await user.say("/library")
    other = bot.user(2)
    await other.say(secret_in((await user.press("invite colleague")).text))
    return other


async def test_from_an_invoice_to_the_inventory_book_a_write_off_and_the_years_totals(bot, user):
    await user.upload(xlsx(INVOICE), "invoice.xlsx")
    await user.press("takein")
    question = await user.say("спиши 3 учебника Моро, утеряны")
    assert question.lines[1:] == [
        "• 3 экз., по 500, поступление 20.08.2024, изд. 2023; останется 27",
        *question.lines[2:],
    ]
    assert bot.books("copies") == [(3,), (1,), (30,)]
    assert (await user.say("да")).lines[0] == f"Списано {TODAY}: 3 экз. Причина: утеряны."
    await user.say("списать 10302", "да")
    assert bot.books("copies") == [(2,), (1,), (27,)]

    copies, write_offs, totals = await inventory(user)
    came, today = datetime(2025, 3, 14), datetime.strptime(TODAY, "%d.%m.%Y")
    assert copies[:4] == [
        ["Дата", "Инв. номер", "Автор и заглавие", "Год", "Цена", "Шифр", "Примечание", "Списано"],
        [came, "000745", "Глинка Н. Л. Общая химия", "2021", 899.5, "24.1 Г54", "", ""],
        [came, "10301", "Шолохов М. А. Тихий Дон", "2019", 320, "84(2) Ш78", "", ""],
        [came, "10302", "Шолохов М. А. Тихий Дон", "2019", 320, "84(2) Ш78", "", TODAY],
    ]
    assert (len(copies), [row[7] for row in copies].count(f"{TODAY}, утеряны")) == (35, 3)
    assert write_offs[1:] == [
        [today, "10302", "Шолохов М. А. Тихий Дон", "2019", "84(2) Ш78", 1, 320, 320, ""],
        [today, "", "Моро М. И. Математика", "2023", "22.1 М80", 3, 500, 1500, "утеряны"],
        ["", "", f"Итого за {TODAY}", "", "", 4, "", 1820, ""],
    ]
    assert totals[1:] == [
        ["22", 1, 30, 3, 27, 13500, 0],
        ["24", 1, 1, 0, 1, 899.5, 0],
        ["84", 1, 3, 1, 2, 640, 0],
        ["Всего", 3, 34, 4, 30, 15039.5, 0],
    ]
    for page in openpyxl.load_workbook(io.BytesIO(user.document[1])):
        setup = page.page_setup
        assert (setup.paperSize, setup.orientation, setup.fitToHeight, page.print_title_rows) == (
            9,
            "landscape",
            0,
            "$1:$1",
        )
        assert "не утверждённая форма" in page.oddHeader.left.text

    assert (await user.say("сколько поступило за 2025 год")).lines[0] == (
        "Поступило с 01.01.2025 по 31.12.2025: 4 экз., названий: 2. Сумма: 1 859,50."
    )
    assert (await user.say("что списано в этом году")).lines[0].endswith(": 4 экз., названий: 2. Сумма: 1 820.")
    assert (await user.say("сколько в 84")).lines == [
        "В фонде сейчас в разделе 84 с подразделами: 2 экз., названий: 1. Сумма: 640."
    ]


async def test_a_count_says_what_it_could_not_count(bot, user):
    await user.say(DON, "Гоголь; Нос; 84; 2 экз.", "Чехов; Степь; 84; 4 экз.")
    query(bot.db, "UPDATE books SET stock = '[]' WHERE title = 'Степь'")  # as an older format has left it
    assert (await user.say("сколько поступило в этом месяце")).lines[-3:] == [
        "Без цены, в сумму не вошли: 2 экз.",
        "У 3 экз. нет даты поступления, считал по дню записи.",
        "Не считал 4 экз.: их точной даты я не знаю.",
    ]


async def test_a_number_finds_its_copy_and_a_library_with_none_sees_nothing_new(bot, user):
    assert (await user.say(DON)).lines[3] == "Записано. № 10234, 450 ₽."
    await user.say("Гоголь; Нос; 84")
    assert "№" not in user.last.text + (await user.press("book")).text
    for asked in ("10234", "найди 10234", "найди 010234", "/history 10234"):
        assert (await user.say(asked)).lines == ["84", "Ш78", "Шолохов. Тихий Дон", "№ 10234, 450 ₽."]
    assert "Тихий Дон" not in (await bot.user(2).say("найди 10234")).text


async def test_a_number_that_is_taken_names_the_other_book_and_loses_nothing(bot, user):
    card = await user.say(DON, "Гоголь; Нос; 84; инв 010234, 300 руб")
    assert "№ 010234 уже занят: 84 Ш78 — Шолохов. Тихий Дон." in card.lines
    assert "Заметка: № 010234?" in card.text
    assert "?." not in card.text
    assert bot.books("note") == [("",), ("№ 010234?",)]
    await user.say("10243")
    assert (await numbered(user), bot.books("note")) == ([("10234", 450, False), ("10243", 300, False)], [("",), ("",)])


async def test_a_correction_to_a_taken_number_keeps_the_old_one(user):
    await user.say(DON, "Гоголь; Нос; 84; инв 10235")
    assert "уже занят" in (await user.say("номер не 10235, а 10234")).text
    assert await numbered(user) == [("10234", 450, False), ("10235", "", False)]


@pytest.mark.parametrize(("label", "numbers"), [("Исправить номер", ["10243"]), ("Добавить 1", ["10234", "10243"])])
async def test_a_second_number_for_one_copy_is_asked_about(user, label, numbers):
    await user.say(DON, "инв 10243")
    await user.tap(label)
    assert [number for number, *_ in await numbered(user)] == numbers


async def test_a_price_that_cannot_be_one_is_kept_in_the_note_and_asked_for(bot, user):
    card = await user.say("Гоголь; Нос; 84; инв 745, цена 4500000000 руб")
    assert "Не разобрал цену" in card.text
    assert "4500000000" in bot.books("note")[0][0]
    await user.say("450")
    assert await numbered(user) == [("745", 450, False)]


@pytest.mark.parametrize(("action", "prices"), [("join", ["", 450]), ("samecopies", [450])])
async def test_a_number_for_a_known_book_is_a_further_copy_or_the_same(user, action, prices):
    await user.say("Шолохов; Тихий Дон; 84")
    question = await user.say(DON)
    for _ in range(2):
        await user.press(action, on=question)
    assert sorted((price for _, price, _ in await numbered(user)), key=bool) == prices


async def test_new_copies_get_the_next_free_numbers_which_labels_can_bear(user):
    await user.say("Гоголь; Нос; 84; инв К-0101", "/settings")
    await user.press("numbering")
    assert "К-0100" in (await user.say("К-0099")).text
    await user.press("labelnumbers")
    assert "№ К-0100, К-0102" in (await user.say("Чехов; Степь; 84; 2 экз.")).text
    await user.say("Бунин; Суходол; 84", "отмена")
    assert "№ К-0103" in (await user.say("Лесков; Левша; 84")).text
    await user.say("/labels 84")
    await user.press("print")
    printed = pdfplumber.open(io.BytesIO(user.document[1])).pages[0].extract_text()
    assert [printed.count(f"№ К-010{digit}") for digit in range(5)] == [1, 1, 1, 1, 0]


async def test_a_write_off_keeps_its_number_ends_a_collision_and_can_be_undone(bot, user):
    await user.say("Лондон Д.; Морской волк; 84; инв 745", "Лонгфелло Г.; Песнь о Гайавате; 84")
    done = await user.say("спиши 745", "да")
    assert bot.books("title, collides") == [("Песнь о Гайавате", 0)]
    assert "уже занят" in (await user.say("Гоголь; Нос; 84; инв 745")).text
    assert f"уже списан {TODAY}" in (await user.say("спиши 745")).text
    await user.press("undo", on=done)
    assert sorted(bot.books("collides")) == [(0,), (0,), (1,)]


async def test_a_copy_that_turns_up_goes_back_into_stock(user):
    await user.say(DON, "спиши 10234", "да", "найди 10234")
    await user.tap("Вернуть в фонд")
    assert await numbered(user) == [("10234", 450, False)]


async def test_she_is_asked_which_of_the_numbered_copies_are_gone(user):
    await user.say("Гоголь; Нос; 84; инв 101-103")
    assert "Какие номера списать? У этой книги: 101–103" in (await user.say("спиши один, утерян")).lines
    await user.tap("№ 102")
    assert [row[7] for row in (await inventory(user))[0][1:]] == ["", f"{TODAY}, утерян", ""]


async def test_to_delete_a_book_leaves_its_write_offs(bot, user):
    card = await user.say("Гоголь; Нос; 84; инв 101-103")
    await user.say("спиши 102", "да")
    await user.press("book", "remove", on=card)
    assert (bot.stored(), await numbered(user)) == ([], [("102", "", True)])


async def test_an_old_note_is_offered_and_not_rewritten(bot, user):
    await user.say("Гоголь; Нос; 84\nЧехов; Степь; 84")
    query(bot.db, "UPDATE books SET note = 'инв 10234, 450 руб, с автографом' WHERE title = 'Нос'")
    assert await numbered(user) == [("", "", False)] * 2
    await user.press("fromnotes", on=user.replies[-1])
    assert ((await numbered(user))[0], bot.books("note")[0]) == (("10234", 450, False), ("с автографом",))


@pytest.mark.parametrize("message", ["Гоголь; Нос; 84; инв 101", "Гоголь; Нос; 84; инв 101\nЧехов; Степь; 84"])
async def test_to_take_back_her_entry_leaves_the_copies_that_a_colleague_has_added(bot, user, colleague, message):
    entry = await user.say(message)
    await colleague.say("Гоголь; Нос; 84; инв 102-103")
    await colleague.press("join")
    await user.press("undo" if "\n" in message else "unenter", on=entry)
    assert [number for number, *_ in await numbered(user)] == ["102", "103"]


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
@pytest.mark.parametrize("gone", ["10302", "10301-10303"])
async def test_the_export_goes_back_in_with_every_copy(bot, user, suffix, gone):
    await user.say("Гоголь; Нос; 84; инв 10301-10303, по 320 руб, дар", f"спиши {gone}, ветхие", "да")
    await user.say(f"/export {suffix}")
    name, content = user.document[:2]
    other = bot.user(2)
    await other.upload(content, name)
    await other.press("takein")
    assert await inventory(other) == await inventory(user)


async def test_a_library_that_joins_brings_its_write_offs_and_hears_of_a_clash(bot, user):
    other = bot.user(2)
    await user.say(DON, "/library")
    code = secret_in((await user.press("invite colleague")).text)
    await other.say("Гоголь; Нос; 84; инв 10234, 300 руб", "Чехов; Степь; 84; инв 777, 90 руб", "спиши 777", "да", code)
    assert "№ 10234 уже занят: 84 Ш78" in (await other.press("enter whole")).text
    assert await numbered(user) == [("777", 90, True), ("10234", 450, False), ("", 300, False)]


async def test_forget_erases_the_numbers(bot, user):
    await user.say(DON, "спиши 10234", "да", "/forget")
    await user.press("forget")
    assert query(bot.db, "SELECT (SELECT count(*) FROM numbers), (SELECT count(*) FROM books)") == [(0, 0)]


async def test_her_words_stay_text_and_currencies_apart_in_the_inventory_book(user):
    rows = [["Автор", "Заглавие", "ББК", "Цена", "Источник"], ["Вазов", "Под игото", "84", "12 лв", "=1+1"]]
    await user.upload(text([*rows, ["Талев", "Самуил", "84", "7,50 €", ""]]))
    await user.press("takein")
    copies, _, totals = await inventory(user)
    assert ([row[4] for row in copies[1:]], copies[1][6]) == (["12 лв", "7,50 €"], "=1+1")
    assert totals[-1][5] == "12 лв + 7,50 €"


async def test_an_invoices_heading_dates_its_copies_and_its_sum_is_shown(user):
    rows = [["Накладная № 214 от 10.12.2024"], ["Автор", "Заглавие", "ББК", "Кол-во", "Цена"]]
    report = await user.upload(text([*rows, ["Гоголь", "Нос", "84", "2", "150"]]))
    assert "Экземпляры: с ценой — 2. Сумма: 300." in report.lines
    await user.press("takein")
    (first, *_) = (await inventory(user))[0][1:]
    assert (first[0], first[6]) == (datetime(2024, 12, 10), "Накладная № 214 от 10.12.2024")


@pytest.mark.parametrize(("books", "action"), [(3, "allthesame"), (120, "fillin")])
async def test_a_typed_up_inventory_book_gives_known_books_their_numbers(bot, user, books, action):
    rows = [["", f"Опус {number}", "84", str(1000 + number)] for number in range(books)]
    await user.upload(text([["Автор", "Заглавие", "ББК"], *(row[:3] for row in rows)]))
    await user.press("takein")
    await user.upload(text([["Автор", "Заглавие", "ББК", "Инв. №"], *rows]))
    await user.press(action)
    assert [number for number, *_ in await numbered(user)] == [row[3] for row in rows]


@pytest.mark.parametrize("marks", [("12.03.2024", ""), ("", "12.03.2024"), ("12.03.2024", "12.03.2024")])
async def test_written_off_rows_join_the_other_copies_of_their_book(bot, user, marks):
    rows = [["Чехов", "Чайка", "84", str(number), mark] for number, mark in enumerate(marks, 101)]
    await user.upload(text([["Автор", "Заглавие", "ББК", "Инв. №", "Списано"], *rows]))
    await user.press("takein")
    assert query(bot.db, "SELECT copies FROM books") == [(marks.count(""),)]
    assert [gone for *_, gone in await numbered(user)] == [bool(mark) for mark in marks]
