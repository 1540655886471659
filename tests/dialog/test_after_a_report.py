"""What she does with a file once it is reported: sends it back corrected, prints its labels, or drops it."""

import pytest

from tests.dialog.test_files import printed
from tests.files.samples import HEADER, text
from tests.harness import query, run

LIST = text([HEADER, ["Гоголь", "Нос", "84"], ["Бунин", "Суходол", "84"], ["Глинка", "Химия", "24"]])
SIGNED = text([[*HEADER, "Знак"], ["Гоголь", "Нос", "84", "Г58"], ["Бунин", "Суходол", "84", "Б90"]])
LETTER = """Уважаемые коллеги!
Просим до 15 января прислать отчёт о работе за прошедший год.
1. Число читателей.
2. Число посещений.
С уважением, методист Орлова Н. И."""


async def test_our_table_comes_back_corrected_and_its_books_wait_for_labels(bot, user):
    await user.upload(LIST)
    corrected = user.document[1].decode().replace("Гоголь", "Гегель").replace(";Б91;", ";Б90;")
    report = await user.upload(corrected)
    assert "• Гегель. Нос: Г58 → Г27" in report.lines
    await user.press("labelsheet file", "print")
    assert sorted(printed(user)) == ["24", "84", "84", "Б90", "Г27", "Г54"]
    await user.press("unprintfile")
    await user.press("takein", on=report)
    assert bot.books("sign, printed") == [("Г27", 0), ("Б90", 0), ("Г54", 0)]


async def test_our_signs_may_be_on_the_spines_already(bot, user):
    await user.upload(LIST)
    await user.upload(user.document[1].decode().replace("Гоголь", "Гегель"))
    await user.press("spines 1", "takein")
    assert bot.books("sign, printed") == [("Г58", 1), ("Б91", 1), ("Г54", 1)]


async def test_signs_that_are_not_on_the_spines_yet_are_corrected_and_printed(bot, user):
    await user.upload(SIGNED)
    report = await user.press("spines 0")
    assert "• Бунин. Суходол: Б90 → Б91" in report.lines
    await user.press("takein")
    assert bot.books("sign, printed") == [("Г58", 0), ("Б91", 0)]
    assert "уже записаны" in (await user.press("spines 1", on=report)).text


async def test_an_export_asks_nothing_about_spines(bot, user):
    await user.say("Гоголь; Нос; 84", "/export csv")
    report = await bot.user(2).upload(user.document[1])
    assert (report.has("takein"), report.has("spines")) == (True, False)


async def test_labels_leave_the_report_and_its_button(bot, user):
    report = await user.upload(LIST)
    paper = await user.press("labelsheet file")
    assert paper.id != report.id
    assert (await user.press("sheet 40", "cell", "sheet")).id == paper.id
    await user.press("print")
    assert bot.api.messages[report.id].has("takein")
    await user.press("takein", on=report)
    assert bot.books("printed") == [(1,)] * 3


async def test_a_files_labels_follow_its_books(bot, user):
    async def labels():
        await user.say("/labels")
        await user.press("labelsheet file", "print")
        return printed(user)

    await user.upload(LIST)
    await user.press("takein")
    await user.say("Гоголь; Нос; 84")
    await user.press("book", "move")
    await user.say("83", "Бунин; Суходол; 84")
    await user.press("book", "sign")
    await user.say("Б90", "Глинка; Химия; 24")
    await user.press("book", "remove")
    assert await labels() == ["83", "Г58", "84", "Б90"]
    assert bot.books("sign, printed") == [("Г58", 1), ("Б90", 1)]


async def test_a_file_whose_storing_is_undone_has_its_labels_again(user):
    report = await user.upload(LIST)
    await user.press("takein", "undo")
    await user.press("labelsheet file", on=report)
    await user.press("print")
    assert len(printed(user)) == 6


async def test_a_sign_typed_for_a_new_book_still_needs_its_label(bot, user):
    await user.say("Гоголь; Нос; 84")
    await user.press("book", "sign")
    await user.say("Г57")
    assert (await user.say("/labels")).has("labelsheet new showing 1")


async def test_the_wrong_file_is_dropped(bot, user):
    report = await user.upload(LIST)
    take = report.button("takein")
    assert (await user.press("wrongfile")).lines[-1] == "Ничего не записано."
    await user.forge(take)
    assert (bot.stored(), query(bot.db, "SELECT count(*) FROM blobs")) == ([], [(0,)])


@pytest.mark.parametrize("is_undone", [False, True])
async def test_the_wrong_file_may_have_been_stored(bot, user, is_undone):
    report = await user.upload(LIST)
    await user.press("takein", *["undo"] * is_undone)
    dropped = await user.press("wrongfile", on=report)
    assert ("Ничего не записано." in dropped.lines) is is_undone
    if not is_undone:
        assert len(bot.stored()) == 3
        await user.press("undo")
    assert bot.stored() == []


async def test_a_document_that_is_no_list_is_read_only_if_she_insists(bot, user):
    refusal = await user.upload(LETTER, "letter.txt")
    assert (refusal.lines[-1], len(refusal.buttons), len(user.replies)) == ("Ничего не записано.", 1, 1)
    assert not (await user.say("/labels")).has("labelsheet file")
    assert (await user.press("decide books-only", on=refusal)).text.startswith("В файле")
    assert bot.stored() == []


def test_the_command_names_the_way_to_read_it_anyway(tmp_path):
    (tmp_path / "letter.txt").write_text(LETTER, encoding="utf-8")
    assert "--read books-only" in run("file", "letter.txt", cwd=tmp_path).stderr
    assert run("file", "letter.txt", "--read", "books-only", cwd=tmp_path).returncode == 0
