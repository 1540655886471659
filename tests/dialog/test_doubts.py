import json

import pytest

from signbot.records import token
from tests.cases import needs_outside
from tests.cases.outcomes import agreement_with_pages, real_pages, same_class, trials
from tests.harness import query, run

TOSS_UP = "Ольга Белова, Нина Чернова, 84"


async def test_a_toss_up_is_asked_about_before_it_is_stored(bot, user):
    question = await user.say(TOSS_UP)
    assert (question.text, bot.stored()) == ("Кто автор? От этого зависит знак. Пока не записываю.", [])
    assert sorted(question.buttons) == ["Белова → Б43", "Чернова → Ч-49"]
    await user.press("choose showing Белова")
    await user.press("choose showing Белова", on=question)
    assert bot.stored() == [("84", "Б43", "Нина Чернова")]
    await user.press("types", "choose showing Чернова")
    assert bot.stored() == [("84", "Ч-49", "Ольга Белова")]


async def test_a_list_stores_no_toss_up_and_says_so(bot, user):
    reply = await user.say(f"Гоголь; Нос; 84\n{TOSS_UP}")
    assert f"? {TOSS_UP} (неясно, кто автор)" in reply.lines
    assert bot.stored() == [("84", "Г58", "Нос")]


@pytest.mark.parametrize(("surname", "sign"), [("Хаким", "Х16"), ("Сибгат", "С34")])
async def test_a_library_learns_an_author_from_one_tap(bot, user, surname, sign):
    await user.say("Сибгат Хаким; Стихи; 84")
    await user.press(f"choose showing {surname} {sign}")
    await bot.restart()
    for message in ("Сибгат Хаким; Поэмы; 84", "Через кручи, Хаким Сибгат, 84", "сибгат хаким дуга 84"):
        card = await user.say(message)
        assert (card.lines[1], "Предполагаю" in card.text, "⚠" in card.text) == (sign, False, False)
        assert "У этого автора здесь ещё" in card.text
    assert "Предполагаю" in (await bot.user(2).say("Сибгат Хаким; Поэмы; 84")).text


async def test_a_learnt_author_is_known_by_an_initial_too(user):
    await user.say("Карлос Руис Сафон; Игра ангела")
    await user.press("types", "choose showing Сафон С21")
    assert (await user.say("К. Руис Сафон; Узник неба")).lines[0] == "С21"


async def test_a_sign_printed_in_the_message_settles_the_book_for_good(user):
    assert (await user.say("84 С34 Сибгат Хаким; Стихи")).lines == ["84", "С34", "Сибгат Хаким. Стихи", "Записано."]
    assert "другой знак" not in (await user.press("book", "why")).text


async def test_a_button_outlives_what_the_library_has_learnt_since(bot, user):
    first = await user.say("Сибгат Хаким; Стихи; 84")
    await user.say("Сибгат Хаким; Поэмы; 82")
    await user.press("choose showing Сибгат С34")
    await user.press("choose showing Сибгат С34", on=first)
    assert not user.toast
    assert [sign for _, sign, _ in bot.stored()] == ["С34", "С34"]


async def test_forenames_tell_namesakes_apart_and_order_them(user):
    await user.say("Анатолий Иванов; Вечный зов; 84")
    assert "у однофамильца" in (await user.say("Алексей Иванов; Тобол; 84")).text
    shelf = (await user.say("/history 84")).text
    assert shelf.index("Алексей") < shelf.index("Анатолий")


@pytest.mark.parametrize(
    "label", ["Нора Робертс Р58", "Тихий Дон, Шолохов Ш78", "Сибгат Хаким С34", "Ольга Белова, Нина Чернова Б43"]
)
async def test_check_accepts_a_label_that_fits_a_likely_reading(user, label):
    assert (await user.say(f"/check {label}")).text.startswith("✓")


async def test_check_refuses_a_label_that_fits_no_likely_reading(user):
    assert (await user.say("/check Нора Робертс Н82")).text.startswith("✗ Нужен Р58")


async def test_under_uk_another_number_may_come_from_the_table_of_2023(bot):
    user = bot.user(1, "uk")
    verdict = (await user.say("/check Бунін Б92")).text
    assert ("2023" in verdict, "✗" in verdict) == (True, False)
    for sign in ("Й75", "И75"):
        assert (await user.say(f"/check Йогансен {sign}")).text.startswith("✓")


async def test_a_pasted_page_is_one_book(bot):
    pages = [page for page in trials("pasted-pages.tsv") if page.class_index]
    for number, page in enumerate(pages, 1):
        await bot.user(number, page.edition[:2]).say(page.message)
        ((class_index, sign, _),) = bot.stored(number)
        assert (sign, same_class(class_index, page.class_index)) == (page.sign, True)


@needs_outside
async def test_real_pages_go_through_the_bot(bot):
    read = []
    for number, page in enumerate(real_pages(), 1):
        card = await bot.user(number).say(page["text"][:4096])
        read += [(sign, class_index) for class_index, sign, _ in bot.stored(number)] or [(card.lines[0], "")]
    assert min(agreement_with_pages(read)) >= 73


async def test_an_old_reading_button_still_chooses_its_word(bot, user):
    await user.say("Синклер Льюис; Бэббит; 84")
    ((book_id,),) = bot.books("b.id")
    await user.forge(f"reading:{book_id}:{token('Синклер')}")
    assert bot.stored() == [("84", "С38", "Бэббит")]


@pytest.mark.parametrize(
    ("message", "books"),
    [
        ("Шинель; Гоголь; 84", [("Шинель", "Гоголь"), ("Гоголь", "Шинель")]),
        ("Хеллер Уловка 22", [("Хеллер", "Уловка"), ("Хеллер", "Уловка 22")]),
        ("Тихий Дон; Шолохов; 84", [("Шолохов", "Тихий Дон"), ("Тихий Дон", "Шолохов")]),
    ],
)
async def test_an_old_fields_button_keeps_its_meaning(bot, user, message, books):
    await user.say(message)
    ((book_id,),) = query(bot.db, "SELECT id FROM books")
    for index in (1, 0, 0, 1, 1):
        await user.forge(f"fields:{book_id}:{index}")
        assert query(bot.db, "SELECT author, title FROM books") == [books[index]]


def test_the_audit_accepts_a_label_that_fits_a_likely_reading(tmp_path):
    rows = ["Нора Робертс;Ночь смерти;84;Р58", "Сибгат Хаким;Стихи;84;С34", "Нора Робертс;Остров ведьм;84;Н82"]
    (tmp_path / "list.csv").write_text("\n".join(["Автор;Заглавие;Раздел;Знак", *rows]), encoding="utf-8")
    audited = run("file", "list.csv", "--json", cwd=tmp_path).stdout.splitlines()
    assert [json.loads(line)["verdict"] for line in audited] == ["agrees", "agrees", "differs"]
