"""A stock check through the real bot."""

import io
import re

import openpyxl
import pytest

from tests.harness import everything_on_disk, query, until
from tests.stocktake.shelf import BOOKS, sections

IN_ORDER = (
    "А91 Б43 Б90 Б90 Б90 Б91 Г58 Г85 З-26 З-88 И48 К12 К92 Л50 Н84 О-70 Р89 Т53 Т53 Т53 Т530 Т87 Ч-56 Ч-56 Ш78".split()
)


@pytest.fixture
async def user(bot):
    user = bot.user()
    await user.say(BOOKS)
    return user


def everything(bot):
    return query(bot.db, "SELECT * FROM books WHERE state != 0")


async def report_of(user, command="/stocktake end"):
    return sections((await user.say(command)).text)


async def test_every_planted_fault_is_named_and_no_book_changes(bot, user):
    await user.say("спиши 10030", "да")
    before = everything(bot)
    await user.say("начинаем проверку фонда", "раздел 84")
    assert (await user.say("Астафьев, Шолохов, Белов, 10004, 10006, Бунин")).lines == [
        "✓ 84 А91 Астафьев В. П. Царь-рыба",
        "↕ 84 Ш78 Шолохов М. А. Тихий Дон — не по порядку (стоит после А91). Поставьте после Ч-56 Чехов А. П.",
        "✓ 84 Б43 Белов В. И. Лад",
        "✓ 84 Б90 Булгаков М. А. Мастер и Маргарита, № 10004 — 1 из 3",
        "✓ 84 Б90 Булгаков М. А. Мастер и Маргарита, № 10006 — 2 из 3",
        "✓ 84 Б91 Бунин И. А. Тёмные аллеи",
        "Идёт проверка фонда (весь фонд, вы у 84): 6 из 98 экз.",
    ]
    await user.say("Г85 Гоголь Нос\nЗамятин Мы\nЗамятин Мы\nЗощенко\nИльф\nКаверин\nКарамзин\nК-15\n10030\nНосов\n1984")
    await user.say("Пелевин; Омон Ра; 84", "Р89 Т53 Т53 Т53 Т530 Т87 Ч-56")
    await user.say("раздел 63.3", "Ключевский", "раздел 22.1", "моро 1 класс часть 1 все, моро 1 класс часть 2 28 штук")
    await user.say("Моро 2 класс", "12")
    report = await report_of(user, "закончить проверку фонда")
    assert {
        heading: [re.sub(" — .*|: не найдено.*", "", line) for line in lines] for heading, lines in report.items()
    } == {
        "Не найдено: 4 экз.": [
            "22.1 М80 Моро М. И. Математика. 1 класс. Ч. 2, нет 2 из 30",
            "84 Б90 Булгаков М. А. Мастер и Маргарита, нет 1 из 3, № 10005",
            "84 Г85 Грин А. Алые паруса",
        ],
        "Нужно уточнить: 1": ["«Ч-56»"],
        "Не на своём месте: 2 экз.": [
            "84 Ш78 Шолохов М. А. Тихий Дон",
            "63.3 К21 Карамзин. История государства Российского",
        ],
        "Не записано: 1 экз.": ["Пелевин; Омон Ра; 84"],
        "Списано, но стоит на полке: 1 экз.": ["84 Л50 Лесков. Левша, № 10030"],
        "Больше, чем числится: на 1 экз.": ["84 З-26 Замятин Е. Мы"],
        "Другой знак на корешке: 1": ["84 Г58 Гоголь Н. В. Нос"],
    }
    assert everything(bot) == before


@pytest.mark.parametrize(
    "walk",
    [IN_ORDER, IN_ORDER[::-1], IN_ORDER[12:] + IN_ORDER[:12]],
    ids=["from the left", "from the right", "the second shelf first"],
)
async def test_a_shelf_in_order_has_no_fault(user, walk):
    await user.say("/stocktake 84", " ".join(walk))
    assert (await user.say("/stocktake end")).lines[1:] == ["Всё сошлось."]


async def test_with_a_scanner_a_book_shows_as_misplaced_once_the_next_is_read(user):
    await user.say("/stocktake 84", "10001", "10020")
    assert [line[:5] for line in (await user.say("10002")).lines[:2]] == ["✓ Б43", "↕ Ш78"]


async def test_a_stranger_is_known_among_its_neighbours_where_she_names_no_class(user):
    await user.say("/stocktake", "Ключевский Астафьев Белов Карамзин Бунин Гоголь")
    (line,) = (await report_of(user))["Не на своём месте: 1 экз."]
    assert line.endswith("Карамзин. История государства Российского — из раздела 63.3, а стоит в 84")


async def test_nothing_is_stored_unasked_and_every_reply_says_that_it_runs(bot, user):
    await user.say("раздел 84", "/stocktake 84")
    before = everything(bot)
    said = "Пелевин; Омон Ра; 84|Акунин Азазель|Акунин Азазель 84\nПикуль Фаворит 84|/sign Пикуль; Фаворит; 84|спасибо"
    said += "|мои книги|какой знак у Пушкина?|Гоголь Нос 5 экз.|перенеси Нос в 83|/help|/settings|ыыы"
    for text in said.split("|"):
        assert "Идёт проверка фонда" in (await user.say(text)).text, text
    assert everything(bot) == before


async def test_one_tap_records_a_book_with_its_number_and_counts_it(bot, user):
    await user.say("/stocktake 84")
    asked = await user.say("Носов, Пелевин Омон Ра 10777")
    await user.press("recordseen")
    await user.press("recordseen", on=asked)
    assert bot.books("label, sign, title, json_extract(stock, '$[0].number')")[28:] == [
        ("84", "П24", "Омон Ра", "10777")
    ]
    assert "2 из 26" in (await user.say("/stocktake")).text


async def test_a_class_that_she_has_given_is_the_one_that_it_is_recorded_in(bot, user):
    await user.say("/stocktake 84", "Лотман; Беседы о русской культуре; 71", "Пелевин Омон Ра, 84(2)6")
    await user.press("recordseen", on=user.screen[-2])
    await user.press("recordseen", on=user.screen[-2])
    assert bot.stored()[28:] == [("71", "Л80", "Беседы о русской культуре"), ("84(2)6", "П24", "Омон Ра")]


async def test_too_many_books_in_a_message_are_refused(user):
    assert "до 5000 книг" in (await user.say("/stocktake", "100-999 " * 1000)).text


async def test_a_bare_sign_is_recorded_once_she_has_named_its_book(bot, user):
    await user.say("/stocktake 84", "П24")
    await user.press("recordseen")
    await user.say("Пелевин Омон Ра")
    assert bot.stored()[28:] == [("84", "П24", "Омон Ра")]
    assert "Не записано: 1 экз." not in await report_of(user)


@pytest.mark.parametrize("by_a_button", [True, False])
async def test_the_answer_to_which_of_two_is_no_second_book(user, by_a_button):
    await user.say("/stocktake 84", "Ч-56")
    await (user.press("seenbook showing Степь") if by_a_button else user.say("Степь"))
    missing = (await report_of(user))["Не найдено: 24 экз."]
    assert [line for line in missing if "Чехов" in line] == ["Ч-56 Чехов А. П. Каштанка"]


@pytest.mark.parametrize(("write_off", "seen"), [("спиши 10030", "10030"), ("спиши Нос Гоголя", "Гоголь")])
async def test_a_written_off_copy_returns_to_stock_by_one_tap(bot, user, write_off, seen):
    await user.say(write_off, "да", "/stocktake 84")
    asked = await user.say(seen)
    for _ in range(2):
        await user.press("do", on=asked)
    assert "1 из 25" in (await user.say("/stocktake")).text


async def test_a_missing_book_is_marked_as_on_loan_or_written_off(bot, user):
    await user.say("/stocktake 84", " ".join(IN_ORDER[6:]), "10004 10006", "/stocktake end")
    books = await user.press("stocktake missing")
    await user.press("missing showing Царь-рыба", "counted on_loan", on=books)
    await user.say("Белов на руках", "/stocktake end")
    await user.press("stocktake missing", "missing showing Мастер", "do", "do")
    assert await report_of(user) == {
        "Не найдено: 1 экз.": ["Б91 Бунин И. А. Тёмные аллеи, № 10003"],
        "На руках: 2 экз.": ["А91 Астафьев В. П. Царь-рыба", "Б43 Белов В. И. Лад"],
    }
    assert "не найдена при проверке фонда" in (await user.say("найди 10005")).text


@pytest.mark.parametrize("has_ended", [True, False])
async def test_a_book_that_was_seen_in_another_class_is_not_called_lost(user, has_ended):
    await user.say(
        "/stocktake 84", "Каверин, Карамзин", *["/stocktake end"][:has_ended], "/stocktake 63.3", "Ключевский"
    )
    assert await report_of(user) == {
        "Видели в другом разделе: 1 экз.": ["К21 Карамзин. История государства Российского — стояла в 84"]
    }


async def test_it_survives_a_restart_and_a_colleague_shares_it(bot, user):
    await user.say("/stocktake 84", "Астафьев, Белов", "/library")
    colleague = bot.user(2)
    await colleague.say(re.search(r"\d{4}-\d{4}-\d{4}", (await user.press("invite colleague")).text)[0])
    await bot.restart()
    assert "4 из 25" in (await colleague.say("Тургенев, Шолохов")).text
    resumed = await user.say("продолжим проверку")
    assert ("4 из 25" in resumed.text, "Белов" in resumed.text) == (True, True)
    await user.say("Бунин", "/stocktake end")
    late = await colleague.say("Пелевин; Омон Ра; 84")
    assert ("закончена" in late.text, len(bot.stored())) == (True, 28)
    await colleague.say("Пелевин; Омон Ра; 84")
    assert len(bot.stored()) == 29


async def test_talk_at_the_shelf_is_no_book_and_a_count_changes_no_record(bot, user):
    before = everything(bot)
    await user.say("/stocktake", "раздел восемьдесят четыре", "ой погодите, чайник закипел", "булгаковых только две")
    await user.say("ну вот, перехожу к истории, 63.3", "тут Карамзин затесался", "Ключевского нет, он у читательницы")
    assert (await user.say("итоги")).lines[0] == "Идёт проверка фонда (весь фонд, вы у 63.3): 3 из 99 экз."
    assert (list(sections(user.last.text)), everything(bot)) == (
        ["Пока не найдено: 95 экз.", "На руках: 1 экз."],
        before,
    )


async def test_the_end_is_of_every_class_that_she_has_begun_and_can_be_taken_back(user):
    await user.say("/stocktake 84", "Белов", "/stocktake 63.3", "Карамзин", "/stocktake end")
    assert [reply.lines[0].partition(" (")[2] for reply in user.replies] == [
        "раздел 63.3): найдено 1 из 2 экз.",
        "раздел 84): найдено 1 из 25 экз.",
    ]
    assert "1 из 2 экз." in (await user.say("продолжить проверку фонда")).text
    assert "0 из 25" in (await user.say("/stocktake 84")).text
    assert "1 из 25" in (await user.press("stocktake begin")).text


async def test_one_stray_book_does_not_make_strangers_of_the_class_around_it(user):
    await user.say("/stocktake", "Ася, Шолохов, Моро 1 класс часть 1, Моро 1 класс часть 2, Гоголь, Моро 2 класс")
    (line,) = (await report_of(user))["Не на своём месте: 1 экз."]
    assert line.endswith("Нос — из раздела 84, а стоит в 22.1")


async def test_of_two_ways_to_mend_a_shelf_it_names_the_one_that_moves_fewer_books(user):
    await user.say("/stocktake 84", "Каверин, Лесков, Война и мир т. 1-3, Носов")
    assert [line[:9] for line in (await report_of(user))["Не на своём месте: 1 экз."]] == ["Н84 Носов"]


async def test_her_word_that_all_is_finished_counts_no_copies_and_has_a_way_to_the_end(user):
    await user.say("/stocktake 22.1", "Моро 2 класс 10 штук", "все закончили")
    assert "10 из 72" in (await user.say("/stocktake 22.1")).text
    await user.say("спасибо")
    assert "закончена" in (await user.press("stocktake end")).text


async def test_more_spines_of_a_sign_than_it_has_books_are_named(user):
    asked = await user.say("/stocktake 84", "Т87 Ч-56 Ч-56 Ч-56 Ш78")
    (line,) = (await report_of(user, "/stocktake report"))["Больше, чем числится: на 1 экз."]
    assert line.startswith("«Ч-56» — больше, чем числится (2 экз.: Каштанка / Степь)")
    await user.press("seenbook", on=asked)
    assert (await report_of(user))["Не записано: 1 экз."] == ["Ч-56"]


async def test_a_bare_surname_does_not_fill_the_gap_in_a_book_that_she_has_counted(user):
    await user.say(
        "/stocktake 22.1", "Моро 1 класс часть 1 все\nМоро 1 класс часть 2 все\nМоро 2 класс 11 экз.", "Моро"
    )
    assert list(await report_of(user)) == ["Не найдено: 1 экз.", "Больше, чем числится: на 1 экз."]


async def test_during_a_pause_she_works_as_usual(bot, user):
    await user.say("/stocktake 84", "Белов", "/stocktake pause")
    assert "у вас пауза" in (await user.say("Пелевин; Омон Ра; 84")).text
    assert "2 из 26" in (await user.say("/stocktake", "Бунин")).text


async def test_an_undo_and_an_edit_replace_what_the_message_had_noted(user):
    await user.say("/stocktake 84", "Астафьев, Белов, Шолохов")
    first = user.sent
    await user.say("Гоголь", "Грин", "отмена")
    await user.edit("Астафьев, Белов, Бунин", first)
    report = await report_of(user)
    assert list(report) == ["Не найдено: 21 экз."]
    assert [line[:3] for line in report["Не найдено: 21 экз."][:2]] == ["Б90", "Г85"]


async def test_a_message_may_go_on_to_a_class_of_another_check(user):
    await user.say("/stocktake 84", "Шолохов\nраздел 63.3\nКарамзин")
    assert [re.search(r"\(.*", reply.lines[-1])[0] for reply in user.replies] == [
        "(раздел 84): 1 из 25 экз.",
        "(раздел 63.3): 1 из 2 экз.",
    ]


async def test_a_long_report_is_a_file_too_and_the_checklist_is_in_shelf_order(user):
    await user.say("\n".join(f"Моро; Тетрадь {name}; 74" for name in range(100, 140)), "/stocktake", "/stocktake list")
    rows = list(openpyxl.load_workbook(io.BytesIO(user.document[1])).active.values)
    assert (len(rows), rows[1][:4]) == (69, ("22.1 М80 1 кл. ч. 1", "Моро М. И. Математика. 1 класс. Ч. 1", None, 30))
    report = await user.say("/stocktake end")
    assert len(report.lines) < 12
    assert user.document[1].decode("utf-8-sig").count("• ") == 68


async def test_with_nothing_to_check_nothing_begins(bot, user):
    assert "сверять не с чем" in (await bot.user(2).say("/stocktake")).text
    assert "сверять не с чем" in (await user.say("/stocktake 99")).text
    assert "не идёт" in (await user.say("/stocktake end")).text
    assert query(bot.db, "SELECT * FROM stocktakes") == []


async def test_a_stranger_and_a_group_get_nothing_of_it(bot, user):
    await user.say("/stocktake 84")
    reply, stranger = await user.say("Ч-56, Пелевин Омон Ра, Булгаков"), bot.user(2)
    before = query(bot.db, "SELECT * FROM sightings")
    await stranger.say("Гоголь; Нос; 84", "/stocktake")
    for data in reply.buttons.values():
        assert await stranger.forge(data) is None
    assert "проверка" not in (await bot.user(1, group=-5).say("/sign Белов")).text
    assert query(bot.db, "SELECT * FROM sightings") == before


async def test_it_is_erased_with_her_data(bot, user):
    await user.say("/stocktake 84", "Секретов Тайная книга", "/forget")
    await user.press("forget")
    await until(lambda: "Секретов".encode() not in everything_on_disk(bot.db))
    assert query(bot.db, "SELECT * FROM stocktakes") == []
