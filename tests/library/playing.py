"""What the random sequences share: two members of one library, who talk to the dialog over real SQLite."""

import asyncio
import pickle
import sqlite3
import tempfile
from contextlib import AsyncExitStack, closing
from itertools import count
from pathlib import Path

from hypothesis import HealthCheck, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, run_state_machine_as_test

from signbot.codes import secret_in
from signbot.dialog.conversation import Dialog
from signbot.events import Press, Sender, Text, Upload
from signbot.jobs import Jobs
from signbot.store.database import open_database
from tests.harness import miscounted_classes

FOUNDER, COLLEAGUE = Sender("telegram", "1", "ru"), Sender("web", "a-browser", "ru", anonymous=True)
people = st.sampled_from([FOUNDER, COLLEAGUE])
picks = st.integers(0, 1000)


def pick(items, number):
    """Counts from the newest, since Hypothesis favours small numbers."""
    items = list(items)
    return items[-1 - number % len(items)]


class Playing(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.runner, self.stack = asyncio.Runner(), AsyncExitStack()
        self.path = Path(self.stack.enter_context(tempfile.TemporaryDirectory())) / "books.db"
        self.db = self.runner.run(self.stack.enter_async_context(open_database(self.path)))
        self.dialog, self.origins = Dialog(self.db, site=""), count(1)
        self.who = FOUNDER

    def teardown(self):
        self.runner.run(self.stack.aclose())
        self.runner.close()

    def send(self, event):
        async def respond():
            async with self.db.transaction():
                return await self.dialog.respond(self.who, event)

        self.replies = self.runner.run(respond())

    def say(self, text):
        self.send(Text(text, str(next(self.origins)), source="test"))

    def shown(self, verb):
        data = [button.data for reply in self.replies for row in reply.buttons for button in row]
        return [one for one in data if one.startswith(f"{verb}:")]

    @invariant()
    def each_class_knows_its_counts(self):
        assert miscounted_classes(self.path) == []

    def query(self, sql):
        with closing(sqlite3.connect(self.path)) as connection:
            return connection.execute(sql).fetchall()

    def upload(self, content):
        async def fetch():
            return content

        self.send(Upload("list.csv", len(content), fetch))

    def invite_the_colleague(self):
        self.send(Press("invite:colleague"))
        self.who = COLLEAGUE
        self.say(secret_in(str(self.replies[-1].text)))
        assert self.query("SELECT count(*), count(DISTINCT library_id) FROM members") == [(2, 1)]


async def in_a_thread(_jobs, job, arguments, _progress):
    """A process for each job would take a second. All that goes to one and comes back is still pickled."""
    job, arguments = pickle.loads(pickle.dumps((job, arguments)))
    return pickle.loads(pickle.dumps(await asyncio.to_thread(job, lambda *_: None, *arguments)))


def play(machine, monkeypatch, number):
    monkeypatch.setattr(Jobs, "run", in_a_thread)
    chosen = settings(
        max_examples=20,
        stateful_step_count=40,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(seed(number)(machine), settings=chosen)
