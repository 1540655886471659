"""One library in Telegram and in browsers, and who is kept out of it."""

import asyncio
import re

import pytest

from tests.harness import everything_on_disk, query, run
from tests.web.visitor import CODE, KEY


async def telegram_invitation(user):
    await user.say("/library")
    return await user.press("invite colleague")


async def test_a_book_from_telegram_collides_in_a_browser_that_was_invited(idle_bot, port, visit):
    bot = await idle_bot.start(web_port=port, web_url="http://signs.example.org")
    await bot.user().say("Лондон Д.; Морской волк; 84")
    link = re.search(r"http://signs\.example\.org(/\S+)", (await telegram_invitation(bot.user())).text)[1]
    await visit().open(link)  # a messenger's preview
    visitor = visit()
    assert "Вы в общей библиотеке. Книг в ней: 1." in (await visitor.follow(link)).last
    assert "Л76 — Лондон Д. Морской волк" in (await visitor.say("Лонгфелло Г.; Песнь о Гайавате; 84")).last
    assert bot.books("sign, collides") == [("Л76", 0), ("Л76", 1)]
    await visitor.invitation()
    assert len(visitor.page.tree.xpath("//*[@class='qr']/svg")) == 1


async def test_two_who_store_at_the_same_moment_both_succeed_and_the_collision_is_flagged(bot, user, visitor):
    await user.say(await visitor.invitation())
    for label in map(str, range(10, 30)):
        hers, his = await asyncio.gather(user.say(f"Лондон; Волк; {label}"), visitor.say(f"Лонгфелло; Песнь; {label}"))
        assert sorted("⚠" in text for text in (hers.text, his.last)) == [False, True]
    assert query(bot.db, "SELECT count(*), sum(collides) FROM books GROUP BY class_id") == [(2, 1)] * 20


async def test_a_sign_in_link_brings_the_books_back_to_a_cleared_browser(bot, visit, visitor):
    assert "Если очистить браузер" not in (await visitor.say("Гоголь")).source
    assert "Если очистить браузер" in (await visitor.say("Гоголь; Нос; 84")).source
    button = visitor.page.button("key")
    link = (await visitor.post(**button)).find(KEY)
    assert "Если очистить браузер" not in visitor.page.source
    assert "Дать новую?" in (await visitor.post(**button)).last
    cleared = visit()
    await cleared.say("Чехов; Степь; 84")
    await cleared.follow(link)
    assert "Книг в вашей библиотеке: 2" in (await cleared.press("enter whole")).last
    assert "Книг в вашей библиотеке: 2" in (await visit().follow(link)).last
    await visitor.press("key")
    assert "не подходит" in (await visit().open(link)).source


async def test_no_secret_is_on_disk_or_in_the_log(process, port, visit):
    await process.start(token="", web_port=port, log_text=1)
    visitor, other = visit(), visit()
    await visitor.say("Гоголь; Нос; 84")
    link = (await visitor.press("key")).find(KEY)
    code = await visitor.invitation()
    assert (code in (await visitor.open()).source, visitor.page.headers["Cache-Control"]) == (True, "no-store")
    await other.say("Чехов; Степь; 84", code)
    await other.follow(link)
    assert "Чей это вход" in (await other.say(link.removeprefix("/signin/"))).last
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    writer.write(f"GET {link} HTTP/1.1\r\nCookie: authorsign={visitor.cookie}\x00\r\n\r\n".encode())
    assert b" 400 " in await reader.read()
    writer.close()
    kept = everything_on_disk(process.db) + process.log.read_bytes()
    secrets = [code, code.replace("-", ""), link.removeprefix("/signin/"), visitor.cookie, other.cookie]
    assert [secret for secret in secrets if secret.encode() in kept] == []


async def reaches(visitor, page, others_files):
    """Tries every button, message and file of a page, and returns all that it is shown."""
    shown = [await visitor.open(path) for path in ("/", "/news?since=0", *others_files)]
    await visitor.open()
    for press in page.tree.xpath("//button[@name='press']/@value"):
        shown.append(await visitor.post(press=press))
    for message in page.tree.xpath("//*[@id='log']/*/@id"):
        shown.append(await visitor.open(f"/?before={int(message[1:]) + 1}"))
        shown.append(await visitor.post(pencil=message[1:]))
        shown.append(await visitor.post(text="Гоголь; Шинель", edit=message[1:]))
    shown += [await visitor.say(text) for text in ("/history 84", "/export")]
    return "".join(one.source for one in shown)


@pytest.mark.parametrize("is_closed", [False, True], ids=["open", "closed"])
async def test_a_stranger_and_one_who_was_removed_reach_nothing(idle_bot, port, visit, is_closed):
    bot = await idle_bot.start(web_port=port, web_invite_only=is_closed)
    user, colleague = bot.user(), visit()
    await user.say("Гоголь; Секретный нос; 84")
    await colleague.say(re.search(CODE, (await telegram_invitation(user)).text)[0])
    link = (await colleague.press("key")).find(KEY)
    page = await colleague.say("Чехов; Секретная степь; 84", "/history 84", "/export csv")
    assert "Секретный нос" in (await colleague.request("GET", page.files[0])).source
    before = bot.books("b.*"), (await colleague.open()).replies
    assert "Секрет" not in await reaches(visit(), page, page.files)
    assert (bot.books("b.*"), (await colleague.open()).replies) == before
    await user.say("/library")
    await user.press("whoparts", "askpart showing 2", "part")
    assert "Основатель исключил вас" in (await colleague.open()).source
    assert "Секрет" not in await reaches(colleague, page, page.files)
    assert "не подходит" in (await colleague.say(link)).last
    assert bot.books("b.*") == before[0]


@pytest.mark.parametrize("setting", [{"allowed_users": frozenset({1})}, {"web_invite_only": True}], ids=str)
async def test_a_closed_page_lets_in_only_those_who_are_invited(bot, port, user, visit, setting):
    earlier, stranger = visit(), visit()
    await earlier.say("Чехов; Степь; 84")
    await bot.restart(web_port=port, **setting)
    for refused in (await stranger.say("Гоголь; Нос; 84"), await stranger.post(file=("a.csv", b"a;b"))):
        assert (refused.status, refused.notice) == (403, "Сначала введите код приглашения: 12 цифр.")
    assert query(bot.db, "SELECT count(*) FROM members") == [(1,)]
    assert "Степь" not in (await earlier.open()).source
    assert "Ваши книги (1)" in (await earlier.say(re.search(CODE, (await telegram_invitation(user)).text)[0])).last
    await earlier.press("enter whole")
    await stranger.say(await earlier.invitation(), "Гоголь; Нос; 84")
    assert [title for _, _, title in bot.stored()] == ["Степь", "Нос"]
    await stranger.say("/forget")
    assert (await stranger.press("forget")).replies == ["Данные о вас стёрты. Книги остались у коллег."]


async def test_the_operator_lists_the_libraries_and_gives_and_takes_the_way_in(idle_bot, port, visit, tmp_path):
    async def libraries(*arguments):
        return await asyncio.to_thread(run, "libraries", *arguments, cwd=tmp_path, web_port=port)

    await idle_bot.start(web_port=port, web_invite_only=True)
    first, cleared = visit(**{"User-Agent": "Mozilla/5.0 (Linux; Android 7) Chrome/80 Safari/537"}), visit()
    link = (await libraries("--new")).stdout.split("\n")[0]
    assert "Я коллега" not in (await first.open(link.removeprefix(first.address))).source
    await first.submit("Войти")
    await first.say("Гоголь; Нос; 84")
    listed = (await libraries()).stdout
    library = re.match(r"Library (\d+): books: 1, the last: Гоголь. Нос\n  member \d+: Chrome, Android; since", listed)[
        1
    ]
    await cleared.say((await libraries("--link", library)).stdout.split("\n")[0])
    assert "Книг в вашей библиотеке: 1" in cleared.page.last
    await libraries("--revoke", library)
    assert [(await one.say("/history")).status for one in (first, cleared)] == [403, 403]
    wrong = await libraries("--link", "7")
    assert (wrong.returncode, "No library and no member has the id 7" in wrong.stderr) == (1, True)


async def test_a_browser_has_no_name_so_both_sides_are_asked_for_one(visit, visitor):
    other = await visit().say(await visitor.invitation())
    assert ["укажите своё имя" in reply for reply in (visitor.page.replies[-2], other.last)] == [True, True]
