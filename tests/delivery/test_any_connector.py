"""Delivery with a channel that has nothing of Telegram's: its ids are words, and its wire is a list."""

import asyncio
from contextlib import asynccontextmanager

import pytest

from signbot.config import Config
from signbot.delivery.connector import BlockedError, Incoming, Limits, RefusedError, TryLaterError, Update, WaitError
from signbot.delivery.service import serve
from signbot.events import Sender, Text
from tests.harness import QUICK, query, until


class Noticeboard:
    """It never forgets an update: at each start it hands over all of them again."""

    channel = "board"
    source = "board:hall"
    limits = Limits(calls_a_second=0, document_bytes=0)

    def __init__(self):
        self.updates, self.errors, self.pinned = [], [], {}
        self.down = False
        self.reads = 0

    def post(self, text, user=1, edits=None):
        self.updates.append({"id": f"note-{len(self.updates)}", "user": user, "text": text, "edits": edits})

    def titles(self, user=1):
        return [text.split("\n")[2] for reader, text in self.pinned.values() if reader == user]

    async def open(self): ...

    async def upkeep(self): ...

    async def close(self): ...

    async def listen(self, intake):
        taken = 0
        while True:
            batch = await until(lambda taken=taken: self.updates[taken:])
            await intake.receive([self.identify(raw) for raw in batch])
            taken += len(batch)

    def identify(self, raw):
        return Update(raw["id"], raw, Sender("board", str(raw["user"]), "ru"), {"reader": raw["user"]})

    def read(self, update):
        self.reads += 1
        edits = update.raw["edits"]
        return Incoming(Text(update.raw["text"], edits or update.id, edited=bool(edits)), update.private_chat)

    def calls(self, address, replies, earlier=None, progress=None):
        return [address | {"text": str(reply.text), "over": earlier} for reply in replies]

    def pace(self, call):
        return None

    async def make(self, call, document=None):
        if self.down:
            raise TryLaterError("The hall is locked")
        if self.errors:
            raise self.errors.pop(0)
        pin = call["over"] or f"pin-{len(self.pinned)}"
        self.pinned[pin] = (call["reader"], call["text"])
        return pin


@pytest.fixture
def board():
    return Noticeboard()


@pytest.fixture
def db(tmp_path):
    return tmp_path / "authorsign.db"


@asynccontextmanager
async def running(board, db):
    stop = asyncio.Event()
    task = asyncio.create_task(serve(Config(db=db), [lambda _: board], stop, QUICK))
    try:
        await until(lambda: board.reads or task.done())
        yield
    finally:
        stop.set()
        await task


async def settled(board, db):
    await until(lambda: query(db, "SELECT count(*) FROM inbox WHERE state != 'open'") == [(len(board.updates),)])


async def test_a_restart_loses_no_reply_and_repeats_no_effect(board, db):
    board.post("; Первая; 84")
    async with running(board, db):
        await settled(board, db)
        board.down = True
        board.post("; Вторая; 84")
        await until(lambda: query(db, "SELECT 1 FROM inbox WHERE replies IS NOT NULL"))
    board.down = False
    board.post("; Третья; 84")
    async with running(board, db):
        await settled(board, db)
    assert board.titles() == ["Первая", "Вторая", "Третья"]
    assert query(db, "SELECT title, copies FROM books ORDER BY id") == [("Первая", 1), ("Вторая", 1), ("Третья", 1)]
    assert board.reads == 3


async def test_each_users_replies_keep_their_order_through_retries(board, db):
    titles = [f"Опус {number}" for number in range(10)]
    for title in titles:
        board.post(f"; {title}; 84", user=1)
        board.post(f"; {title}; 84", user=2)
    board.errors = [TryLaterError(), WaitError(0.05), TryLaterError(), TryLaterError(), WaitError(0.05)]
    async with running(board, db):
        await settled(board, db)
    assert (board.titles(1), board.titles(2), board.errors) == (titles, titles, [])


@pytest.mark.parametrize(("error", "told"), [(BlockedError(), []), (RefusedError(), ["Я всё сделал"])])
async def test_a_reply_that_can_never_be_sent_is_not_tried_again(board, db, error, told):
    board.errors = [error]
    board.post("; Первая; 84")
    async with running(board, db):
        await settled(board, db)
    assert [text[:12] for _, text in board.pinned.values()] == told


async def test_an_edit_replaces_the_reply_even_after_one_that_got_none(board, db):
    board.post("; Первая; 84")
    board.post("; Первая; 84", edits="note-0")
    board.post("; Вторая; 84", edits="note-0")
    async with running(board, db):
        await settled(board, db)
    assert board.titles() == ["Вторая"]
