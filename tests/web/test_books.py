"""The table of books, the labels and the library's page, over plain HTTP."""

import gzip
import re
from random import Random

import pytest

from signbot.dialog.verbs import VERBS
from signbot.language import LANGUAGES
from tests.benchmark import books
from tests.harness import query
from tests.web.shelves import TWENTY_FIVE, fill, id_of, stored

SHELF = [
    "Шолохов М. А.; Тихий Дон; 84; инв 10234",
    "Чехов; Степь; 84; инв К-15",
    "Іваненко Оксана; Ідея; 84",
    "Карамзин; История государства; 63.3",
    "Лондон; Морской волк; 84(7)",
    "Лонгфелло; Песнь о Гайавате; 84(7)",
    "Сибгат Хаким; Стихи; 84(7)",
    "Оруэлл; 1984; 84(4Вел)",
]


async def test_search_sorting_and_filters(bot, visitor):
    await visitor.say(*SHELF, "спиши К-15", "да", "/labels 84(7)")
    await visitor.press("print")
    found = {
        "": "История государства, Ідея, Тихий Дон, 1984, Песнь о Гайавате, Морской волк, Стихи",
        "q=шолохова": "Тихий Дон",
        "q=дон ти": "Тихий Дон",
        "q=ти": "Тихий Дон",
        "q=ор": "1984",
        "q=ш": "Тихий Дон",
        "q=Л 76": "Песнь о Гайавате, Морской волк",
        "q=X16": "Стихи",
        "q=102": "Тихий Дон",
        "q=№ 010234": "Тихий Дон",
        "q=инв 10234": "Тихий Дон",
        "q=84(7) Х16": "Стихи",
        "q=84 Х16": "",
        "q=1984": "1984",
        "q=63,3": "История государства",
        "q=%25'": "",
        "q=k15&show=written_off": "Степь",
        "q=лон&class=84": "",
        "class=84(7)&sort=-shelf": "Стихи, Морской волк, Песнь о Гайавате",
        "class=84(7)&sort=author": "Песнь о Гайавате, Морской волк, Стихи",
        "division=84&sort=title": "1984, Ідея, Морской волк, Песнь о Гайавате, Стихи, Тихий Дон",
        "show=colliding": "Песнь о Гайавате",
        "show=doubtful": "Стихи",
        "show=unprinted&sort=newest": "1984, История государства, Ідея, Тихий Дон",
        "class=63.3&page=9&sort=x&show=y": "История государства",
    }
    assert {asked: ", ".join((await visitor.open(f"/books?{asked}")).titles) for asked in found} == found
    page = await visitor.open("/books")
    assert page.tree.xpath("//*[@class='filters']//b/text()") == ["7", "1", "1", "4", "1"]
    assert page.tree.xpath("//*[@class='classes']//a")[1].text_content() == "63.3 История в целом1"


async def test_a_sign_that_is_not_the_tables_is_a_doubt_until_she_says_that_it_is_right(bot, visitor):
    await fill(visitor, ["Гоголь;Нос;84;Г85", "Чехов;Степь;84;Ч-56"], "Автор;Заглавие;Раздел;Авторский знак")
    assert (await visitor.open("/books?show=doubtful")).titles == ["Нос"]
    assert "По таблице выходит другой знак: Г58" in (await visitor.open(f"/books/{id_of(bot, 'Нос')}")).text_of("panel")
    assert "Взять" not in (await visitor.submit("Верно: Г85")).text_of("panel")
    assert ((await visitor.open("/books?show=doubtful")).titles, stored(bot, "sign")[0]) == ([], ("Г85",))


async def test_a_large_library_comes_in_pages_and_divisions_and_no_screen_weighs_over_16_kb(bot, visitor):
    rows = [f"{author}\t{title}\t{20 + n % 70}.{n % 9}" for n, (author, title) in enumerate(books(700, 1))]
    await fill(visitor, rows, "Автор\tЗаглавие\tББК")
    titles = [title for page in range(1, 19) for title in (await visitor.open(f"/books?page={page}")).titles]
    assert len(titles) == len(stored(bot, "title")) > 690
    assert len((await visitor.open("/books?division=84")).tree.xpath("//a[@class='inner']")) == 9
    for path in ("/books?division=84", "/books/new", f"/books/{stored(bot, 'b.id')[0][0]}", "/labels", "/library"):
        page = await visitor.open(path)
        parts = [
            page,
            *[await visitor.request("GET", path) for path in set(re.findall(r'"(/static/.+?)"', page.source))],
        ]
        assert sum(len(gzip.compress(part.source.encode(), 6)) for part in parts) <= 16_000, path
    await visitor.open("/labels")
    assert f"{len(titles)} ярлыков" in (await visitor.submit("Получить PDF")).answer
    assert "Все ярлыки напечатаны" in (await visitor.request("GET", "/labels")).source
    assert f"Ярлыков: {len(titles)}, листов: 11" in (await visitor.submit("Не напечаталось")).source


@pytest.mark.parametrize(
    ("button", "fields", "titles", "notice"),
    [
        ("Перенести", {"to": "63"}, [], "Сначала отметьте книги."),
        ("Перенести", {"to": "куда-нибудь"}, ["Нос"], "Впишите раздел"),
        ("Перенести", {"to": "8" * 99}, ["Нос"], "Раздел длиннее"),
        ("Списать", {"reason": "я" * 201}, ["Нос"], "Слишком длинно"),
    ],
)
async def test_a_refused_move_or_write_off_keeps_the_ticks_and_the_text(bot, visitor, button, fields, titles, notice):
    await visitor.say("Гоголь; Нос; 84")
    await visitor.open("/books")
    ticks = [str(id_of(bot, title)) for title in titles]
    page = await visitor.submit(button, fields, ticks)
    assert (page.status, page.notice.startswith(notice), stored(bot, "label")) == (422, True, [("84",)])
    assert ({name: page.field(name) for name in fields}, page.tree.xpath("//*[@name='book'][@checked]/@value")) == (
        fields,
        ticks,
    )


async def test_a_yes_to_a_write_off_is_to_the_copies_that_were_shown(bot, user, visitor):
    await user.say(await visitor.invitation(), "Чехов; Степь; 84", "Гоголь; Нос; 84")
    await visitor.open("/books")
    await visitor.submit("Списать", ticks=[id_of(bot, "Нос"), id_of(bot, "Степь")])
    await user.say("5 экз.")
    assert (await visitor.submit("Да")).notice.startswith("С тех пор запись изменилась")
    assert stored(bot, "copies") == [(1,), (5,)]


async def test_what_a_screen_has_done_is_in_the_chat_and_is_undone_there(bot, visitor):
    await fill(visitor, TWENTY_FIVE[:2])
    await visitor.open("/books")
    await visitor.submit("Перенести", {"to": "83"}, [book_id for (book_id,) in stored(bot, "b.id")])
    assert "Изменено записей: 2" in (await visitor.open()).last
    await visitor.say("отмена")
    assert stored(bot, "label") == [("84",), ("84",)]


async def test_the_librarys_page_sets_what_the_chat_does(bot, visitor):
    await visitor.open("/library")
    assert (await visitor.submit("Болгария, 1981")).notice == "Готово"
    await visitor.submit("Сохранить", {"name": "Ольга <b>"})
    await visitor.submit("Продолжить с него", {"last": "499"})
    await visitor.submit("Печатать номер на ярлыке")
    page = await visitor.submit("Сохранить", {"name": "Ольга 2"})
    assert (page.status, page.field("name"), "Ольга &lt;b&gt;" in page.source) == (422, "Ольга 2", True)
    await visitor.open("/library")
    form = {"token": visitor.page.field("token"), "alias": "Чхартишвили", "filed": "Акунин"}
    assert "Запомнил" in (await visitor.request("POST", "/library", data=form)).answer
    await visitor.say("Чхартишвили; Азазел; 886")
    assert (await visitor.open("/labels")).tree.xpath("//*[local-name()='text']/text()")[:3] == ["886", "А45", "№ 500"]
    await visitor.open("/library")
    assert (await visitor.submit("Українська")).tree.get("lang") == "uk"


@pytest.mark.parametrize("language", LANGUAGES)
async def test_every_screen_speaks_her_language_and_keeps_her_text_as_text(bot, visit, language):
    visitor, title = visit(language), '<script>x</script> "{{ 7*7 }}" </title>'
    await visitor.say(f"Гоголь; Нос {title}; 84", "Гогулов; Книга; 84")
    for path in (
        "/books",
        f"/books?q={title}",
        f"/books/{stored(bot, 'b.id')[0][0]}",
        "/books/new",
        "/labels",
        "/library",
    ):
        page = await visitor.open(path)
        assert (page.status, page.tree.get("lang"), page.tree.xpath("//script[not(@src)]")) == (200, language, [])
    assert f"Нос {title}" in (await visitor.open("/books")).titles


async def test_no_text_in_any_field_breaks_a_screen(bot, visitor):
    await visitor.say("Гоголь; Нос; 84; инв 5")
    paths, chance = ["/books", "/books/new", f"/books/{id_of(bot, 'Нос')}", "/labels", "/library"], Random(27)
    texts = [
        "",
        " ",
        "-",
        "0",
        "84",
        "9" * 30,
        "Г",
        "+Л",
        "ъ1",
        "ß",
        "\x00",
        "٣",
        "«»",
        "я" * 2000,
        "[1]",
        '{"class": 1}',
        "'%_",
    ]
    names = (
        "q class division sort show page book given start sheet done to reason which preview take was name last".split()
    )
    for _ in range(250):
        path, junk = chance.choice(paths), chance.choice(texts)
        page = await visitor.request("GET", path, params={chance.choice(names): junk[:500]})
        form = dict(page.tree.get_element_by_id("main").form_values())
        form |= {chance.choice([*form, *names]): chance.choice(texts) for _ in range(2)} | {"token": form["token"]}
        assert (await visitor.request("POST", path, data=form)).status < 500, (path, form)
    assert query(bot.db, "SELECT count(*) FROM inbox WHERE state = 'failed'") == [(0,)]


@pytest.mark.parametrize("has_books", [False, True], ids=["a stranger", "another library"])
async def test_no_address_gives_away_or_changes_another_librarys_books(bot, visit, visitor, has_books):
    await visitor.say("Гоголь; Секретный нос; 84; инв 777", "Чехов; Секретная степь; 84; инв 778", "спиши 778", "да")
    book, gone = id_of(bot, "Секретный нос"), id_of(bot, "Секретная степь")
    await visitor.open(f"/books/{book}")
    hers = await visitor.submit("Сохранить", {"note": "Секрет"})
    await visitor.open("/labels")
    printed = await visitor.submit("Получить PDF")
    other = visit()
    await other.say(*["Бунин; Суходол; 84"] * has_books or ["Бунин"])
    before = query(bot.db, "SELECT * FROM books WHERE state"), query(bot.db, "SELECT * FROM classes")
    paths = [hers.address, printed.address, *printed.files, f"/books/{gone}", f"/books/new?book={book}"]
    paths += [
        f"/{screen}?{asked}"
        for screen in ("books", "labels")
        for asked in ("q=нос", "q=777", "q=Г58", "class=84", f"book={book}", "show=written_off")
    ]
    shown = [await other.open(path) for path in paths]
    mine = {"token": (await other.open()).field("token")}
    forms = [
        (f"/books/{book}", {"was": '{"title": ""}', "seen": hers.field("seen"), "title": "Вий"}),
        (f"/books/{book}", {"preview": ""}),
        (f"/books/{book}", {"do": "write-off", "which": "1"}),
        (f"/books/{gone}", {"reinstate": "778"}),
        ("/books", {"book": book, "do": "move", "to": "63"}),
        ("/books", {"book": book, "do": "write-off"}),
        ("/labels", {"book": book, "preview": ""}),
        ("/labels", {"book": book, "given": book, "sheet": "plain"}),
        *(
            ("/books", {"press": press})
            for page in (hers, printed)
            for press in page.tree.xpath("//*[@name='press']/@value")
        ),
        *(("/library", {"press": f"0 {name}:{book}"}) for name, verb in VERBS.items() if len(verb.types) == 1),
    ]
    shown += [await other.request("POST", path, data=mine | form) for path, form in forms]
    assert [page.address for page in shown if "Секрет" in page.source or page.status == 500] == []
    assert (query(bot.db, "SELECT * FROM books WHERE state"), query(bot.db, "SELECT * FROM classes")) == before
    stolen = {"token": hers.field("token"), "book": book, "do": "move", "to": "63"}
    assert (await other.request("POST", "/books", data=stolen)).status == 403
