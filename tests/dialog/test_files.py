import csv
import datetime
import io
from dataclasses import replace

import pdfplumber
import pytest

from signbot.store import writes
from tests.files.samples import BOOKS, HEADER, cells, rusmarc, text, xlsx
from tests.harness import QUICK, query, until
from tests.loopback import Fault

AUDIT = [
    ["Автор", "Заглавие", "Раздел", "Знак", "Экз."],
    ["Шолохов М. А.", "Тихий Дон", "84", "Ш 78", "2"],
    ["Пратчетт Т.", "Мор", "84", "П68", ""],
    ["Иванов А.", "Первая", "54", "И20", ""],
    ["Иванов Б.", "Вторая", "54", "", ""],
    ["Шолохов М. А.", "Тихий Дон", "84", "Ш78", ""],
    ["Ъерь", "Книга", "84", "", ""],
]


def printed(user):
    with pdfplumber.open(io.BytesIO(user.document[1])) as pdf:
        # The captions and the key are in smaller type.
        pages = [page.filter(lambda part: part.get("size", 0) > 11.5) for page in pdf.pages]
        return [word["text"] for page in pages for word in page.extract_words(use_text_flow=True)]


async def test_the_users_own_table_comes_back_with_three_more_columns(user):
    bought = datetime.datetime(2020, 5, 1)
    rows = [
        ["Опись"],
        [],
        ["Инв.", *HEADER, "Куплено"],
        [7, "Гоголь", "Нос", 84, bought],
        [8, "Ъерь", "Книга", "084", 1.5],
    ]
    reply = await user.upload(xlsx(rows, [["Заметки"]]), "Опись <1>.dat")
    assert "Автор: B «Автор»; Заглавие: C «Заглавие»; Раздел: D «ББК»" in reply.text
    assert user.document[0] == "Опись _1_-signed.xlsx"
    first, second = cells(user.document[1])
    assert first[2:] == [
        ["Инв.", *HEADER, "Куплено", "Авторский знак", "Шифр", "Примечание"],
        [7, "Гоголь", "Нос", 84, bought, "Г58", "84 Г58", ""],
        [8, "Ъерь", "Книга", "084", 1.5, "", "", "В слове «Ъерь» есть буква, на которую у меня нет таблицы."],
    ]
    assert (first[0][0], second) == ("Опись", [["Заметки"]])


async def test_a_catalogue_comes_back_as_a_workbook(user):
    await user.upload(b"".join(rusmarc()), "export.txt")
    assert cells(user.document[1])[0][1] == [1, "Шолохов М. А.", "Тихий Дон", "84", "", "Ш78", "84 Ш78", ""]


async def test_an_audit_and_the_taking_in_of_its_books(bot, user):
    report = await user.upload(text(AUDIT).encode("cp1251"))
    assert report.lines[:8] == [
        "В файле 6 книг.",
        "Получили знак: 1",
        "✓ Знак верный: 3",
        "✗ Расходится с таблицей: 1",
        "⚠ Совпадает с другой книгой: 2",
        "Повторы строк, считаю их экземплярами: 1",
        "Без знака: 1",
        "• Пратчетт Т. Мор: П68 → П70",
    ]
    assert bot.stored() == []
    await bot.restart()
    taken = await user.press("takein showing 4")
    spines = [("84", "Ш78", "Тихий Дон"), ("84", "П68", "Мор"), ("54", "И20", "Первая"), ("54", "И20", "Вторая")]
    assert bot.stored() == spines
    await user.press("takein", on=report)
    assert "Новых книг для записи в этом файле нет." in (await user.upload(text(AUDIT))).lines
    assert "2. Ш78 — Шолохов М. А. Тихий Дон ×3" in (await user.say("/history 84")).lines
    assert bot.stored() == spines
    assert "Иванов Б." in (await user.press("unsettled", on=taken)).text
    await user.press("undo", on=taken)
    assert bot.stored() == []


async def test_a_file_is_taken_in_whole_or_not_at_all(bot, user, monkeypatch):
    report = await user.upload(text([HEADER, *(["Гоголь", f"Опус {n}", "84"] for n in range(1500))]))
    write = writes.write

    async def failing(*arguments):
        await write(*arguments)
        raise RuntimeError

    with monkeypatch.context() as patch:
        patch.setattr(writes, "write", failing)
        user.api.put(callback_query=user.callback(report.button("takein"), report))
        await until(lambda: "Ничего не записано" in user.seen[-1])
    assert bot.stored() == []
    await user.press("takein", on=report)
    assert len(bot.stored()) == 1500


async def test_a_file_is_set_among_the_stored_books_and_takes_prescribed_marks(bot):
    user = bot.user(1, "bg")
    await user.say("Генов, К.; Чинтулов; 8", "Twain; Letters; Ч")
    await user.upload(text([HEADER, ["Генов, М.", "Литература", "8"], ["Adams", "Down", "Ч"], ["Poe", "Tales", "Ч"]]))
    await user.press("takein")
    assert [sign for _, sign, _ in bot.stored()] == ["Г31", "+Л", "Г31М", "+Л2", "+Л3"]


async def test_it_asks_where_a_file_is_ambiguous_and_buttons_correct_the_columns(user):
    question = await user.upload(text([[*HEADER, "УДК"], *([*book, "821"] for book in BOOKS)]))
    assert (question.text, len(user.replies)) == ("Не уверен, в каком столбце «Раздел». Выберите:", 1)
    await user.press("column showing УДК", "rerun")
    assert "821 Ш78" in user.document[1].decode()
    await user.press("columns", "role author", "column author 0", "rerun")
    assert "821 Т46" in user.document[1].decode()


async def test_a_refused_file_stores_nothing(bot, api, user):
    assert (await user.upload(b"%PDF-1.4")).text.startswith("Формат PDF я не читаю. Пришлите файл Word")
    huge = user.attachment(b"x", "big.csv") | {"file_size": 21 << 20}
    assert (await user.send(document=huge)).lines == [
        "Файл больше 20 МБ. Список разделите на части, а фото уменьшите.",
        "Ничего не записано.",
    ]
    api.faults.append(Fault("getFile", 502, times=99))
    assert "Пришлите его ещё раз" in (await user.upload(text(AUDIT))).text
    assert query(bot.db, "SELECT count(*) FROM handles") == [(0,)]


async def test_long_work_shows_progress_and_holds_up_nobody(idle_bot):
    bot = await idle_bot.start(replace(QUICK, progress=0.2))
    busy, other = bot.user(1), bot.user(2)
    content = text([HEADER, *([f"Иванов{'абвгд'[n % 5]} А.", f"Книга о {n}", str(n % 90)] for n in range(12_000))])
    update = bot.api.put(message=busy.message(document=busy.attachment(content, "big.csv")))
    await until(lambda: any("%" in line for line in busy.seen))
    assert (await other.say("Шолохов; Тихий Дон; 84")).lines[1] == "Ш78"
    assert not any("В файле" in line for line in busy.seen)
    await bot.finished(update)
    assert len({message.id for message in bot.api.shown[1] if not message.document}) == 1
    assert busy.seen[-2].startswith("В файле 12\xa0000 книг.")


TRICKY = [
    "; =СУММ(А1); 63.30",
    "; +7 чудес; 084",
    "; -273 градуса; 22.1",
    "; @собака; 1.10",
    "Оруэлл; 1984; 84",
    "; '=цитата; 9",
]


async def test_an_export_keeps_text_as_text(user):
    await user.say("\n".join(TRICKY), "Twain; Letters; Ч")
    await user.press("editions", "edition bg-1981")
    await user.say("/export")
    workbook, table = (reply.document[1] for reply in user.replies)
    assert [(row[0], row[4]) for row in cells(workbook)[0][1:]] == [
        ("084", "+7 чудес"),
        ("1.10", "@собака"),
        ("22.1", "-273 градуса"),
        ("63.30", "=СУММ(А1)"),
        ("84", "1984"),
        ("9", "'=цитата"),
        ("Ч", "Letters"),
    ]
    assert cells(workbook)[0][-1][1] == "+Л"
    assert table.startswith("\ufeffРаздел;Авторский знак;".encode())
    rows = list(csv.reader(io.StringIO(table.decode("utf-8-sig")), delimiter=";"))
    assert [(row[0], row[4]) for row in rows[1:5]] == [
        ('="084"', "'+7 чудес"),
        ('="1.10"', "'@собака"),
        ('="22.1"', "'-273 градуса"),
        ('="63.30"', "'=СУММ(А1)"),
    ]
    assert rows[-1][1] == '="+Л"'


@pytest.mark.parametrize(("language", "suffix"), [("ru", "csv"), ("uk", "xlsx"), ("bg", "csv"), ("en", "xlsx")])
async def test_an_export_comes_back_whole(bot, user, language, suffix):
    await user.say("\n".join(TRICKY), "Ленин; Сочинения. Т. 5; 3К2", "Сибгат Хаким; Стихи. Т. 2; 84")
    await user.press("choose showing Сибгат", "editions", "edition bg-1981", "book", "count 2")
    await user.say("Иванов; Первая; 54", "Иванов; Вторая; 54")
    await user.press("book", "namesake", "leave")
    await user.say("Бирюков; Жизнь; 83")
    await user.press("types", "type biography", "subject")
    await user.say("Лев Толстой", "Гоголь; Нос")
    await user.press("move", "into 0", "book", "sign")
    await user.say("Г591н")
    user.language = language
    await user.say(f"/export {suffix}")
    heir = bot.user(2, language)
    report = await heir.upload(user.document[1])
    await heir.press("takein", on=report)
    kept = """label, author, title, sign, part, copies, printed, left_so, collides, edition, book_type, subject,
        reading, word, namesake > 0, shelf_key"""
    before, after = (sorted(bot.books(kept, user_id), key=str) for user_id in (1, 2))
    assert (len(after), after) == (12, before)


async def test_labels_for_what_is_not_printed_a_class_and_a_file(user):
    await user.say("Шолохов; Тихий Дон. Т. 2; 84", "Глинка; Химия; 24")
    await user.press("book", "count 2")
    await user.say("/labels")
    await user.press("labelsheet new showing 3", "sheet 40", "cell")
    assert "от 1 до 40" in (await user.say("41")).text
    await user.say("39")
    ready = await user.press("print")
    assert printed(user) == ["24", "Г54", "24", "Г54", "84", "Ш78", "2"]
    assert ready.lines[0].endswith("Следующая свободная наклейка: 2.")
    assert ready.lines[1].startswith("Со страницы 3 идёт список")
    await user.say("Гоголь; Нос; 84", "/labels")
    await user.press("labelsheet new showing 1")
    assert (await user.press("unprint", on=ready)).has("labelsheet new showing 4")
    await user.press("labelclasses", "labelclass showing 84", "print")
    assert printed(user) == ["84", "Г58", "84", "Ш78", "2"]
    await user.upload(text(AUDIT[:3]))
    await user.press("labelsheet file", "print")
    assert printed(user) == ["84", "Ш78", "84", "Ш78", "84", "П70"]


@pytest.mark.parametrize(("spine", "said"), [("Б90", True), ("Б91", False)])
async def test_labels_that_correct_a_sign_say_that_the_entry_keeps_the_spines(bot, user, spine, said):
    await user.upload(text([["Автор", "Заглавие", "ББК", "Авторский знак"], ["Бунин", "Суходол", "84", spine]]))
    await user.press("takein")
    await user.say("/labels")
    assert ("только на ярлыках" in (await user.press("labelsheet file", "print")).text) is said
    assert (printed(user), bot.books("sign")) == (["84", "Б91"], [(spine,)])
