"""The copies that `authorsign web` keeps, and the way back from one."""

import shutil
import signal
import subprocess
from contextlib import asynccontextmanager
from datetime import date, timedelta

import pytest

from signbot.store.backup import back_up_for_the_day
from signbot.store.database import UnusableDatabaseError
from tests.harness import COMMAND, environment, query, run, until
from tests.ports import free_port
from tests.web.visitor import Visitor

DAY = date(2027, 1, 20)


def titles(path):
    return [title for (title,) in query(path, "SELECT title FROM books WHERE state = 1")]


def days(folder):
    return sorted(path.name for path in (folder / "authorsign-backups").iterdir())


@asynccontextmanager
async def page_running(folder, port, end=signal.SIGKILL):
    """By default it ends as when she closes its window, which leaves the database's log behind."""
    heartbeat = folder / "authorsign.db-heard-web"
    heartbeat.unlink(missing_ok=True)
    with subprocess.Popen([COMMAND, "web", "--no-browser", "--port", str(port)], cwd=folder, env=environment()) as web:
        try:
            await until(heartbeat.exists)
            yield
        finally:
            web.send_signal(end)


async def test_the_page_keeps_a_backup_that_restores_as_the_guides_say(tmp_path):
    def copy_with_her_book():
        return next((one for one in tmp_path.glob("authorsign-backups/*/authorsign.db") if titles(one)), None)

    port = free_port()
    visitor = Visitor(f"http://127.0.0.1:{port}")
    async with visitor.session:
        async with page_running(tmp_path, port):
            await visitor.say("Шолохов; Тихий Дон; 84")
        async with page_running(tmp_path, port):
            copy = await until(copy_with_her_book)
            await visitor.say("Гоголь; Нос; 84")
        (tmp_path / "old").mkdir()
        for file in list(tmp_path.glob("authorsign.db*")):
            shutil.move(file, tmp_path / "old")
        shutil.copy(copy, tmp_path)
        async with page_running(tmp_path, port):
            assert (await visitor.open("/books")).titles == ["Тихий Дон"]


async def test_a_stop_is_backed_up_and_a_damaged_or_lost_database_is_told_of_the_backups(tmp_path, capfd):
    port = free_port()
    visitor = Visitor(f"http://127.0.0.1:{port}")
    async with visitor.session, page_running(tmp_path, port, signal.SIGINT):
        await visitor.say("Шолохов; Тихий Дон; 84")
    *_, newest = sorted(tmp_path.glob("authorsign-backups/*/authorsign.db"))
    assert titles(newest) == ["Тихий Дон"]
    (tmp_path / "authorsign.db").write_text("damaged " * 100)
    refused = run("web", "--no-browser", "--port", port, cwd=tmp_path)
    assert (refused.returncode, f"Backups are in {tmp_path}" in refused.stderr) == (1, True)
    (tmp_path / "authorsign.db").unlink()
    async with page_running(tmp_path, port, signal.SIGINT):
        assert "The database is gone" in capfd.readouterr().err
    assert titles(newest) == ["Тихий Дон"]


async def test_the_last_seven_days_of_work_are_kept_and_nothing_else_is_touched(bot, user, tmp_path):
    await user.say("Гоголь; Нос; 84")
    back_up_for_the_day(bot.db, DAY)
    (tmp_path / "authorsign-backups" / "2027-01-20" / "мой список.xlsx").touch()
    for week in range(1, 9):
        back_up_for_the_day(bot.db, DAY + timedelta(weeks=week))
    assert days(tmp_path) == ["2027-01-20", *(str(DAY + timedelta(weeks=week)) for week in range(2, 9))]
    assert [path.name for path in tmp_path.glob("authorsign-backups/2027-01-20/*")] == ["мой список.xlsx"]


async def test_a_clock_that_has_gone_back_still_gets_its_copy(bot, tmp_path):
    for day in [*(DAY + timedelta(days) for days in range(7)), date(2009, 1, 1)]:
        back_up_for_the_day(bot.db, day)
    assert (days(tmp_path)[:2], len(days(tmp_path))) == (["2009-01-01", "2027-01-21"], 7)


async def test_the_days_copy_follows_her_work_but_not_the_loss_of_her_books(bot, user, tmp_path):
    copy = tmp_path / "authorsign-backups" / "2027-01-20" / "authorsign.db"
    for book in ("Гоголь; Нос; 84", "Чехов; Степь; 84"):
        await user.say(book)
        back_up_for_the_day(bot.db, DAY)
    await user.say("/forget")
    await user.press("forget")
    back_up_for_the_day(bot.db, DAY)
    assert (titles(bot.db), sorted(titles(copy))) == ([], ["Нос", "Степь"])
    await user.say("Бунин; Суходол; 84", "Куприн; Олеся; 84", "Лесков; Левша; 84")
    back_up_for_the_day(bot.db, DAY)
    assert (len(titles(bot.db)), sorted(titles(copy))) == (3, ["Нос", "Степь"])


async def test_a_damaged_database_pushes_out_no_good_copy(bot, user, tmp_path):
    await user.say("Гоголь; Нос; 84")
    await bot.stop()
    for days_ago in range(1, 8):
        back_up_for_the_day(bot.db, DAY - timedelta(days_ago))
    before = days(tmp_path)
    with bot.db.open("r+b") as file:
        file.seek(bot.db.stat().st_size // 2)
        file.write(b"\xff" * 20_000)
    with pytest.raises(UnusableDatabaseError):
        back_up_for_the_day(bot.db, DAY)
    assert days(tmp_path) == before
