"""A book's note is stored, undone, joined, found and exported."""

import asyncio
import csv
import gzip
import io
import json
from pathlib import Path

import pytest

from authorsign import Book
from authorsign.lookup import DEFAULT, Choices, edition_named
from authorsign.shelf import entry_of
from signbot.files.export import export
from signbot.library import copies as stocking
from signbot.library import lists, merging, renaming, twins
from signbot.library.undo import redo, undo
from signbot.library.writer import ChangeWriter
from signbot.records import Library, Record, State, joined_notes
from signbot.store import books
from signbot.store.database import open_database
from tests.files.samples import cells
from tests.harness import query

FORMAT_6 = Path(__file__).parents[1] / "store" / "format-6.db.gz"
NOSE = Book("Гоголь", "Нос", "84")
NOTES = ["инв №10234; «Эксмо», 2015", "=1+1", "00123", "12.05", "-", "то же", 'дар "Иванова"\nбез обложки', ""]


@pytest.fixture
async def db(tmp_path):
    async with open_database(tmp_path / "books.db") as opened:
        yield opened


async def change(db, operation, *arguments, library=1):
    async with db.transaction():
        return await ChangeWriter(db, Library(library, DEFAULT), 1, {}, None).change(operation, *arguments)


async def record_of(draft, book, note):
    entry = entry_of(await draft.resolve(book, DEFAULT, Choices()), edition_named(DEFAULT))
    return Record(book, DEFAULT, Choices(), entry, State.STORED, note=note, id=draft.new_id())


async def add(draft, book, *notes):
    for note in notes:
        put = await draft.put(await record_of(draft, book, note), fresh=True)
    return put.id


async def set_note(draft, book_id, note):
    await draft.put((await draft.cache.book(book_id, State.STORED))._replace(note=note))


async def shelved(db, library=1):
    return [(record.copies, record.note) for record in await books.everything(db, library)]


async def found(db, *words):
    records, total = await books.search(db, 1, list(words), 0, 10)
    assert total == len(records)
    return sorted(record.book.title for record in records)


async def fitting(db, word):
    return sorted(record.book.title for record in await books.best_fitting(db, 1, {word: 1}, 10))


@pytest.mark.parametrize(
    ("notes", "joined"),
    [((), ""), (("", "дар", ""), "дар"), (("дар", "2015", "дар"), "дар; 2015"), (("дар; 2015", "дар"), "дар; 2015")],
)
def test_joined_notes(notes, joined):
    assert joined_notes(*notes) == joined


async def test_a_note_is_undone_and_redone_with_what_a_search_finds(db):
    book_id = (await change(db, add, NOSE, "Дар")).result
    noted = (await change(db, set_note, book_id, "Ветхая")).change.id
    await change(db, stocking.recount, book_id, 1, 3)
    await change(db, undo, noted)
    assert (await shelved(db), await found(db, "дар"), await found(db, "ветхая")) == ([(3, "Дар")], ["Нос"], [])
    await change(db, redo, noted)
    assert (await shelved(db), await found(db, "дар"), await found(db, "ветхая")) == ([(3, "Ветхая")], [], ["Нос"])


async def test_an_undo_leaves_a_note_that_has_changed_again(db):
    book_id = (await change(db, add, NOSE, "")).result
    noted = (await change(db, set_note, book_id, "дар")).change.id
    await change(db, set_note, book_id, "ветхая")
    assert ((await change(db, undo, noted)).result.passed_over, await shelved(db)) == (1, [(1, "ветхая")])


async def test_merged_classes_keep_both_notes_and_an_undo_parts_them(db):
    await change(db, add, NOSE, "№1")
    await change(db, add, Book("Гоголь", "Нос", "9"), "№2")
    merged = await change(db, renaming.rename, "9", "84")
    assert await shelved(db) == [(2, "№1; №2")]
    await change(db, undo, merged.change.id)
    assert await shelved(db) == [(1, "№1"), (1, "№2")]


async def test_twins_bring_their_notes_as_copies_or_keep_them_apart(db):
    offers = (await change(db, add, NOSE, "№1", "№2", "№3", "№4")).change.offers
    await change(db, twins.keep_apart, offers[0])
    await change(db, twins.add_copies, offers)
    assert await shelved(db) == [(3, "№1; №3; №4"), (1, "№2")]


async def test_offers_made_before_notes_still_work(db):
    offers = (await change(db, add, NOSE, "дар", "", "")).change.offers
    for offer in offers:
        del offer["note"], offer["after"]["note"], offer["after"]["words"]
    await change(db, twins.keep_apart, offers[0])
    await change(db, twins.keep_apart, offers[0])
    await change(db, twins.add_copies, offers)
    assert await shelved(db) == [(2, "дар"), (1, "")]


@pytest.mark.parametrize(("add_copies", "copies"), [(True, 2), (False, 1)])
async def test_merged_libraries_keep_both_notes(db, add_copies, copies):
    await change(db, add, NOSE, "№1")
    await change(db, add, NOSE, "№2", library=2)
    await change(db, add, Book("Чехов", "Степь", "84"), "дар", library=2)
    await change(db, merging.merge, 2, add_copies)
    assert await shelved(db) == [(copies, "№1; №2"), (1, "дар")]


async def test_a_lists_repeated_rows_keep_their_notes(db):
    async def take_in(draft):
        records = [await record_of(draft, NOSE, note) for note in ("№1", "", "№2", "№1")]
        await lists.take_in(draft, [lists.Newcomer(record, fresh=True) for record in records])

    await change(db, take_in)
    assert await shelved(db) == [(4, "№1; №2")]


async def test_a_search_finds_a_notes_words_and_numbers_which_name_no_book(db):
    await change(db, add, NOSE, "инв №10234, ЭКСМО")
    await change(db, add, Book("Чехов", "Степь", "84"), "Инв555, подарил Гоголь")
    await change(db, add, Book("Бунин", "Суходол", "84"), "инв №10234", library=2)
    assert [await found(db, word) for word in ("10234", "эксмо", "555", "инв555", "234", "гоголь")] == [
        *(["Нос"], ["Нос"], ["Степь"], ["Степь"], [], ["Нос", "Степь"])
    ]
    assert await found(db, "чехов", "инв") == ["Степь"]
    assert [await fitting(db, word) for word in ("гоголь", "эксмо")] == [["Нос"], []]


@pytest.mark.parametrize("author", ["", "Иванов"])
@pytest.mark.parametrize("look", [found, fitting])
async def test_a_number_and_a_short_title_are_found_by_their_beginning_or_whole(db, author, look):
    for title in ("1984", "19840 лье", "Мы", "Мышонок"):
        await change(db, add, Book(author, title, "84"), "")
    assert [await look(db, word) for word in ("1984", "мы")] == [["1984", "19840 лье"], ["Мы", "Мышонок"]]
    assert [await look(db, books.whole(word)) for word in ("1984", "мы")] == [["1984"], ["Мы"]]


async def test_a_format_6_library_opens_without_notes_and_its_journals_leave_a_new_one(tmp_path):
    path = tmp_path / "books.db"
    path.write_bytes(gzip.decompress(FORMAT_6.read_bytes()))
    kept = "SELECT id, class_id, state, author, title, sign, copies, printed FROM books"
    before = query(path, kept)
    change_id, library, book_id, copies = next(
        (change_id, library, book_id, old["copies"])
        for change_id, library, journal in query(path, "SELECT id, library_id, journal FROM changes ORDER BY id DESC")
        for book_id, old, _, _ in json.loads(journal)["books"]
        if old and "copies" in old
    )
    async with open_database(path) as db:
        assert (query(path, kept), query(path, "SELECT DISTINCT note FROM books")) == (before, [("",)])
        await change(db, set_note, book_id, "дар", library=library)
        await change(db, undo, change_id, library=library)
    assert query(path, "SELECT copies, note FROM books WHERE id = ?", book_id) == [(copies, "дар")]


async def noted_books(db):
    for number, note in enumerate(NOTES, 1):
        await change(db, add, Book("Гоголь", f"Сочинения. Т. {number}", "84"), note)


async def exported(db, language, *suffixes):
    return await asyncio.to_thread(export, lambda *_: None, db.path, 1, language, list(suffixes))


async def test_an_export_has_the_notes_as_text_before_its_last_column(db):
    await noted_books(db)
    workbook, table = await exported(db, "ru", "xlsx", "csv")
    header, *rows = cells(workbook)[0]
    assert header[:7] == ["Раздел", "Авторский знак", "Том", "Автор", "Заглавие", "Экземпляров", "Заметка"]
    assert [row[6] for row in rows] == NOTES
    written = [row["Заметка"] for row in csv.DictReader(io.StringIO(table.decode("utf-8-sig")), delimiter=";")]
    assert written[1:4] == ["'=1+1", '="00123"', '="12.05"']


@pytest.mark.parametrize(("language", "suffix"), [("ru", "csv"), ("uk", "xlsx"), ("bg", "csv"), ("en", "xlsx")])
async def test_an_export_brings_its_notes_back_with_no_question(db, bot, user, language, suffix):
    await noted_books(db)
    (content,) = await exported(db, language, suffix)
    await user.upload(content)
    await user.press("takein")
    assert bot.books("note") == [(note,) for note in NOTES]


async def test_the_notes_of_another_programs_file_are_taken(bot, user):
    await user.upload("Author;Title;Class;Note\nГоголь;Нос;84;lent to Anna")
    await user.press("takein")
    assert bot.books("title, note") == [("Нос", "lent to Anna")]
