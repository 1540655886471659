"""The phone's look-up, run in a real browser, against the resolver."""

import json
from functools import cache
from random import Random

import pytest
from playwright.async_api import async_playwright

from authorsign import EDITIONS, Book, Row, SignError, Table, read_table, resolve
from authorsign.lookup import edition_named, table_for
from authorsign.lookup.table import printed_table, whole_word
from authorsign.text import data_table, fold
from signbot.connectors.web import pages
from signbot.connectors.web.offline.copy import table_part
from tests.benchmark import books
from tests.cases import OUTSIDE, needs_outside
from tests.web.chromium import CHROMIUM, PATIENCE, QUIET, needs_chromium

pytestmark = needs_chromium
ODD = """Толстой ТОЛСТОЙ Толстая Толстоі Маркс Марков Вазов Вазова Ёлкин Йорданов Ыдырыс Ъгълов Ьа Іванчук Їжак
Євтушенко
Ґжицький Солов'яненко Д'Артаньян Разсказы Безсонов Пушкинъ Ѳедоровъ Алла Анненский Гоголь Эренбург Әуезов Čapek London
Lондон constructor 1984 А Я Яяяя Щщщ"""


@cache
def names():
    """Real surnames of three languages, and made-up ones."""
    found = {row["heading"].split(",")[0] for row in data_table("authors")}
    found |= {surname for row in data_table("surnames") for surname in row["surnames"].split()}
    found = {name for name in found if name.isalpha()}
    made_up = (author.split()[-1] for author, _ in books(100_000, 7) if author and author.split()[-1].isalpha())
    while len(found) < 10_000:
        found.add(next(made_up))
    return sorted(found)


def around_the_rows(table):
    """Each row's own word, one just after it, and one as late as can begin with it."""
    words = {whole_word(row).replace(" ", "") for row in table.rows}
    return sorted(word + end for word in words if word.isalpha() for end in ("", *("az" if word.isascii() else "ая")))


@pytest.fixture
async def phone():
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET, timeout=PATIENCE)
        page = await browser.new_page()
        await page.add_script_tag(content=pages.static_file("lookup.js").read_text(encoding="utf-8"))
        yield page
        await browser.close()


async def phones_signs(phone, words, edition, table=None, personal_zero=True, aliases=()):
    folded = tuple((fold(name), filed) for name, filed in dict(aliases).items())
    content = table_part(edition_named(edition), table, personal_zero, folded, "ru").content.decode()
    script = "([text, words]) => { const table = JSON.parse(text); return words.map(word => signOf(table, word)?.[0]) }"
    return dict(zip(words, await phone.evaluate(script, [content, words]), strict=True))


async def share_answered(phone, words, edition, as_titles=False, **rules):
    """Fails on any answer that is not the resolver's."""

    def resolvers(word):
        try:
            return resolve(Book("", word, "84") if as_titles else Book(word, "", "84"), edition, **rules).sign
        except SignError as error:
            return error.code

    signs = {word: sign for word, sign in (await phones_signs(phone, words, edition, **rules)).items() if sign}
    assert {word: (sign, own) for word, sign in signs.items() if sign != (own := resolvers(word))} == {}
    return len(signs) / len(words)


@pytest.mark.parametrize("edition", [name for name in EDITIONS if edition_named(name).table])
async def test_every_row_of_an_edition_and_ten_thousand_names(phone, edition):
    rows = around_the_rows(table_for(edition_named(edition), None))
    least = 0.75 if edition == "bg-1981" else 0.9  # most of the names are Russian, and it respells many
    assert await share_answered(phone, rows, edition, as_titles=True) > least
    assert await share_answered(phone, [*names(), *ODD.split()], edition) > least


async def test_an_edition_with_no_table_gives_nothing_until_the_library_has_loaded_one(phone):
    assert set((await phones_signs(phone, ["Шевченко", "Іванчук"], "uk-2023")).values()) == {None}
    rows = [f"{row.syllable.replace('и', 'і')} {row.letter}{row.number}" for row in printed_table("ru").rows]
    table = read_table("\n".join([*rows, "Ів І11", "Іл І12", "Йо Й11"]))
    words = [*around_the_rows(table), *names(), *ODD.split()]
    assert await share_answered(phone, words, "uk-2023", table=table) > 0.8


async def test_an_own_table_with_rows_out_of_order_gaps_initials_and_latin_letters(phone):
    chance = Random(1)
    rows = [(row.syllable, row.letter + row.number) for row in printed_table("ru").rows if chance.random() > 0.02]
    for place in chance.sample(range(len(rows) - 3), 60):
        if rows[place][1][0] == rows[place + 3][1][0]:
            rows[place], rows[place + 3] = (rows[place + 3][0], rows[place][1]), (rows[place][0], rows[place + 3][1])
    rows = [row for row in rows if row[0][0] != "И"]
    rows += [("Иб", "И111"), ("Иванов", "И112"), ("Иванов В.", "И113"), ("Иванов П.", "И114"), ("Иг", "И115")]
    rows += [("La", "L11"), ("Lo", "L12")]
    table = Table(Row(sign[0], sign[1:], syllable) for syllable, sign in rows)
    words = [*around_the_rows(table), *names()[::4], *ODD.split()]
    assert await share_answered(phone, words, "ru", table=table, personal_zero=False) > 0.8
    signs = await phones_signs(phone, ["Иванов", "Иванова", "London", "Twain"], "ru", table)
    assert signs == {"Иванов": None, "Иванова": "И114", "London": "L12", "Twain": None}


@needs_outside
@pytest.mark.parametrize("name", ["HAV.MNU", "HavC3L2.mnu"])
async def test_the_tables_that_real_libraries_have(phone, name):
    table = read_table((OUTSIDE / name).read_bytes().decode("cp1251"))
    assert await share_answered(phone, [*around_the_rows(table), *names()], "ru", table=table) > 0.8


async def test_an_alias_of_one_word_is_followed_and_one_of_several_waits(phone):
    aliases = {"Хашек": "Гашек", "Чхартишвили": "Акунин", "Иванов А. С.": "Сомов", "Горький": "Пешков"}
    words = ["Хашек", "хашек", "Хашеков", "Чхартишвили", "Горькии", "Иванов"]
    assert await share_answered(phone, words, "ru", aliases=aliases) == 5 / 6
    assert (await phones_signs(phone, words, "ru", aliases=aliases))["Хашек"] == "Г24"


async def test_a_label_is_judged_only_where_the_word_settles_it(phone):
    labels = {"Ш78": "right", "ш 78": "right", "Ш78т": "right", "Ш87": "wrong", "Щ78": "wrong", "Ш786": "unsure"}
    labels |= {"W78": "unsure", "78": "unsure"}
    script = "labels => JSON.stringify(labels.map(label => verdictOn(label, 'Шолохов', 'Ш78')))"
    assert json.loads(await phone.evaluate(script, list(labels))) == list(labels.values())
