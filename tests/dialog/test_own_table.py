from signbot.files.formats.output import OutputSheet, xlsx
from tests.cases import HERE, OUTSIDE, needs_outside
from tests.harness import run


async def test_uk_2023_explains_itself_and_offers_uk(bot):
    user = bot.user(1, "uk")
    await user.say("Бажан; Вірші; 821")
    assert "вгадувати я не буду" in (await user.press("editions", "edition uk-2023")).text
    assert bot.stored() == [("821", "Б16", "Вірші")]
    await user.say("/settings")
    assert "/table" in (await user.press("setting edition", "set edition uk-2023")).text
    await user.press("default uk")
    assert (await user.say("Івченко")).lines[0] == "І-25"


async def test_a_table_is_sent_used_and_removed(bot):
    user = bot.user(1, "uk")
    report = await user.upload((HERE / "uk-2023-known-rows.tsv").read_bytes(), caption="/table")
    assert "• пропуск між Б16 і Б60" in report.lines
    assert (await user.say("Быков")).lines[0] == "Б95"
    await user.press("install uk-2023", on=report)
    card = await user.say("Быков; Повісті; 821")
    assert card.lines[1] == "Б97"
    assert "немає літери Ш" in (await user.say("Шевченко")).text
    assert (await bot.user(2, "uk").say("Быков")).lines[0] == "Б95"
    await user.say("/table")
    await user.press("untable")
    assert (await user.press("book", "why", on=card)).lines[1] == "Б97"
    assert "/table" in (await user.say("Быков")).text


async def test_printed_pages_are_pasted_one_by_one(user):
    await user.say("/table", "А 11 Б\nАба 12 Ба\nАя 13 Бе")
    assert "• А13 «Ая»: не по алфавиту" in (await user.say("Аг 14 Би\nАу 15 Бу")).lines
    assert "нарушений порядка нет" not in user.last.text
    assert "не по алфавиту" not in (await user.say("Ав 13")).text
    await user.press("install ru-1948")
    assert (await user.say("Бианки")).lines[0] == "Б14"


async def test_a_book_is_not_taken_for_a_page(bot, user):
    await user.say(
        "/table", "Шолохов; Тихий Дон; 84", "/table", "Гоголь 84", "/table", "Чехов; Степь; 84\nБунин; Суходол; 84"
    )
    assert [sign for _, sign, _ in bot.stored()] == ["Ш78", "Г58", "Ч-56", "Б91"]


async def test_a_workbook_as_a_table_and_a_file_that_is_none(user):
    await user.say("/table")
    assert (
        "2 строки" in (await user.upload(xlsx([OutputSheet("", [["Слог", "Номер"], ["Шо", 781], ["Шол", 782]])]))).text
    )
    await user.press("install ru")
    assert (await user.say("Шолохов")).lines[0] == "Ш782"
    assert "нет строк таблицы" in (await user.upload("просто текст", caption="/table")).text


async def test_the_operator_installs_a_table_for_everyone(bot, tmp_path):
    install = ("table", HERE / "uk-2023-known-rows.tsv", "--edition", "uk-2023")
    refused = run(*install, cwd=tmp_path)
    assert (refused.returncode, "a gap between Б16 and Б60" in refused.stderr) == (1, True)
    assert run(*install, "--force", cwd=tmp_path).stdout == "uk-2023: 22 rows\n"
    user = bot.user(7, "uk")
    await user.say("Быков")
    assert (await user.press("editions", "edition uk-2023")).lines[0] == "Б97"
    assert run("table", "--remove", "--edition", "uk-2023", cwd=tmp_path).stdout == "No table is installed.\n"


@needs_outside
async def test_the_irbis_table_is_known_without_the_command(user):
    report = await user.upload((OUTSIDE / "HAV.MNU").read_bytes(), "HAV.MNU")
    assert sum("не по алфавиту" in line for line in report.lines) == 7
    await user.press("install ru")
    assert (await user.say("Bryant")).lines[0] == "B91"
    assert (await user.press("editions", "edition ru-1948")).lines[0] == "B91"


async def test_a_three_digit_table_may_serve_only_to_part_a_collision(bot, user):
    await user.upload("Лон 76\nЛонг 762\nЛонд 763\nЛондр 764\nЛоп 77", caption="/table")
    await user.press("install ties")
    assert (await user.say("Лондон; Морской волк; 84")).lines[1] == "Л76"
    assert "По вашей трёхзначной таблице: Л762." in (await user.say("Лонгфелло; Песнь о Гайавате; 84")).lines
    await user.press("accept")
    assert [sign for _, sign, _ in bot.stored()] == ["Л763", "Л762"]
