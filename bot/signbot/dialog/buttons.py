"""Every kind of button, with the types of what it carries and the request that it stands for.

Buttons outlive releases in users' chats: a verb keeps its name and its arguments for good. A button states the value
that it sets, never a step from the present one, so a second tap changes nothing. A question waits for its typed answer
under the verb that asked it.
"""

from typing import Annotated

from authorsign import BookType
from signbot.dialog import kept, old_buttons
from signbot.dialog.kept import BOOKS, EDITS, LIST, REQUEST, SEARCHED, SHELF
from signbot.dialog.verbs import BookId, ClassId, Kept, Verb
from signbot.events import Word
from signbot.files.contents.decisions import Decision
from signbot.requests import (
    Alias,
    AmendSighting,
    AnswerPhoto,
    BeginAnew,
    CheckLabels,
    Courtesy,
    Devices,
    EditBook,
    Export,
    Field,
    Find,
    Forget,
    Founder,
    ImportFile,
    Inventory,
    Join,
    MoveClass,
    NoteSightings,
    Numbering,
    OpenPage,
    Order,
    OwnTable,
    People,
    Print,
    Remove,
    SetSection,
    Settings,
    Settle,
    Shelve,
    ShowBook,
    Stage,
    Step,
    Stocktake,
    TakeFromNotes,
    TakeGuesses,
    Twins,
    Undo,
    View,
    Way,
    WriteOff,
)
from signbot.stocktake.sightings import Mark, Sighting
from signbot.store.passes import Kind

YES, NO, CHOICE = Word.YES, Word.NO, Word.CHOICE
Books = Annotated[int, Kept(BOOKS)]
Talk = Annotated[int, Kept("talk")]

# Any request that has been offered for one tap.
DO = Verb[Annotated[int, Kept(REQUEST)]]("do", kept.request_in, CHOICE)
SUGGESTED = Verb[Annotated[int, Kept(EDITS)], int]("suggested", kept.edit_at, CHOICE)
DROP = Verb[()]("drop", lambda: Courtesy("drop"), NO)
UNDO = Verb[int]("undo", Undo, Word.UNDO)

# One book. The first argument is its id.
CARD = Verb[int]("card", ShowBook)
BOOK = Verb[int]("book", lambda book: ShowBook(book, View.MENU))
WHY = Verb[int]("why", lambda book: ShowBook(book, View.WHY))
EDITIONS = Verb[int]("editions", lambda book: ShowBook(book, View.EDITIONS))
TYPES = Verb[int]("types", lambda book: ShowBook(book, View.TYPES))
EDITION = Verb[int, str]("edition", lambda book, edition: EditBook((book,), edition=edition))
TYPE = Verb[int, BookType]("type", lambda book, book_type: EditBook((book,), book_type=book_type))
CHOOSE = Verb[int, str]("choose", lambda book, shown: EditBook((book,), reading=shown), CHOICE)
MARK = Verb[int, int]("mark", lambda book, wanted: EditBook((book,), edition_mark=bool(wanted)))
ANEW = Verb[int]("anew", lambda book: EditBook((book,), anew=True))
VOLUMES = Verb[int, int]("volumes", lambda book, count: EditBook((book,), volumes=count), YES)
INTO = Verb[int, ClassId]("into", lambda book, label: EditBook((book,), class_index=label, confirmed=True))
COPY = Verb[int, int]("copy", lambda book, count: EditBook((book,), copies=count, seen_copies=count - 1), YES)
RECOUNT = Verb[int, int, int]("recount", lambda book, seen, n: EditBook((book,), copies=n, seen_copies=seen), CHOICE)
COUNT = Verb[int, int, int](
    "count", lambda book, seen, n: EditBook((book,), copies=n, seen_copies=seen, view=View.MENU)
)
MOVE = Verb[int]("move", lambda book: EditBook((book,), missing=Field.CLASS, confirmed=True))
COPIES = Verb[int]("howmany", lambda book: EditBook((book,), missing=Field.COPIES))
SIGN = Verb[int]("sign", lambda book: EditBook((book,), missing=Field.SIGN))
SUBJECT = Verb[int]("subject", lambda book: EditBook((book,), missing=Field.SUBJECT))
CORRECT = Verb[int]("correct", lambda book: EditBook((book,), missing=Field.CORRECTION))
FIELD = Verb[int, Field]("field", lambda book, field: EditBook((book,), missing=field))
REMOVE = Verb[int]("remove", lambda book: Remove((book,)))
UNENTER = Verb[int]("unenter", lambda book: Remove((book,), only_hers=True), Word.UNDO)
RESTORE = Verb[int]("restore", lambda book: Undo(book=book), Word.RESTORE)
USUAL = Verb[int]("usual", lambda book: Settings("edition", book=book))
NOZERO = Verb[int]("nozero", lambda book: Settings("zero", book=book))

# Copies and their numbers. Book 0 stands for all.
WRITE_OFF = Verb[int]("writeoff", lambda book: WriteOff(book, asks=True))
FROM_NOTES = Verb[int]("fromnotes", TakeFromNotes, YES, private=True)
INVENTORY = Verb[()]("inventory", Inventory, private=True, apart=True)
EXPORT = Verb[()]("export", Export, private=True)
NUMBERING = Verb[()]("numbering", Numbering, private=True)
END_NUMBERING = Verb[()]("endnumbering", lambda: Numbering(ends=True), private=True)
LABEL_NUMBERS = Verb[int]("labelnumbers", lambda wanted: Numbering(on_labels=bool(wanted)), private=True)

# A collision.
ACCEPT = Verb[int, str]("accept", lambda book, remedy: Settle(book, Step.ACCEPT, remedy), YES)
LEAVE = Verb[int]("leave", lambda book: Settle(book, Step.DECLINE), NO)
NAMESAKE = Verb[int]("namesake", lambda book: Settle(book, Step.SET))
INITIALS = Verb[int, int]("initials", lambda book, whose: Settle(book, Step.ASK, whose=whose), CHOICE)

# A book that was read from a photo and is not stored yet.
CONFIRM = Verb[int, str]("confirm", lambda book, shown: AnswerPhoto(book, Step.ACCEPT, shown), YES)
PHOTO_OPTION = Verb[int, int]("photooption", lambda book, place: AnswerPhoto(book, Step.SET, option=place), CHOICE)
PHOTO_DROP = Verb[int]("photodrop", lambda book: AnswerPhoto(book, Step.DECLINE), Word.UNDO)
PHOTO_FIELDS = Verb[int]("photofields", CORRECT.means, NO)
PHOTO_FIELD = Verb[int, Field]("photofield", FIELD.means)
PHOTO_CLASS = Verb[int, ClassId]("photoclass", lambda book, label: EditBook((book,), class_index=label))
PHOTO_AUTHORLESS = Verb[int]("photoauthorless", lambda book: EditBook((book,), author=""))
PHOTO_NEXT = Verb[int]("photonext", ShowBook, private=True, apart=True)

# Books that were there already: the handle of their offers, then an offer's place or a page.
ANOTHER = Verb[int, int]("another", lambda offers, place: Twins(offers, Step.DECLINE, place), NO)
ANOTHER_OF_MANY = Verb[int, int]("anotherof", ANOTHER.means, apart=True)
JOIN = Verb[int, int]("join", lambda offers, place: Twins(offers, Step.ACCEPT, place), YES)
MORE_COPIES = Verb[int]("morecopies", lambda offers: Twins(offers, Step.ADD), YES, apart=True)
SAME_COPIES = Verb[int]("samecopies", lambda offers: Twins(offers, Step.SET), CHOICE)
ALL_THE_SAME = Verb[int]("allthesame", SAME_COPIES.means, CHOICE, apart=True)
TWINS = Verb[int]("twins", lambda offers: Twins(offers, Step.LIST), apart=True)
TWINS_PAGE = Verb[int, int]("twinspage", lambda offers, page: Twins(offers, Step.LIST, page))

# The books of a list.
UNLIST = Verb[Annotated[int, Kept(LIST)]]("unlist", lambda ids: Remove(tuple(ids), only_hers=True))
ALL_INTO = Verb[Books, ClassId]("allinto", lambda about, label: EditBook(tuple(about["books"]), class_index=label))
AMEND = Verb[Books]("amend", lambda about: EditBook(tuple(about["books"]), missing=Field.CLASS))
GUESSES = Verb[int]("guesses", lambda guesses: TakeGuesses(guesses, Step.LIST), apart=True)
GUESSES_PAGE = Verb[int, int]("guessespage", lambda guesses, page: TakeGuesses(guesses, Step.LIST, page))
ALL_GUESSES = Verb[int]("allguesses", lambda guesses: TakeGuesses(guesses, Step.ACCEPT), apart=True)
ONE_GUESS = Verb[int, int]("oneguess", lambda guesses, place: TakeGuesses(guesses, Step.SET, place), apart=True)
SHELVE = Verb[int, int]("shelve", lambda offer, agreed: Shelve(offer, bool(agreed)), private=True)

# Her shelves. A list's last argument is its page.
SECTION = Verb[ClassId]("section", SetSection, private=True)
ASK_SECTION = Verb[()]("asksection", SetSection)
END_SECTION = Verb[()]("endsection", lambda: SetSection(ends=True), private=True)
CLASSES = Verb[int]("classes", lambda page: Find(page=page), private=True)
CLASS = Verb[ClassId, int]("class", lambda label, page: Find(class_index=label, page=page), private=True)
AROUND = Verb[int]("around", lambda book: Find(around=book), private=True)
SEARCH = Verb[Annotated[int, Kept(SEARCHED)], int]("search", lambda it, n: Find(it["query"], page=n), private=True)
SIGNED = Verb[str, int]("signed", lambda sign, page: Find(sign=sign, page=page), private=True)
UNSETTLED = Verb[int]("unsettled", lambda page: Find(colliding=True, page=page), private=True)
RENAME = Verb[ClassId]("rename", MoveClass, private=True)
MERGE = Verb[ClassId, ClassId, int]("mergeinto", lambda old, new, n: MoveClass(old, new, True, n), YES, private=True)
CHECK = Verb[()]("check", CheckLabels)
ORDER = Verb[()]("order", Order)
ORDER_CHECKED = Verb[Annotated[int, Kept(SHELF)]]("ordered", Order, apart=True)

# A stock check: its id, or that of a sighting, comes first. The lists that they stand under are still needed.
STOCKTAKE = Verb[int, Stage]("stocktake", lambda check, stage: Stocktake(stage, check), private=True, apart=True)
DISCARD = Verb[int]("discard", lambda check: Stocktake(Stage.DISCARD, check), YES, private=True)
MISSING = Verb[int, int, int](
    "missing", lambda check, page, book: Stocktake(Stage.MISSING, check, book=book, page=page), private=True
)
COUNTED = Verb[int, int, Mark, int](
    "counted",
    lambda check, book, mark, n: NoteSightings((Sighting("", (book,), mark, n),), check=check),
    private=True,
    apart=True,
)
SEEN_BOOK = Verb[int, int](
    "seenbook", lambda sighting, book: AmendSighting(sighting, Step.SET, book), CHOICE, private=True, apart=True
)
RECORD_SEEN = Verb[int]("recordseen", lambda sighting: AmendSighting(sighting, Step.ADD), private=True, apart=True)
DROP_SEEN = Verb[int]("dropseen", lambda sighting: AmendSighting(sighting, Step.REMOVE), private=True, apart=True)
UNSEE = Verb[int]("unsee", lambda message: AmendSighting(message, Step.UNDO), Word.UNDO, private=True)

# Settings.
SETTINGS = Verb[()]("settings", Settings, private=True)
SETTING = Verb[str]("setting", Settings, private=True)
SET = Verb[str, str]("set", Settings, private=True)
DEFAULT = Verb[str]("default", lambda edition: Settings("edition", edition, shows_all=False))
ASK_SHELVES = Verb[()]("askshelves", lambda: Settings("shelving", ""), private=True)
ALIASES = Verb[int]("aliases", lambda page: Alias(page=page), private=True)
UNALIAS = Verb[str]("unalias", lambda token: Alias(Step.REMOVE, token))
TABLE = Verb[()]("table", lambda: OwnTable(Step.ADD), private=True)
INSTALL = Verb[int, str]("install", lambda draft, name: OwnTable(Step.ACCEPT, id=draft, edition=name), private=True)
UNDRAFT = Verb[()]("undraft", lambda: OwnTable(Step.DECLINE), Word.UNDO, private=True)
UNTABLE = Verb[int]("untable", lambda table: OwnTable(Step.REMOVE, id=table), private=True)

# The members. Leaving and removing name who parts, and which of her joinings is meant.
LIBRARY = Verb[()]("library", People, private=True)
NAME = Verb[()]("name", lambda: People(Step.SET), private=True)
INVITE = Verb[Kind]("invite", lambda kind: People(Step.ADD, kind=kind), private=True, apart=True)
WHO_PARTS = Verb[()]("whoparts", lambda: People(Step.LIST), private=True)
ASK_PART = Verb[int]("askpart", lambda who: People(Step.ASK, member=who), private=True)
PART = Verb[int, int]("part", lambda who, joined: People(Step.REMOVE, member=who, joined=joined), YES, private=True)
WHO_FOUNDS = Verb[()]("whofounds", lambda: Founder(Step.LIST), private=True)
ASK_FOUND = Verb[int]("askfound", lambda who: Founder(Step.ASK, who), private=True)
FOUND = Verb[int, int]("found", lambda who, joined: Founder(Step.SET, who, joined), YES, private=True)
ENTER = Verb[int, Way]("enter", lambda question, way: Join(question=question, way=way), YES, private=True)
FORGET = Verb[int]("forget", lambda question: Forget(Step.ACCEPT, question), CHOICE, private=True)
ASK_FORGET = Verb[()]("askforget", Forget, private=True)
KEEP = Verb[()]("keep", lambda: Forget(Step.DECLINE), NO, private=True)
DEVICES = Verb[()]("devices", Devices, private=True)
ASK_DETACH = Verb[str]("askdetach", lambda device: Devices(Step.ASK, device), private=True)
DETACH = Verb[str]("detach", lambda device: Devices(Step.REMOVE, device), YES, private=True)
KEY = Verb[int]("key", lambda replaces: Devices(Step.ADD, replaces=replaces), private=True, apart=True)
KEY_BEFORE_LEAVING = Verb[int, str]("keythenleave", lambda key, device: Devices(Step.ADD, device, key), private=True)
BEGIN_ANEW = Verb[()]("beginanew", BeginAnew, private=True)
OPEN_PAGE = Verb[()]("openpage", OpenPage, private=True, apart=True)

# An uploaded file: its handle, then a sheet, a column's role and its position from 1.
COLUMNS = Verb[int, str]("columns", lambda file, sheet: ImportFile(file, Step.SET, sheet), private=True)
ROLE = Verb[int, str, str]("role", lambda file, sheet, role: ImportFile(file, Step.SET, sheet, role), private=True)
COLUMN = Verb[int, str, str, int]("column", lambda file, *column: ImportFile(file, Step.SET, *column), private=True)
RERUN = Verb[int]("rerun", lambda file: ImportFile(file, Step.SHOW), private=True)
DECIDE = Verb[int, Decision]("decide", lambda file, one: ImportFile(file, Step.SHOW, decision=one), private=True)
SPINES = Verb[int, int]("spines", lambda file, on: ImportFile(file, Step.SHOW, on_spines=bool(on)), private=True)
WRONG_FILE = Verb[int]("wrongfile", lambda file: ImportFile(file, Step.REMOVE), private=True)
PREVIEW = Verb[int]("preview", RERUN.means, private=True)
"""The page draws it as a link to the file's screen."""
TAKE = Verb[int, str]("takein", lambda file, shown: ImportFile(file, Step.ACCEPT, shown=shown), YES, private=True)
FILL_IN = Verb[int, str](
    "fillin", lambda file, shown: ImportFile(file, Step.ACCEPT, shown=shown, fills_in=True), CHOICE, private=True
)
FILE_WHERE = Verb[int]("filewhere", lambda file: ImportFile(file, Step.ASK), YES, private=True, apart=True)
FILE_INTO = Verb[int, ClassId]("fileinto", lambda file, it: ImportFile(file, Step.ACCEPT, class_index=it), private=True)

# Labels: their scope, its id, the first cell, the paper.
LABELS = Verb[()]("labels", Print, private=True)
LABELCLASSES = Verb[int]("labelclasses", lambda page: Print(Step.LIST, page=page), private=True)
LABELCLASS = Verb[int]("labelclass", lambda class_id: Print(Step.SET, "class", class_id), private=True)
LABELSHEET = Verb[str, int, int]("labelsheet", lambda *labels: Print(Step.SET, *labels), private=True)
SHEET = Verb[str, int, int, str]("sheet", LABELSHEET.means, private=True)
CELL = Verb[str, int]("cell", lambda *labels: Print(Step.ASK, *labels), private=True)
PRINT = Verb[str, int, int]("print", lambda *labels: Print(Step.ACCEPT, *labels), YES, private=True)
UNPRINT = Verb[int]("unprint", lambda change: Print(Step.UNDO, change=change), Word.UNDO, private=True)
UNPRINT_FILE = Verb[int, int](
    "unprintfile", lambda file, change: Print(Step.UNDO, "file", file, change=change), Word.UNDO, private=True
)

# No longer made, but still in users' chats.
Verb[BookId, str]("reading", old_buttons.reading)
Verb[BookId, int]("fields", old_buttons.fields)
Verb[BookId, int]("copies", old_buttons.copies)
Verb[Annotated[int, Kept("proposal")]]("apply", old_buttons.proposal)
Verb[Talk]("signanyway", old_buttons.title)
Verb[Talk]("rethink", old_buttons.Reread.of)
Verb[Talk, str]("meant", old_buttons.Reread.of)
Verb[Books]("allmove", lambda about: EditBook(tuple(about["books"]), class_index=about["label"]))
Verb[Books]("sectionnamed", lambda about: SetSection(about["label"]), private=True)
Verb[int]("unbatch", Undo)
Verb[int]("rebatch", lambda change: Undo(change, again=True))
Verb[ClassId, ClassId]("merge", lambda old, new: MoveClass(old, new, confirmed=True), private=True)
Verb[int]("take", lambda file: ImportFile(file, Step.ACCEPT), private=True)
