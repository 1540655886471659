"""The job that reads a photo: stands the page upright, finds its lines, and reads those that matter three times."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import median

from PIL import Image, ImageFilter

from signbot.errors import FileError
from signbot.files.photos.blots import Blot, blots_of
from signbot.files.photos.chains import Chain, lines_of, straightened, words_of
from signbot.files.photos.engine import installed_languages, read_strips
from signbot.files.photos.lines import Line, Scan, Word, confidence_of, from_the_top, text_of
from signbot.files.photos.picture import evenly_lit, ink_of, opened
from signbot.jobs import Tick

_NARROW, _WIDE = 0.12, 0.28
_MOST_LINES = 140
_MOST_BLOTS = 25_000
_SAMPLES, _SAMPLE_WIDTH = 5, 900
_WORTH_LEVELLING = 2.5
_PLAINLY_RIGHT, _LEGIBLE = 90, 45
_OWN_LETTERS = {"ru": "[ыэё]", "uk": "(?<!ь)[іїє]", "bg": r"ъ[^\Wеюя]"}
_CHARACTERS_READ_AGAIN = 420
_OF_A_CARD = re.compile(r"/|[.,] ?[—–-]+ ?[А-ЯІЄ]")


@dataclass
class _Page:
    picture: Image.Image
    blots: list[Blot]

    def turned(self) -> "_Page":
        blots = [blot.turned(self.picture.width) for blot in self.blots]
        return _Page(self.picture.transpose(Image.Transpose.ROTATE_90), blots)

    @cached_property
    def words(self) -> list[Chain]:
        return words_of(self.blots)

    @cached_property
    def lines(self) -> list[Chain]:
        """The longest first."""
        return sorted(lines_of(self.words), key=lambda line: -len(line.blots))[:_MOST_LINES]

    def strip(self, line: Chain, margin: float = _NARROW) -> Image.Image:
        return straightened(self.picture, line, margin)


def scan(_tick: Tick | None, content: bytes, language: str) -> Scan:
    languages = installed_languages()
    if language not in languages:
        raise FileError("photo-no-engine")
    page = _levelled(_with_blots(evenly_lit(opened(content))))
    page, language = _upright(page, [language, *(other for other in languages if other != language)])
    chains = page.lines
    first_looks = read_strips([page.strip(chain) for chain in chains], language)
    read = {_line(chain, words): chain for chain, words in zip(chains, first_looks, strict=True)}
    lines = from_the_top(_promising(list(read)))
    wanted = _worth_another_look(lines)
    other_looks = _other_looks(page, [read[line] for line in wanted], language)
    better = {line: line.with_looks([line.words, *looks]) for line, *looks in zip(wanted, *other_looks, strict=True)}
    return Scan(list(filter(_is_print, (better.get(line, line) for line in lines))), language)


def _other_looks(page: _Page, chains: list[Chain], language: str) -> list[list[list[Word]]]:
    """Cut and sharpened in other ways, a line is seldom misread in the same way."""
    sharpen = ImageFilter.UnsharpMask(4, 150, 0)
    return [
        read_strips([page.strip(chain, _WIDE) for chain in chains], language, as_cut=True),
        read_strips([page.strip(chain).filter(sharpen) for chain in chains], language),
    ]


def _with_blots(picture: Image.Image) -> _Page:
    blots = [blot for blot in blots_of(ink_of(picture)) if max(blot.width, blot.height) > 6]
    if len(blots) > _MOST_BLOTS:
        raise FileError("photo-no-text")
    return _Page(picture, blots)


def _levelled(page: _Page) -> _Page:
    """With its lines running across, though perhaps upside down."""
    page = max(page, page.turned(), key=_inked_along_rows)
    long = [line for line in page.lines[:15] if line.length > 6]
    tilt = math.degrees(math.atan(median(line.slope for line in long))) if long else 0
    if abs(tilt) < _WORTH_LEVELLING:
        return page
    return _with_blots(page.picture.rotate(tilt, Image.Resampling.BICUBIC, expand=True, fillcolor=255))


def _inked_along_rows(page: _Page) -> float:
    return sum(word.length for word in page.words if word.length > 3 and len(word.blots) > 2)


def _upright(page: _Page, languages: list[str]) -> tuple[_Page, str]:
    """Tries a few lines both ways up."""
    strips = [page.strip(line) for line in page.lines[:_SAMPLES]]
    samples = [strip.crop((0, 0, min(strip.width, _SAMPLE_WIDTH), strip.height)) for strip in strips]
    read = read_strips(samples, languages[0])
    if _confidence(read) < _PLAINLY_RIGHT:
        upside_down = [sample.transpose(Image.Transpose.ROTATE_180) for sample in samples]
        if _confidence(turned := read_strips(upside_down, languages[0])) > _confidence(read):
            page, samples, read = page.turned().turned(), upside_down, turned
    return page, _language(samples, read, languages)


def _language(samples: list[Image.Image], read: list[list[Word]], languages: list[str]) -> str:
    """A library holds books in its neighbours' languages too, and their letters would be read as its own."""
    own, *others = languages
    confidence, is_shown = _confidence(read), _shows(own, read)
    # Russian books are many in any library, and others are few in a Russian one.
    may_be_foreign = confidence < _PLAINLY_RIGHT if is_shown or own == "ru" else True
    for language in others if may_be_foreign and confidence > _LEGIBLE else ():
        other = read_strips(samples, language)
        lead = 8 if own == "ru" else 3 if is_shown else 0
        # A few lines of Ukrainian are seldom without its letters, as those of Russian often are.
        is_likely = _shows(language, other) or (own == "uk" and language == "ru" and not is_shown)
        if is_likely and _confidence(other) > confidence + lead:
            return language
    return own


def _shows(language: str, lines: list[list[Word]]) -> bool:
    sure = [word.text for words in lines for word in words if word.confidence > _PLAINLY_RIGHT]
    return any(re.search(_OWN_LETTERS[language], word, re.I) for word in sure)


def _confidence(lines: Sequence[Sequence[Word]]) -> float:
    return confidence_of([word for words in lines for word in words])


def _promising(lines: list[Line]) -> list[Line]:
    """At a first look a class or a sign, being so short, may read as nothing."""
    sizes = [line.size for line in lines if line.confidence > _PLAINLY_RIGHT]
    size = median(sizes) if sizes else 0
    return [
        line for line in lines if _is_print(line) or (size < line.size < 2 * size and line.right - line.left < 6 * size)
    ]


def _is_print(line: Line) -> bool:
    """The grain of a table reads as unsure letters. So does a sign, but that is short and has digits."""
    if line.confidence > _LEGIBLE and re.search(r"\w\w", line.text):
        return True
    is_a_number = any(len(look) < 25 and re.search(r"\w[0-9]", look) for look in line.looks)
    return is_a_number or any(word.confidence > 80 and re.search(r"\w{4}", word.text) for word in line.words)


def _line(chain: Chain, words: Sequence[Word]) -> Line:
    y, slope = chain.course(chain.left)
    return Line(tuple(words), chain.left, chain.right, y, chain.size, slope, (text_of(words),))


def _worth_another_look(lines: list[Line]) -> list[Line]:
    """A class, a sign and a heading stand on short lines, and a title at the head of a card. The upper ones first."""
    wanted, characters = [], 0
    for place, line in enumerate(lines):
        opens_a_card = any(_OF_A_CARD.search(one.text) for one in lines[place : place + 2])
        if (len(line.text) < 42 or opens_a_card) and characters < _CHARACTERS_READ_AGAIN:
            wanted.append(line)
            characters += len(line.text)
    return wanted
