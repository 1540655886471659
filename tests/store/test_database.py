import asyncio
import gzip
import json
import shutil
import sqlite3
import time
from contextlib import closing
from pathlib import Path

import pytest

from signbot.errors import StorageError
from signbot.store import migrations
from signbot.store.database import UnusableDatabaseError, open_database
from signbot.store.migrations import MIGRATIONS
from tests.harness import miscounted_classes, query, run, until
from tests.ports import free_port

RELEASED = sorted(Path(__file__).parent.glob("format-*.db.gz"), key=lambda path: (len(path.name), path.name))


async def open_and_close(path):
    async with open_database(path):
        pass


async def test_a_new_database_is_private_versioned_and_in_wal_mode(tmp_path):
    path = tmp_path / "new" / "books.db"
    await open_and_close(path)
    assert query(path, "SELECT * FROM pragma_journal_mode, pragma_user_version") == [("wal", len(MIGRATIONS))]
    assert path.stat().st_mode & 0o077 == 0


@pytest.mark.parametrize(
    ("sql", "cause"),
    [
        ("PRAGMA user_version = 999", "newer version"),
        ("PRAGMA application_id = 7", "another program"),
        (None, "not a database"),
    ],
)
async def test_a_database_that_is_not_ours_to_use_is_refused_untouched(tmp_path, sql, cause):
    path = tmp_path / "authorsign.db"
    await open_and_close(path)
    query(path, sql) if sql else path.write_text("Dear diary, " * 100)
    before = path.read_bytes()
    refused = run("chat", stdin="Гоголь; Нос; 84\n", cwd=tmp_path)
    assert (refused.returncode, cause in refused.stderr, "Traceback" in refused.stderr) == (1, True, False)
    assert path.read_bytes() == before


async def test_a_migration_is_applied_whole_or_not_at_all(tmp_path, monkeypatch):
    path = tmp_path / "books.db"
    await open_and_close(path)
    monkeypatch.setattr(migrations, "MIGRATIONS", [*MIGRATIONS, "CREATE TABLE later (a); SELECT nonsense"])
    with pytest.raises(UnusableDatabaseError):
        await open_and_close(path)
    monkeypatch.setattr(migrations, "MIGRATIONS", [*MIGRATIONS, "CREATE TABLE later (a)"])
    await open_and_close(path)
    assert query(path, "SELECT user_version, (SELECT count(*) FROM later) FROM pragma_user_version") == [
        (len(MIGRATIONS) + 1, 0)
    ]


async def test_a_transaction_that_fills_the_disk_leaves_nothing(tmp_path):
    async def fill(db):
        async with db.transaction():
            await db.write("INSERT INTO blobs VALUES (1, 0, 1, 'small')")
            await db.write("INSERT INTO blobs VALUES (2, 0, 1, zeroblob(9000000))")

    async with open_database(tmp_path / "books.db") as db:
        await db.write("PRAGMA max_page_count = 100")
        with pytest.raises(StorageError, match="full"):
            await fill(db)
        assert await db.read_one("SELECT count(*) FROM blobs") == 0


async def test_a_write_waits_for_another_programs_lock_without_stopping_the_loop(tmp_path):
    path = tmp_path / "books.db"
    async with open_database(path) as db:
        with closing(sqlite3.connect(path, isolation_level=None)) as other:
            other.execute("BEGIN IMMEDIATE")
            async with db.transaction():
                asyncio.get_running_loop().call_soon(other.execute, "COMMIT")
                await db.write("INSERT INTO blobs VALUES (1, 0, 1, 'small')")
    assert query(path, "SELECT count(*) FROM blobs") == [(1,)]


async def test_a_backup_made_amid_traffic_restores(api, bot, user, tmp_path):
    card = await user.say("Шолохов; Тихий Дон; 84")
    for number in range(300):
        last = bot.user(2).post(f"; Опус {number}; {number}")
    made = await asyncio.to_thread(run, "backup", "copy.db", cwd=tmp_path)
    assert made.stdout.startswith("Copied to copy.db.")
    await bot.finished(last)
    await user.say("Гоголь; Нос; 84")
    await bot.stop()
    for path in tmp_path.glob("authorsign.db*"):
        path.unlink()
    shutil.copy(tmp_path / "copy.db", bot.db)
    await bot.start()
    assert bot.stored() == [("84", "Ш78", "Тихий Дон")]
    assert "Шо  ←" in (await user.press("book", "why", on=card)).text


async def test_after_a_restore_a_newer_button_reaches_no_other_book(bot, user, tmp_path):
    await user.say("Шолохов; Тихий Дон; 84")
    await asyncio.to_thread(run, "backup", "copy.db", cwd=tmp_path)
    lost = [await user.say("Гоголь; Нос; 84"), await user.say("Чехов; Степь; 84\nБунин; Суходол; 84")]
    await bot.stop()
    for path in tmp_path.glob("authorsign.db*"):
        path.unlink()
    shutil.copy(tmp_path / "copy.db", bot.db)
    await bot.start()
    await user.say("Лесков; Левша; 84", "Куприн; Олеся; 84\nГрин; Алые паруса; 84")
    for message, undo in zip(lost, ("unenter", "undo"), strict=True):
        await user.press(undo, on=message)
        assert user.toast == "Этой записи уже нет, или она не ваша"
    assert len(bot.stored()) == 4


@pytest.mark.parametrize("target", ["authorsign.db", "authorsign.db-wal", ".", "missing/copy.db"])
async def test_a_backup_never_harms_the_database(bot, user, tmp_path, target):
    await user.say("Шолохов; Тихий Дон; 84")
    refused = run("backup", target, cwd=tmp_path)
    assert (refused.returncode, "Traceback" in refused.stderr, len(bot.stored())) == (1, False, 1)


@pytest.mark.parametrize("fixture", RELEASED, ids=lambda path: path.name)
def test_a_released_format_is_backed_up_before_it_is_migrated(tmp_path, fixture):
    (tmp_path / "authorsign.db").write_bytes(gzip.decompress(fixture.read_bytes()))
    ((books,),) = query(tmp_path / "authorsign.db", "SELECT count(*) FROM books WHERE state = 1")
    assert run("backup", "copy.db", cwd=tmp_path).stdout == f"Copied to copy.db. Books in it: {books}.\n"


def test_every_format_has_its_fixture():
    assert [path.name for path in RELEASED] == [f"format-{n}.db.gz" for n in range(1, len(MIGRATIONS) + 1)]


@pytest.mark.parametrize("fixture", RELEASED, ids=lambda path: path.name)
async def test_a_released_format_opens_whole(api, idle_bot, fixture):
    """Each fixture was written by the release that brought its format, and is never made anew."""
    idle_bot.db.write_bytes(gzip.decompress(fixture.read_bytes()))
    api.update_ids = iter(range(90_000, 99_000))
    bot = await idle_bot.start()
    await until(lambda: bot.user(3).seen and bot.user(4).seen)
    assert [bot.user(user_id).seen[0].split("\n")[1] for user_id in (3, 4)] == ["Б91", "Л50"]
    assert (bot.stored(3), bot.stored(4)) == ([("84", "Б91", "Деревня")], [("84", "Л50", "Левша")])
    user = bot.user(1)
    assert (await user.say("/history 54")).lines[:4] == [
        "54: 3 книги · Внутренние болезни",
        "1. М50 — Менделеев Д. И. Основы химии",
        "2. М50Б — Меншуткин Б. Н. Курс общей химии",
        "3. М50Н — Меншуткин Н. А. Аналитическая химия",
    ]
    assert "1. Т53 2 — Толстой Л. Н. Война и мир. Т. 2 ×2" in (await user.say("/history 84")).lines
    assert "у вас уже есть" in (await user.say("Толстой; Война и мир, том 2; 84")).text
    assert (await user.say("Меншуткин Н.; Химия; 54")).lines[1] == "М50Н"
    assert (await user.say("Хашек")).lines[0] == "Г24"
    assert "Менделеев" in (await user.forge("unsettled:0")).text
    assert (await bot.user(2).say("Быков")).lines == ["Б97", "Быков", "Не записано. Щоб записати, надішліть розділ."]


async def test_format_2_keeps_what_its_undo_buttons_and_edits_need(api, idle_bot):
    idle_bot.db.write_bytes(gzip.decompress((Path(__file__).parent / "format-2.db.gz").read_bytes()))
    for table in ("changes", "handles", "messages"):  # as of today, however old the fixture grows
        query(idle_bot.db, f"UPDATE {table} SET created = ?", int(time.time()))
    api.update_ids = iter(range(90_000, 99_000))
    bot = await idle_bot.start()
    user = bot.user(1)
    await user.say("/start")
    await user.forge("undo:30649139981672")
    await user.forge("another:30649141142185:0")
    await user.edit("Менделеев Д. И.; Основы физики; 54", user.message(text="") | {"message_id": 7})
    assert bot.books("sign, title, copies") == [
        ("М50", "Курс общей химии", 1),
        ("М50", "Аналитическая химия", 1),
        ("М50", "Основы физики", 1),
        ("Т53", "Война и мир. Т. 2", 2),
        ("М80", "Математика. 1 класс. Ч. 1", 1),
        ("М80", "Математика. 2 класс. Ч. 1", 1),
        ("М80", "Математика. 1 класс. Ч. 1", 1),
    ]


async def test_format_3_keeps_the_authors_that_a_librarian_has_confirmed(api, idle_bot):
    idle_bot.db.write_bytes(gzip.decompress((Path(__file__).parent / "format-3.db.gz").read_bytes()))
    api.update_ids = iter(range(90_000, 99_000))
    bot = await idle_bot.start()
    assert "Предполагаю" not in (await bot.user(5).say("Сибгат Хаким")).text
    assert "Предполагаю" in (await bot.user(1).say("Сибгат Хаким")).text


async def test_format_4_keeps_a_librarys_shelf_classes_its_section_and_the_book_in_hand(api, idle_bot):
    idle_bot.db.write_bytes(gzip.decompress((Path(__file__).parent / "format-4.db.gz").read_bytes()))
    as_of_today = (
        "UPDATE members SET section_until = ?1, in_hand = json_set(in_hand, '$.until', ?1) WHERE section != ''"
    )
    query(idle_bot.db, as_of_today, int(time.time()) + 3600)
    api.update_ids = iter(range(90_000, 99_000))
    bot = await idle_bot.start()
    await bot.user(6).say("3 экз.", "Лесков Левша", "Бунин Суходол 84(2Рос=Рус)1")
    assert bot.books("label, title, copies", 6) == [
        ("84(2)", "Нос", 1),
        ("84(2)", "Степь", 1),
        ("Р2", "Олеся", 3),
        ("Р2", "Левша", 1),
        ("84(2)", "Суходол", 1),
    ]


async def test_format_7_keeps_a_note_and_an_offer_that_was_not_tapped(api, idle_bot):
    idle_bot.db.write_bytes(gzip.decompress((Path(__file__).parent / "format-7.db.gz").read_bytes()))
    query(idle_bot.db, "UPDATE handles SET created = ?", int(time.time()))  # as of today
    api.update_ids = iter(range(90_000, 99_000))
    bot = await idle_bot.start()
    user = bot.user(8)
    await user.say("/start")
    await user.forge("do:31299455459993")
    assert bot.books("title, copies, note", 8) == [("Нос", 25, "инв 10234, дар автора")]


async def test_a_change_that_a_crash_cut_short_in_format_7_is_taken_back(tmp_path):
    path = tmp_path / "books.db"
    path.write_bytes(gzip.decompress((Path(__file__).parent / "format-7.db.gz").read_bytes()))
    recounted, added = 30649140017288, 30649141126223
    query(path, "INSERT INTO changes VALUES (1, 30649139809825, 0, 'writing', 2, NULL, '')")
    for step in ([recounted, {"copies": 1}, {"copies": 2}, 0], [added, None, None, 0]):
        query(path, "INSERT INTO change_packs VALUES (NULL, 1, ?)", json.dumps({"books": [step], "classes": []}))
    await open_and_close(path)
    assert query(path, "SELECT id, copies FROM books WHERE id IN (?, ?)", recounted, added) == [(recounted, 1)]


async def test_format_8_keeps_numbers_prices_write_offs_and_its_numbering(api, idle_bot):
    idle_bot.db.write_bytes(gzip.decompress((Path(__file__).parent / "format-8.db.gz").read_bytes()))
    api.update_ids = iter(range(90_000, 99_000))
    user = (await idle_bot.start()).user(9)
    assert (await user.say("найди 10302")).lines[-2:] == ["№ 10302, 320 ₽, дар.", "Списано 31.12.2026, утеряна."]
    assert "№ 10305" in (await user.say("Бунин; Суходол; 84")).text


async def test_others_use_the_database_during_long_work_only_until_a_transaction_has_written(tmp_path):
    async def count(db):
        async with db.transaction():
            return await db.read_one("SELECT count(*) FROM blobs")

    async with open_database(tmp_path / "books.db") as db:
        async with db.transaction():
            async with db.released():
                assert await asyncio.create_task(count(db)) == 0
            await db.write("INSERT INTO blobs VALUES (1, 0, 1, 'first')")
            async with db.released():
                other = asyncio.create_task(count(db))
                await asyncio.sleep(0)
            await db.write("INSERT INTO blobs VALUES (2, 0, 1, 'second')")
        assert await other == 2


@pytest.mark.parametrize(
    ("stored", "typed", "shown"),
    [("ЧЗ54", "", "ЧЗ 54"), ("К54", "Химия; К 54", "К 54"), ("Ш141", "Язык; Ш141", "Ш141")],
)
async def test_a_prefix_that_format_3_had_joined_to_its_class_stands_apart(api, idle_bot, stored, typed, shown):
    idle_bot.db.write_bytes(gzip.decompress((Path(__file__).parent / "format-3.db.gz").read_bytes()))
    query(idle_bot.db, "UPDATE classes SET label = ? WHERE label = '54'", stored)
    query(idle_bot.db, "UPDATE books SET text = ? WHERE title = 'Основы химии'", typed)
    api.update_ids = iter(range(90_000, 99_000))
    bot = await idle_bot.start()
    assert (await bot.user(1).say(f"/history {stored}")).text.startswith(f"{shown}: 3 книги")


async def test_an_upgrade_to_format_9_counts_each_class_and_finds_the_signs_in_doubt(tmp_path):
    path = tmp_path / "books.db"
    path.write_bytes(gzip.decompress((Path(__file__).parent / "format-8.db.gz").read_bytes()))
    query(path, "UPDATE books SET sign = 'М05' WHERE title = 'Основы химии'")
    await open_and_close(path)
    assert query(path, "SELECT author FROM books WHERE doubtful") == [("Менделеев Д. И.",), ("Сибгат Хаким",)]
    assert miscounted_classes(path) == []


async def test_format_10_keeps_a_running_stock_check_and_a_book_that_waited_on_a_phone(api, idle_bot):
    idle_bot.db.write_bytes(gzip.decompress((Path(__file__).parent / "format-10.db.gz").read_bytes()))
    api.update_ids = iter(range(90_000, 99_000))
    bot = await idle_bot.start(web_port=free_port())
    report = (await bot.user(12).say("/stocktake report")).text
    assert ("3 из 5" in report, "Пелевин Омон Ра" in report, "На руках: 1" in report) == (True, True, True)
    await until(lambda: query(bot.db, "SELECT copies FROM books WHERE title = 'Азазель' AND state = 1") == [(2,)])
