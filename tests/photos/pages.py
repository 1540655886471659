"""The model-made pages of pages.txt, which describes their markup, and the typesetter that prints them."""

import random
import re
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

from PIL import Image, ImageDraw, ImageFont

BOOK = (1250, 1900)
CARD = (1500, 900)
TYPEFACES = {
    "serif": ("fontpkg_pt_serif", "PT_Serif-Web"),
    "plex": ("fontpkg_ibm_plex_serif", "IBMPlexSerif"),
    "sans": ("fontpkg_roboto", "Roboto"),
    "typed": ("fontpkg_ibm_plex_mono", "IBMPlexMono"),
}
SCALES = {"s": 0.84, "l": 1.55, "x": 2.9}
VOWELS = "[аеёиоуыэюяіїєъ]"
CONSONANTS = "[бвгґджзклмнпрстфхцчшщ]"
SYLLABLE_END = re.compile(f"{VOWELS}(?:й|{CONSONANTS}ь?)??(?=(?:ст|{CONSONANTS}){VOWELS})")
THIN_SPACE = "\N{THIN SPACE}"


class Line(NamedTuple):
    """A paragraph, or a gap: "~" for each blank line, or "..." for a share of the spare height."""

    typeface: str
    flags: str
    text: str


class Page(NamedTuple):
    name: str
    language: str
    kind: str
    word: str
    title: str
    class_index: str
    sign: str
    lines: tuple


class Word(NamedTuple):
    text: str
    font: ImageFont.FreeTypeFont

    @property
    def width(self):
        parts = self.text.strip("{}").split("//")
        return max(self.font.getlength(part.replace(THIN_SPACE, "")) for part in parts) + self.spacing

    @property
    def spacing(self):
        return self.text.count(THIN_SPACE) * self.font.size / 4


def parsed(block):
    head, *rows = block.strip().splitlines()
    label, *expected = (field.strip() for field in head.split("|"))
    name, typeface = label.split()
    language, kind, _ = name.split("-")
    marked = (row.rpartition("| ") for row in rows if row)
    return Page(name, language, kind, *expected, tuple(Line(typeface, flags, text) for flags, _, text in marked))


def loaded():
    source = Path(__file__).with_suffix(".txt").read_text(encoding="utf-8")
    source = re.sub(r"(?m)^#.*\n", "", source).replace("\n    ", " ")
    return [parsed(block) for block in source.split("\n== ")[1:]]


PAGES = loaded()


def page_named(name):
    return {page.name: page for page in PAGES}[name]


@cache
def font_of(typeface, size, bold=False, italic=False):
    package, family = TYPEFACES[typeface]
    style = "Bold" * bold + "Italic" * italic or "Regular"
    is_variable = typeface == "sans"
    name = f"{family}{'-Italic' * italic}[wdth,wght].ttf" if is_variable else f"{family}-{style}.ttf"
    # Raqm is not on every machine, and spaces letters differently.
    font = ImageFont.truetype(str(files(package) / "files" / name), size, layout_engine=ImageFont.Layout.BASIC)
    if is_variable:
        font.set_variation_by_name(style.replace("BoldItalic", "Bold Italic"))
    return font


def words_of(text, line, size):
    words = []
    bold = False
    for token in text.split():
        bold = bold or token.startswith("*")
        bare = re.sub(r"_(.+)_", lambda spaced: THIN_SPACE.join(spaced[1]), token.replace("*", ""))
        words.append(Word(bare, font_of(line.typeface, size, bold or "b" in line.flags, "i" in line.flags)))
        bold = bold and "*" not in token[1:]
    return words


def space_after(word):
    return word.font.getlength(" ") * (2.5 if word.spacing else 1)


def width_of(words):
    return sum(word.width for word in words) + sum(space_after(word) for word in words[:-1])


def hyphenated(word, room):
    """The longest head of the word that fits the room, if there is one, and the rest."""
    for syllable in reversed(list(SYLLABLE_END.finditer(word.text))):
        cut = syllable.end()
        head = word._replace(text=word.text[:cut] + "-")
        if cut > 1 and head.width <= room:
            return [head], word._replace(text=word.text[cut:])
    return [], word


def wrapped(words, width, indent, hyphens):
    rows = [[]]
    for word in words:
        room = width - indent * (len(rows) == 1) - width_of([*rows[-1], word]) + word.width
        if rows[-1] and word.width > room:
            head, word = hyphenated(word, room) if hyphens else ([], word)
            rows[-1] += head
            rows.append([])
        rows[-1].append(word)
    return rows


def placed(words, x, y, stretch=0):
    for word in words:
        yield x, y, word
        x += word.width + space_after(word) + stretch


def typeset(line, body, width, inset):
    """The paragraph's height, and its words as (x, baseline, word)."""
    flags = line.flags
    size = round(body * next((SCALES[flag] for flag in flags if flag in SCALES), 1))
    leading = size * (1.5 if line.typeface == "typed" else 1.2)
    hanging, _, text = line.text.rpartition(" << ")
    text, _, right = text.partition(" >> ")
    left = inset if "k" in flags else 0
    indent = 1.5 * body if "p" in flags else 0
    ragged = line.typeface == "typed" or not {"k", "p"} & set(flags)
    rows = wrapped(words_of(text, line, size), width - left, indent, hyphens=bool({"k", "p"} & set(flags)))
    padding = size * 0.7 if "//" in text else 0
    top = size + padding
    ending = words_of(right, line, size)
    marks = [*placed(words_of(hanging, line, size), 0, top), *placed(ending, width - width_of(ending), top)]
    for number, row in enumerate(rows):
        x = left + indent * (number == 0)
        spare = width - x - width_of(row)
        x += spare / 2 if "c" in flags else spare if "r" in flags else 0
        stretch = 0 if ragged or row is rows[-1] else spare / max(len(row) - 1, 1)
        marks += placed(row, x, top + number * leading, stretch)
    return len(rows) * leading + 2 * padding, marks


def print_word(draw, x, y, word):
    size = word.font.size
    if "//" in word.text:
        above, below = word.text.strip("{}").split("//")
        draw.text((x + word.width / 2, y - size * 0.55), above, 0, word.font, "ms")
        draw.line((x, y - size * 0.3, x + word.width, y - size * 0.3), 0, 2)
        draw.text((x + word.width / 2, y + size * 0.65), below, 0, word.font, "ms")
        return
    for part in word.text.split(THIN_SPACE):
        draw.text((x, y), part, 0, word.font, "ls")
        x += word.font.getlength(part) + size / 4


def type_word(draw, x, y, word, chance):
    """A typewriter strikes each letter with its own force, and a little off the line."""
    for letter in word.text:
        spot = (x + chance.uniform(-1, 1), y + chance.uniform(-1.5, 1.5))
        draw.text(spot, letter, chance.randint(10, 105), word.font, "ls", stroke_width=chance.choice((0, 0, 0, 1)))
        x += word.font.getlength(letter)


def card_inset(page, body):
    margin = (words_of(line.text.rpartition(" << ")[0], line, body) for line in page.lines)
    return max(2.5 * body, max(map(width_of, margin)) + 0.6 * body)


def rendered(page):
    """The page in clean print: black on white, in mode L."""
    chance = random.Random(page.name)
    card = page.kind == "card"
    image = Image.new("L", CARD if card else BOOK, 255)
    draw = ImageDraw.Draw(image)
    body = chance.randint(40, 44) if card else chance.randint(29, 34)
    left, y, foot = (60, 70, 170) if card else (chance.randint(105, 135), chance.randint(100, 150), 140)
    inset = card_inset(page, body)
    blocks = [
        (len(line.text) * body * 1.2 * ("~" in line.text), [])
        if re.fullmatch(r"~+|\.\.\.", line.text)
        else typeset(line, body, image.width - 2 * left, inset)
        for line in page.lines
    ]
    spare = image.height - y - foot - sum(height for height, _ in blocks)
    assert spare >= 0, f"{page.name} does not fit its page"
    gaps = sum(line.text == "..." for line in page.lines)
    for line, (height, marks) in zip(page.lines, blocks, strict=True):
        for x, baseline, word in marks:
            if line.typeface == "typed":
                type_word(draw, left + x, y + baseline, word, chance)
            else:
                print_word(draw, left + x, y + baseline, word)
        y += spare / gaps if line.text == "..." else height
    if card:
        draw.circle((image.width / 2, image.height - 85), 42, 50)  # The hole for the drawer's rod.
    return image
