"""Photos through the real engine and the loopback Bot API."""

import io
import os
from pathlib import Path

import pytest
from PIL import ExifTags, Image

from signbot import jobs
from signbot.actions import session
from tests.cases import OUTSIDE, catalogue, needs_outside
from tests.harness import query, run, until
from tests.photos import needs_tesseract
from tests.photos.pages import page_named, parsed, rendered
from tests.photos.phone import photo_of

pytestmark = needs_tesseract
CARD = page_named("ru-card-paustovsky")
IMPRINT = "Изд. Сов. книга 1983."
NOT_STORED = "Прочитано с фото, пока не записано."


def saved(picture, kind="JPEG", **options):
    file = io.BytesIO()
    picture.save(file, kind, **options)
    return file.getvalue()


def title_page(*lines):
    return saved(rendered(parsed("\n".join(["ru-title-own serif | | | |", "...", *lines, "..."]))), "PNG")


async def test_an_imprint_page_gives_a_card_and_one_tap_stores_it(bot, user):
    card = await user.photograph(photo_of(page_named("ru-fiction-remark")))
    assert card.lines == [
        "84(4Гем)-44",
        "Р37",
        "Ремарк, Эрих Мария. Три товарища",
        f"{NOT_STORED} Изд. Меридиан-Пресс 2019.",
    ]
    assert card.verbs == ["confirm", "photofields", "editions", "types"]
    assert (user.seen[0], card.edits, bot.stored()) == ("Читаю фото…", 1, [])
    await bot.user(2).forge(card.button("confirm"), await bot.user(2).say("/help"))
    assert (bot.stored(), bot.stored(2)) == ([], [])
    await bot.restart()
    assert (await user.press("confirm")).lines[-1] == "Записано. Изд. Меридиан-Пресс 2019."
    await user.press("confirm", on=card)
    assert bot.books("label, sign, title, copies") == [("84(4Гем)-44", "Р37", "Три товарища", 1)]


@pytest.mark.parametrize("name", ["uk-card-stelmakh", "bg-title-vazov"])
async def test_other_languages_and_kinds_of_page(bot, name):
    page = page_named(name)
    card = await bot.user(language=page.language).photograph(photo_of(page))
    *call_number, book = card.lines[: 3 if page.class_index else 2]
    assert (" ".join(call_number), book.endswith(page.title)) == (f"{page.class_index} {page.sign}".strip(), True)


async def test_a_russian_book_in_a_ukrainian_library(bot):
    page = title_page("kb| Эйдельман Н. Я.", "kp| Э30 << Быстрые годы : рассказы. — М. : Мысль, 1982. — 288 с.")
    assert (await bot.user(language="uk").photograph(page)).lines[1] == "Эйдельман Н. Я. Быстрые годы"


async def test_each_field_is_corrected_alone_and_nothing_is_stored_meanwhile(bot, user):
    first = await user.photograph(photo_of(CARD))
    await user.press("photofields", "photofield author")
    assert (await user.say("Поустовский")).lines[:3] == [
        "Р2",
        "П64",
        "Поустовский, Константин Георгиевич. Золотая роза",
    ]
    assert (await user.say("спасибо", "автор Паустовский К. Г.")).lines[1] == "П21"
    await user.say("не так")
    await user.press("photofield title")
    assert (await user.say("1984")).lines[:3] == ["Р2", "П21", "Паустовский К. Г. 1984"]
    assert (await user.say("84", "2 экз")).lines[::3] == ["84", f"{NOT_STORED} 2 экземпляра. {IMPRINT}"]
    assert ((await user.press("confirm", on=first)).lines[0], bot.stored()) == ("84", [])
    assert user.toast == "Вы уже исправили эту книгу. Вот какая она теперь."
    await user.say("да")
    assert bot.books("label, sign, author, title, copies") == [("84", "П21", "Паустовский К. Г.", "1984", 2)]


async def test_side_remarks_leave_the_book_waiting_and_say_so(bot, user):
    await user.say("Шолохов; Тихий Дон; 84")
    await user.photograph(photo_of(CARD))
    for remark in ("👍", "а что дальше", "ты уже записал?"):
        await user.say(remark)
        assert user.seen[-1].endswith("ещё не записана: Паустовский, Константин Георгиевич. Золотая роза")
    for question in ("а почему П21?", "в книге напечатано П22"):
        assert "Знак даётся по фамилии автора" in (await user.say(question)).text
    assert (await user.say("это второй том")).lines[:3] == ["Р2", "П21", "2"]
    assert "Паустов, Константин" in (await user.say("фамилия не Паустовский а Паустов")).text
    assert "Паустов, Константин Георгиевич. Кара-Бугаз" in (await user.say("название неправильное", "Кара-Бугаз")).text
    assert (await user.say("это в детский отдел", "поставь 84Д пожалуйста")).lines[::3] == [
        "84Д",
        f"{NOT_STORED} {IMPRINT}",
    ]
    assert (await user.say("не надо записывать")).text.startswith("Хорошо, не записываю")
    await user.say("да")
    assert bot.stored() == [("84", "Ш78", "Тихий Дон")]


async def test_an_album_has_one_caption_which_counts_for_more_than_the_section_and_the_print(bot, user):
    await user.say("раздел 83")
    photo = photo_of(CARD)
    cards = [
        await user.photograph(photo, caption="84 3 экз", media_group_id="7"),
        await user.photograph(photo_of(page_named("ru-card-kaverin")), media_group_id="7"),
        await user.photograph(photo, caption="полка 5"),
    ]
    assert cards[2].lines[-2:] == [
        "В книге указан раздел Р2.",
        "Подпись «полка 5» не похожа на раздел, я её не учёл.",
    ]
    assert (await user.say("да")).lines[-1] == "Ещё не записано книг с фото: 2."
    assert (await user.press("photonext")).text == cards[0].text
    await user.press("confirm")
    assert (await user.say("да")).text == cards[1].text
    await user.say("да")
    assert bot.books("label, sign, copies") == [("84", "П21", 3), ("84", "К12", 3), ("83", "П21", 1)]


async def test_where_the_witnesses_disagree_she_is_asked_and_shown_no_call_number(bot, user):
    page = title_page("| Л50", "~~~", "kb| Песков Н. С.", "kp| Очерки / Н. С. Песков. — М. : Искра, 1981. — 480 с.")
    question = await user.photograph(page)
    assert question.lines[0].startswith("Не уверен, что верно прочитал")
    assert sorted(question.buttons)[2:] == ["Лесков → Л50", "Песков → П28"]
    assert ((await user.say("да")).text, bot.stored()) == ("Выберите, пожалуйста, кнопкой:", [])
    assert (await user.press("photooption showing Лесков")).lines[:2] == ["Л50", "Лесков Н. С. Очерки"]
    await user.press("confirm")
    await user.say("84")
    assert bot.stored() == [("84", "Л50", "Очерки")]


@pytest.mark.parametrize(
    ("angle", "kind", "orientation"), [(90, "JPEG", 6), (270, "WEBP", None), (188, "PNG", None)], ids=str
)
async def test_a_turned_photo_sent_as_a_file(user, angle, kind, orientation):
    picture = Image.open(io.BytesIO(photo_of(CARD))).rotate(angle, Image.Resampling.BICUBIC, expand=True)
    exif = Image.Exif()
    if orientation:
        exif[ExifTags.Base.Orientation] = orientation
    await user.upload(saved(picture, kind, exif=exif), "no name")
    assert user.seen[-1].split("\n")[:2] == ["Р2", "П21"]


async def test_an_iphones_own_format(user):
    """The file is `photo_of(CARD)`, saved as HEIC by an encoder that the project does not depend on."""
    await user.upload(Path(__file__).with_name("card.heic").read_bytes(), "IMG_0001.HEIC")
    assert user.seen[-1].split("\n")[:2] == ["Р2", "П21"]


async def test_what_is_no_page_gets_its_cause(bot, user):
    answers = {
        saved(Image.new("RGB", (960, 1280), "tan")): "Не вижу на фото текста",
        title_page(*["p| Утром они вышли к реке и долго смотрели, как лёд уходит вниз по течению."] * 9): "Текст вижу",
        photo_of(CARD)[:9000]: "Фото повреждено",
        b"II\xbc\x01 a format of its own": "Эту картинку я открыть не могу",
        saved(Image.new("1", (9000, 8000)), "PNG"): "Фото больше 64 мегапикселей",
    }
    for content, cause in answers.items():
        answer = await user.photograph(content)
        assert (answer.text[: len(cause)], answer.lines[-1]) == (cause, "Ничего не записано.")
    assert query(bot.db, "SELECT count(*) FROM books") == [(0,)]


@pytest.fixture
def stuck_engine(tmp_path, monkeypatch):
    """A Tesseract that never ends. It writes its process id into the file that is returned."""
    program, pid = tmp_path / "tesseract", tmp_path / "pid"
    program.write_text(f'#!/bin/sh\n[ "$1" = --list-langs ] && echo rus && exit\necho $$ > {pid}\nexec sleep 500\n')
    program.chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    return pid


def is_running(pid):
    status = Path(f"/proc/{pid}/status")
    return status.exists() and "zombie" not in status.read_text()


async def test_her_colleague_is_answered_meanwhile_and_the_engine_ends_with_the_bot(stuck_engine, bot, user):
    await user.say("/library")
    code = (await user.press("invite colleague")).html.partition("<code>")[2].partition("</code>")[0]
    colleague = bot.user(2)
    await colleague.say(code)
    await colleague.say("да")
    assert query(bot.db, "SELECT count(DISTINCT library_id) FROM members") == [(1,)]
    bot.api.put(message=user.photo_message(photo_of(CARD)))
    pid = int(await until(lambda: stuck_engine.exists() and stuck_engine.read_text()))
    assert "1073741824" in Path(f"/proc/{pid}/limits").read_text()
    assert (await colleague.say("Гоголь; Нос; 84")).lines[1] == "Г58"
    assert user.seen[-1] == "Читаю фото…"
    await bot.stop()
    await until(lambda: not is_running(pid))


async def test_a_photo_that_takes_too_long_is_given_up(stuck_engine, idle_bot, monkeypatch):
    monkeypatch.setattr(session, "FOR_A_PHOTO", jobs.FOR_A_PHOTO._replace(seconds=2))
    user = (await idle_bot.start()).user()
    assert (await user.photograph(photo_of(CARD))).text.startswith("Это фото я прочитать не смог.")


async def test_a_photo_in_a_group(bot):
    user = bot.user(group=-5)
    assert (await user.photograph(photo_of(CARD), caption="/sign")).lines[1:4:2] == ["П21", f"{NOT_STORED} {IMPRINT}"]
    assert len(user.last.lines) == 4


def test_a_photo_in_the_terminal(tmp_path):
    (tmp_path / "page.jpg").write_bytes(photo_of(CARD))
    done = run("chat", "--language", "ru", cwd=tmp_path, stdin="@page.jpg\n#1\n")
    assert (done.stdout.count("Р2\nП21\n"), "Записано." in done.stdout, done.stderr) == (2, True, "")


@needs_outside
@pytest.mark.parametrize("number", range(5))
async def test_real_photos(user, number):
    expected = catalogue("photos/expected.tsv")[number]
    card = await user.photograph((OUTSIDE / "photos" / expected["file"]).read_bytes())
    assert card.text.startswith(f"{expected['bbk']}\n{expected['sign']}\n".lstrip())
    assert expected["title"] in card.text


async def test_a_caption_gives_the_copys_number_and_price(bot, user):
    await user.photograph(photo_of(CARD), caption="84, инв 10234, 450 руб")
    assert (await user.press("confirm")).lines[::3] == ["84", "Записано. № 10234, 450 ₽, изд. Сов. книга 1983."]


async def test_a_photo_with_no_printed_index_gets_suggestions(bot, user):
    card = await user.photograph(
        title_page("kb| Кристи А.", "kp| К82 << Десять негритят : роман. — М. : Мысль, 1982. — 288 с.")
    )
    assert bot.stored() == []
    await user.press("suggested showing 84(4Вел)", on=card)
    assert bot.books("label, sign") == [("84(4Вел)", "К82")]
