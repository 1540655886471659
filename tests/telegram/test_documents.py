"""Files on their way in and out."""

import io
import os
import random
import zipfile

import pytest

from signbot.config import Config, read_config
from signbot.dialog import router
from signbot.events import Document, Reply
from signbot.richtext import joined
from tests.loopback import Fault

LIST = "Автор;Заглавие\nГоголь;Нос"
PAGE = "<html><h1>No</h1></html>"


@pytest.fixture
def export(monkeypatch, user):
    """Has `/export` answer with the given content, and then with a line of text."""

    async def run(content):
        async def command(*_):
            return [Reply(joined(["Книги"]), document=Document("books.csv", content)), Reply(joined(["Вот и всё."]))]

        with monkeypatch.context() as patch:
            patch.setattr(router, "route", command)
            await user.say("/export")

    return run


def unzipped(document):
    with zipfile.ZipFile(io.BytesIO(document[1])) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def uploads(api):
    return sum(method == "sendDocument" for _, method, _ in api.calls)


async def test_a_document_past_50_mb_is_zipped(api, user, export):
    content = b"84;K82;Christie\r\n" * 3_200_000
    await export(content)
    assert (user.seen, user.document[0], uploads(api)) == (["Книги", "Вот и всё."], "books.csv.zip", 1)
    intact = unzipped(user.document) == {"books.csv": content}
    assert intact


async def test_the_user_is_told_of_a_document_that_is_too_big_even_zipped(api, user, export):
    await export(random.Random(1).randbytes(51 << 20))
    assert user.seen[0].startswith("Файл books.csv слишком велик")
    assert (user.seen[1:], uploads(api)) == (["Вот и всё."], 0)


async def test_a_document_past_a_lower_cap_is_zipped(api, user, export):
    api.most_upload = 100_000
    content = b"84;K82;Christie\r\n" * 10_000
    await export(content)
    assert unzipped(user.document) == {"books.csv": content}


async def test_a_relay_that_takes_no_document_is_not_asked_for_a_day(api, user, export, caplog):
    api.faults.append(Fault("sendDocument", 413, times=99, page=PAGE))
    await export(b"84;K82;Christie\r\n" * 10_000)
    assert user.seen[0].startswith("Файл books.csv слишком велик")
    assert (user.seen[1:], uploads(api)) == (["Вот и всё."], 2)
    assert "170000 bytes" in caplog.text


@pytest.mark.parametrize("status", [200, 400, 403])
async def test_a_relays_page_is_not_taken_for_the_file(api, user, status):
    api.faults.append(Fault("download", status, page=PAGE))
    assert (await user.upload(LIST)).text.startswith("В файле 1 книга.")


async def test_a_self_hosted_server_that_serves_no_files_is_explained_in_the_log(api, user, caplog):
    api.serves_files = False
    assert (await user.upload(LIST)).text.startswith("Не удалось получить файл.")
    assert "--local" in caplog.text


@pytest.fixture
def local(api, tmp_path):
    api.serves_files, api.local_folder = False, tmp_path / "server"


@pytest.mark.usefixtures("local")
class TestALocalServer:
    async def test_its_file_is_read_from_the_disk(self, user):
        assert (await user.upload(LIST)).text.startswith("В файле 1 книга.")

    async def test_the_cap_holds_whatever_size_was_declared(self, user):
        document = user.attachment(bytes(21 << 20), "list.csv") | {"file_size": 10}
        assert (await user.send(document=document)).text.startswith("Файл больше 20 МБ.")

    @pytest.mark.parametrize("make", [lambda path: None, os.mkdir, os.mkfifo], ids=["gone", "folder", "pipe"])
    async def test_a_path_that_cannot_be_read_is_logged(self, api, user, tmp_path, monkeypatch, caplog, make):
        path = tmp_path / "elsewhere"
        make(path)
        monkeypatch.setattr(api, "_getFile", lambda _: {"file_id": "1", "file_unique_id": "u", "file_path": str(path)})
        assert (await user.upload(LIST)).text.startswith("Не удалось получить файл.")
        assert "Give the bot the server's folder" in caplog.text

    async def test_only_a_self_hosted_server_may_name_a_path(self, api, idle_bot, monkeypatch):
        assert [read_config({"AUTHORSIGN_API_URL": url}).self_hosted for url in ("", api.url)] == [False, True]
        monkeypatch.setattr(Config, "self_hosted", False)
        bot = await idle_bot.start()
        assert (await bot.user().upload(LIST)).text.startswith("Не удалось получить файл.")
