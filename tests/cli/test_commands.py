import asyncio
import doctest
import json
import re

import pytest

import authorsign
from signbot.cli import parser
from signbot.config import Config
from signbot.understanding import COMMANDS
from tests.cases import HERE, ROOT
from tests.files.samples import BOOKS, HEADER, SIGNED, cells, text
from tests.harness import run


def objects(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_sign(tmp_path):
    assert run("sign", "Шолохов; Тихий Дон; 84", cwd=tmp_path).stdout == "84 Ш78\n"
    biography = run(
        "sign", "--edition", "ru-1948", "--type", "biography", "--subject", "Пушкин", "Тынянов; Роман", cwd=tmp_path
    )
    assert biography.stdout == "П91Т\n"
    own = run("sign", "--edition", "uk-2023", "--table", HERE / "uk-2023-known-rows.tsv", "Быков", cwd=tmp_path)
    assert own.stdout == "Б97\n"
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_sign_gives_one_object_for_each_line(tmp_path, encoding):
    done = run("sign", "--json", stdin="Шолохов; Тихий Дон; 84\r\n\r\nЪерь\r\nЧехов".encode(encoding), cwd=tmp_path)
    first, blank, refused, last = objects(done)
    assert (first["sign"], first["class"], first["filing_word"], last["sign"]) == ("Ш78", "84", "Шолохов", "Ч-56")
    assert (blank["code"], refused["error"], done.returncode) == ("empty", "no table covers the word Ъерь", 1)


def test_chat_is_the_same_conversation_and_remembers(tmp_path):
    (tmp_path / "список.csv").write_text(text([HEADER, *BOOKS[1:]]), encoding="utf-8")
    first = run(
        "chat",
        stdin="Шлохов; Тихий Дон; 84\n#edit Шолохов; Тихий Дон; 84\n#1\n#3\n#99\n@список.csv\n#1\n",
        cwd=tmp_path,
    )
    assert "84\nШ83\nШолохов. Тихий Дон" in first.stdout
    assert "Кнопки #99 в последнем ответе нет." in first.stdout
    second = run(
        "chat",
        "--language",
        "en",
        stdin="Гоголь\\\nНос <1> & 2\\\n84\n/history 84\n/export csv\n/export csv\n@нет\n",
        cwd=tmp_path,
    )
    assert (
        "1. Г58 — Гоголь. Нос <1> & 2\n2. Ч-56 — Чехов А. П. Вишнёвый сад\n3. Ш83 — Шолохов. Тихий Дон" in second.stdout
    )
    assert {"список-signed.csv", "books.csv", "books-2.csv"} < {path.name for path in tmp_path.iterdir()}
    assert (first.stderr, second.stderr) == ("", "")


def test_file(tmp_path):
    (tmp_path / "list").write_text(text([[*HEADER, "УДК"], *([*book, "821"] for book in BOOKS)]), encoding="cp1251")
    done = run("file", "list", "--json", "-o", "out.xlsx", "--labels", "out.pdf", "--language", "en", cwd=tmp_path)
    assert [(book["class"], book["sign"]) for book in objects(done)] == SIGNED
    assert {"author": "Шолохов М. А.", "title": "Тихий Дон", "recorded": None, "verdict": "new"}.items() < objects(
        done
    )[0].items()
    assert "The column for “Class” is a guess" in done.stderr
    assert cells((tmp_path / "out.xlsx").read_bytes())[0][1][4:6] == ["Ш78", "84 Ш78"]
    assert (tmp_path / "out.pdf").read_bytes().startswith(b"%PDF")
    run("file", "list", "--column", "class=D", "--edition", "bg-1981", cwd=tmp_path)
    assert "821 Ш83" in (tmp_path / "list-signed.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "settings", "said"),
    [
        (["serve"], {}, "@BotFather"),
        (["serve"], {"token": "my token"}, "@BotFather"),
        (["serve"], {"token": "1:a", "webhook_url": "https://127.0.0.1:9/"}, "AUTHORSIGN_WEBHOOK_SECRET"),
        (["serve"], {"token": "1:a", "rate_limit": "fast"}, "AUTHORSIGN_RATE_LIMIT must be a number"),
        (["web", "--no-browser", "--port", "0", "--host", "127.0..1"], {}, "neither a host's name nor an address"),
        (["serve"], {"web_port": 1, "web_url": "https://example.org/signs"}, "an address with no path"),
        (["backup", "copy.db"], {}, "no database"),
        (["file", "missing.csv"], {}, "missing.csv: No such file"),
        (["file", "a.csv", "-o", "a.csv"], {}, "would overwrite"),
        (["file", ROOT / "docs" / "pictures" / "chat-ru.png"], {}, "a picture (PNG), not a list"),
        (["sign", "--edition", "uk-2023", "Бажан"], {}, "load the library's own copy"),
    ],
)
def test_a_mistake_is_told_in_plain_words(tmp_path, arguments, settings, said):
    done = run(*arguments, cwd=tmp_path, **settings)
    assert (done.returncode, said in done.stderr, "Traceback" in done.stderr) == (1, True, False), done.stderr


async def test_a_wrong_token_from_a_dotenv_file(api, tmp_path):
    (tmp_path / ".env").write_text("\ufeffAUTHORSIGN_TOKEN=4242:not-the-right-one\r\n", encoding="utf-8")
    done = await asyncio.to_thread(run, "serve", cwd=tmp_path, api_url=api.url)
    assert done.returncode == 1
    assert "authorsign: Telegram does not accept AUTHORSIGN_TOKEN." in done.stderr.split("\n")
    assert "@BotFather" in done.stderr
    assert "not-the-right-one" not in done.stderr


def test_the_docs_name_every_command_option_and_setting():
    docs = "\n".join(path.read_text(encoding="utf-8") for path in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")])
    subcommands = parser()._subparsers._group_actions[0].choices
    names = [f"authorsign {name}" for name in subcommands] + [f"/{name}" for name in COMMANDS] + authorsign.__all__
    names += [option for sub in subcommands.values() for option in re.findall(r"--[a-z-]+", sub.format_usage())]
    names += [f"AUTHORSIGN_{name.upper()}" for name in Config.__dataclass_fields__]
    assert [name for name in names if name not in docs] == []


def test_the_examples_in_the_docs_are_true():
    outcome = doctest.testfile(str(ROOT / "docs" / "interface.md"), module_relative=False, encoding="utf-8")
    assert (outcome.failed, outcome.attempted > 0) == (0, True)


def test_file_takes_a_decision(tmp_path):
    (tmp_path / "list").write_text("Автор;Заглавие\nБунин Иван;Деревня\nКаверин Вениамин;Повести", encoding="utf-8")
    done = run("file", "list", "--json", "--read", "surname-last", "--language", "en", cwd=tmp_path)
    assert [book["sign"] for book in objects(done)] == ["И18", "В29"]
    assert "The surname comes last" in done.stderr
    both = run("file", "list", "--read", "surname-last", "--read", "surname-first", cwd=tmp_path)
    assert (both.returncode, "its opposite" in both.stderr) == (1, True)


def test_every_link_in_the_docs_leads_somewhere():
    def anchors(path):
        headings = re.findall(r"(?m)^#+ (.+)$", path.read_text(encoding="utf-8"))
        return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]

    broken = []
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md"), *(ROOT / "tables").rglob("README.md")]:
        for file, anchor in re.findall(
            r'(?:\]\(|src=")(?!https:)([^#)"]*)#?([^)"]*)', page.read_text(encoding="utf-8")
        ):
            target = page.parent / file if file else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append((page.name, file, anchor))
    assert broken == []
