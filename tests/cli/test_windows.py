"""What differs on Windows, as far as any system can check it. docs/install.md says what was tried in Wine."""

import os
import re
from pathlib import PureWindowsPath

import pytest

from signbot.errors import FileError
from signbot.jobs import FOR_A_PHOTO, Jobs
from signbot.store import database
from signbot.store.database import UnusableDatabaseError, is_network_path, open_database
from tests.cases import ROOT
from tests.harness import run

MESSAGES = sorted((ROOT / "deploy" / "messages").glob("*.txt"))


def test_the_launcher_keeps_its_line_ends_and_has_every_message_that_it_names():
    script = (ROOT / "deploy" / "authorsign.cmd").read_bytes()
    *lines, _last, _end = script.split(b"\r\n")
    assert [line for line in lines if b"\n" in line or not line.isascii()] == []
    named = re.findall(r"(?:PROBLEM=|%MESSAGES%\\)([a-z-]+)", script.decode())
    assert set(named) == {path.stem for path in MESSAGES}


@pytest.mark.parametrize("path", MESSAGES, ids=lambda path: path.stem)
@pytest.mark.parametrize("piece", [511, 512])
def test_no_letter_of_a_message_is_cut_by_type_which_decodes_it_in_pieces(path, piece):
    content = path.read_bytes()
    shown = "".join(content[start : start + piece].decode(errors="replace") for start in range(0, len(content), piece))
    assert shown == content.decode()


def test_a_settings_file_from_powershell_is_refused_with_the_remedy(tmp_path):
    (tmp_path / ".env").write_text("AUTHORSIGN_TOKEN=1:a\r\n", encoding="utf-16")
    done = run("serve", cwd=tmp_path)
    assert (done.returncode, "save it as UTF-8" in done.stderr) == (1, True)


@pytest.mark.parametrize(
    ("path", "is_a_share"),
    [
        (r"\\server\books\a.db", True),
        (r"\\?\UNC\server\books\a.db", True),
        (r"C:\a.db", False),
        (r"\\?\C:\a.db", False),
    ],
)
def test_a_network_drive_is_known_by_its_path(path, is_a_share):
    assert is_network_path(PureWindowsPath(path)) == is_a_share


async def test_a_database_is_not_created_on_a_network_drive_but_one_that_is_there_opens(tmp_path, monkeypatch, caplog):
    old, new = tmp_path / "книги 100% #1?.db", tmp_path / "new" / "authorsign.db"
    async with open_database(old):
        assert caplog.text == ""
    monkeypatch.setattr(database, "is_network_path", lambda _: True)
    async with open_database(old) as db:
        assert (await db.read_one("SELECT count(*) FROM books"), "is on a network drive" in caplog.text) == (0, True)
    with pytest.raises(UnusableDatabaseError, match=r"No database was created.*network drive"):
        async with open_database(new):
            pass
    assert not new.parent.exists()


async def unshown(*_):
    """A job's progress."""


async def test_a_job_keeps_its_result_though_its_child_may_not_be_killed(monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(os, "killpg", refuse)
    assert await Jobs(FOR_A_PHOTO).run(callable, (), unshown) is True


async def test_a_child_that_dies_before_it_has_read_its_job_is_a_refusal(monkeypatch):
    monkeypatch.setenv("PYTHONHOME", os.devnull)
    with pytest.raises(FileError, match="too-heavy"):
        await Jobs(FOR_A_PHOTO).run(print, (bytes(1 << 20),), unshown)
