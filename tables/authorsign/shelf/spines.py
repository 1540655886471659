"""Reads what a librarian copies from a row of spines: classes, signs and names, in any order and any layout."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto
from itertools import groupby, zip_longest
from typing import NamedTuple

from authorsign.filing import read_part
from authorsign.lookup import DEFAULT, edition_named
from authorsign.model import Sign
from authorsign.shelf.call_numbers import BARE_PART, NAMED_PART, qualifies_class
from authorsign.shelf.class_grammar import MOST_CHARACTERS, class_key, is_class, normal_class
from authorsign.shelf.signs import SIGN_IN_TEXT, as_printed, read_sign, shelf_key
from authorsign.text import CYRILLIC, LETTER, any_of, clean, one_line, word_list

_COPY_WORD = rf"(?i:{any_of(word_list('copies'))}|[иі]нв)\.?"
_YEAR = r"(?P<year>(?:1[89]|20)[0-9]{2})(?: ?(?:год|рік|г|р)\b\.?)?"
_COPY = rf"(?:{_COPY_WORD} ?(?:№ ?)?[0-9]{{1,6}}|[0-9]{{1,3}}(?:-?й)? ?{_COPY_WORD}|\([0-9]{{1,3}}\))"
_TAIL = rf"(?:[\s,/]+{_YEAR})?(?:[\s,/]*(?P<copy>{_COPY}))?"
_SIGNED = re.compile(
    rf"(?P<sign>{SIGN_IN_TEXT})(?P<part>\n?{NAMED_PART}|[ /]+[0-9](?= {SIGN_IN_TEXT}))?{_TAIL}(?=\.?(?![^\s,;:/—–]))"
)
# The letters that look like digits, which is why the tables put a hyphen after them.
_AS_LETTER = {"3": "З", "0": "О", "4": "Ч"}
_IN_DIGITS = re.compile(r"(?<![^\s,;/])([304])(-?)([0-9]{2,3})(?![^\s,;])")
_NAME_LETTER = re.compile(rf"\b([ЗОЧ]){LETTER}{{2}}", re.I)
_SIGN_LETTER = re.compile(r"\b([ЗОЧ])[ -]?[0-9]{2}", re.I)
_PIECE = re.compile(r"[^\n,;]+")
_CHUNK = re.compile(r"(?:[^\n,;]|(?<=[0-9]),(?=[0-9]))+")
_NAME_WORD = re.compile(rf"(?<![\w(=]){LETTER}{{3}}")
_LIST_NUMBER = re.compile(r"^(?:[0-9]{1,3}[.)]|[•*–—-]) ", re.M)
_MARKS = " /:—–-"


@dataclass(frozen=True, slots=True)
class Spine:
    """`sign` is None for a line in which none could be found."""

    text: str
    class_index: str = ""
    sign: Sign | None = None
    name: str = ""
    part_key: str = ""
    year: int = 0
    copy: int = 0
    spaced: bool = False
    """Its sign has a space in it, and so may be an initial and a class."""

    @property
    def key(self) -> tuple[str, str, int, int]:
        return class_key(self.class_index), shelf_key(self.sign or Sign(""), self.part_key), self.year, self.copy


class _Kind(Enum):
    CLASS = auto()
    SIGN = auto()
    NAME = auto()


class _Atom(NamedTuple):
    kind: _Kind
    start: int
    end: int
    line: int
    match: re.Match[str] | None = None


def may_hold_a_sign(text: str) -> bool:
    """A quick test, for every message."""
    return bool(_SIGNED.search(text) or _IN_DIGITS.search(text))


def spines_in(text: str) -> list[Spine]:
    """Alone, more passes for a sign than does among other words."""
    sign = read_sign(one_line(text[:30])) if len(text) < 30 else None
    return [Spine(text, sign=sign)] if sign else read_spines(text)


def read_spines(message: str) -> list[Spine]:
    text = _with_letters(_LIST_NUMBER.sub("", clean(message)))
    spines = [_spine(text, atoms) for atoms in _with_strays_apart(text, _grouped(text, list(_atoms(text))))]
    # A lone Latin K or A among Cyrillic signs was typed on the wrong keyboard.
    printed = [spine.sign and as_printed(spine.sign, edition_named(DEFAULT)) for spine in spines]
    if len(spines) < 2 or not CYRILLIC.search(text) or any(sign and sign.letter.isascii() for sign in printed):
        return spines
    return [replace(spine, sign=sign) for spine, sign in zip(spines, printed, strict=True)]


def _with_letters(text: str) -> str:
    """Puts З for a 3 that opens a sign. With no hyphen after it the number may be a class, so more has to show it."""
    bare_signs = not _NAME_WORD.search(text) and not text[:1].isdigit() and not re.search(r"\s[125-9][0-9]", text)

    short_text = text if len(text) < 40 else ""
    return _PIECE.sub(lambda piece: _piece_with_letters(piece[0], short_text or piece[0], bare_signs), text)


def _piece_with_letters(piece: str, around: str, bare_signs: bool) -> str:
    """A name in the text `around` it that begins with the letter shows a sign too."""
    if not _IN_DIGITS.search(piece):
        return piece
    named = {letter.upper() for letter in _NAME_LETTER.findall(around)}
    signed = {letter.upper() for letter in _SIGN_LETTER.findall(piece)}
    has_a_sign = bool(_SIGNED.search(piece))

    def lettered(found: re.Match[str]) -> str:
        letter = _AS_LETTER[found[1]]
        may_follow_class = not has_a_sign and found.start() < 2 * MOST_CHARACTERS
        after_class = may_follow_class and is_class(piece[: found.start()].strip())
        unhyphenated = letter not in signed and (letter in named or (letter == "З" and (bare_signs or after_class)))
        return f"{letter}{found[2] or ' '}{found[3]}" if found[2] or unhyphenated else found[0]

    return _IN_DIGITS.sub(lettered, piece)


def _signs(text: str) -> Iterator[re.Match[str]]:
    """All that looks like a sign, less what is a part of a class or of a name."""
    found = [match for match in _SIGNED.finditer(text) if read_sign(match["sign"])]
    pieces = list(_PIECE.finditer(text))
    starts = [piece.start() for piece in pieces]
    reached = 0
    for place, of_piece in groupby(found, key=lambda match: bisect_right(starts, match.start()) - 1):
        piece, matches = pieces[place], list(of_piece)
        is_one_book = len(matches) > 1 and len(piece[0].split()) < 6 and _NAME_WORD.search(_SIGNED.sub("", piece[0]))
        for match, later in zip_longest(matches, matches[1:]):
            before, reached = text[max(reached, piece.start()) : match.start()], match.end()
            # Beside a name, «Д84 П91» is a class and a sign, and «А 84 Т53» an initial, a class and a sign.
            adjacent = is_one_book and later and not text[match.end() : later.start()].strip()
            opens_a_class = adjacent and (match["sign"][0] in "ДК" or " " in match["sign"])
            if not (opens_a_class or qualifies_class(before, match["sign"])):
                yield match


def _atoms(text: str) -> Iterator[_Atom]:
    start = line = 0
    for match in (*_signs(text), None):
        end = match.start() if match else len(text)
        for chunk in _CHUNK.finditer(text, start, end):
            line += text.count("\n", start, chunk.start())
            start = chunk.start()
            yield from (_Atom(kind, first, last, line) for kind, first, last in _classes_and_name(chunk))
        line += text.count("\n", start, end)
        if match:
            yield _Atom(_Kind.SIGN, match.start(), match.end(), line, match)
            start = match.end()


def _classes_and_name(chunk: re.Match[str]) -> Iterator[tuple[_Kind, int, int]]:
    """A class may open the chunk or close it. The longest is taken."""
    text = chunk.string
    words = [word.span() for word in re.compile(r"\S+").finditer(text, *chunk.span()) if word[0].strip(_MARKS + ".")]

    def is_index(some: list[tuple[int, int]]) -> bool:
        written = text[some[0][0] : some[-1][1]].strip(_MARKS)
        prefixed = re.sub(rf"^{LETTER}{{1,2}}[ /](?=[0-9]{{2}})", "", written) if some[0] == words[0] else written
        return is_class(prefixed, letters=len(words) == 1)

    lengths = range(min(len(words), 4), 0, -1)
    opening = next((length for length in lengths if is_index(words[:length])), 0)
    closing = next((length for length in lengths if length <= len(words) - opening and is_index(words[-length:])), 0)
    name_end = len(words) - closing
    parts = ((_Kind.CLASS, words[:opening]), (_Kind.NAME, words[opening:name_end]), (_Kind.CLASS, words[name_end:]))
    return ((kind, some[0][0], some[-1][1]) for kind, some in parts if some)


def _grouped(text: str, atoms: list[_Atom]) -> list[list[_Atom]]:
    """The atoms of each spine."""
    if sum(atom.kind is _Kind.SIGN for atom in atoms) == 1 and text.count("\n") < 4 and _on_lines_of_their_own(atoms):
        return [atoms]
    groups: list[list[_Atom]] = []
    has: set[_Kind] = set()
    place = 0
    for _, of_line in groupby(atoms, key=lambda atom: atom.line):
        line = list(of_line)
        for in_line, atom in enumerate(line):
            place += 1
            following = atoms[place].kind if place < len(atoms) else None
            rest = {later.kind for later in line[in_line : in_line + 4]}
            if not groups or _opens_a_spine(text, groups[-1], has, atom, rest, following):
                groups.append([])
                has = set()
            groups[-1].append(atom)
            has.add(atom.kind)
    return groups


def _on_lines_of_their_own(atoms: list[_Atom]) -> bool:
    sign = next(atom for atom in atoms if atom.kind is _Kind.SIGN)
    return atoms[0].line == atoms[-1].line or all(atom.line != sign.line for atom in atoms if atom is not sign)


def _opens_a_spine(
    text: str, spine: list[_Atom], has: set[_Kind], atom: _Atom, rest: set[_Kind], following: _Kind | None
) -> bool:
    """Whether an atom belongs to the next spine rather than to this one, which `has` these kinds so far.

    `rest` is what its line holds from this atom on, and `following` the kind of the next atom on any line.
    """
    new_line = atom.line != spine[-1].line
    if _Kind.SIGN not in has:
        return new_line and bool(has & rest)
    if atom.kind is _Kind.SIGN or (new_line and _Kind.SIGN in rest):
        return True
    whole_line = len(spine) > 1 and spine[0].line == spine[-1].line
    if atom.kind is _Kind.NAME:
        goes_on = spine[-1].kind is _Kind.NAME and not new_line
        return _Kind.NAME in has and not goes_on and (new_line or _Kind.SIGN in rest)
    if new_line and whole_line and len(rest) > 1:
        return True
    if spine[0].kind is _Kind.CLASS:
        return following is _Kind.SIGN or (following is _Kind.NAME and _Kind.NAME in has)
    after_comma = bool(text[spine[-1].end : atom.start].strip())
    return following is _Kind.SIGN and (_Kind.NAME not in has or after_comma)


def _with_strays_apart(text: str, groups: list[list[_Atom]]) -> Iterator[list[_Atom]]:
    """Where other spines have no name or no class, one that stands by itself is more likely a label gone wrong."""
    signed = [kinds for group in groups if _Kind.SIGN in (kinds := {atom.kind for atom in group})]
    expected = {_Kind.SIGN}
    if all(_Kind.NAME in kinds for kinds in signed):
        expected |= {_Kind.NAME, _Kind.CLASS}
    if signed and _Kind.CLASS in signed[0]:
        expected.add(_Kind.CLASS)
    for group in groups:
        kept: list[_Atom] = []
        for atom in group:
            is_a_volume = atom.kind is _Kind.CLASS and atom.end - atom.start == 1 and bool(kept)
            is_a_short_sign = atom.kind is _Kind.CLASS and text[atom.start].isalpha()
            is_expected = atom.kind in expected and not (is_a_short_sign and kept and _Kind.NAME not in expected)
            if is_expected or is_a_volume or not (is_a_short_sign or _stands_alone(text, atom)):
                kept.append(atom)
            else:
                yield [atom]
        if kept:
            yield kept


def _stands_alone(text: str, atom: _Atom) -> bool:
    before, after = text[max(atom.start - 2, 0) : atom.start].rstrip(" "), text[atom.end : atom.end + 1]
    return before[-1:] in "\n,;" and after in "\n,;"


def _spine(text: str, atoms: list[_Atom]) -> Spine:
    shown = text[atoms[0].start : atoms[-1].end].replace("\n", " ")
    class_index, part, names = "", "", []
    for place, atom in enumerate(atoms):
        written = text[atom.start : atom.end].strip(_MARKS)
        after_sign = place > 0 and atoms[place - 1].kind is _Kind.SIGN
        if atom.kind is _Kind.CLASS and after_sign and re.fullmatch(BARE_PART if class_index else "[0-9]", written):
            part = written
        elif atom.kind is _Kind.CLASS and not class_index:
            class_index = normal_class(written[:MOST_CHARACTERS])
        elif atom.kind is not _Kind.SIGN:
            names.append(atom)
    match = next((atom.match for atom in atoms if atom.match), None)
    if match is None:
        return Spine(shown, class_index)
    part = (match["part"] or part).lstrip(" ,/\n")
    return Spine(
        shown,
        class_index,
        read_sign(match["sign"]),
        _name(text, names),
        read_part(part).key if part else "",
        int(match["year"] or 0),
        int(re.sub("[^0-9]", "", match["copy"] or "0")),
        spaced=" " in match["sign"] and "-" not in match["sign"],
    )


def _name(text: str, atoms: list[_Atom]) -> str:
    """With the marks that were typed between its parts."""
    name = ""
    for place, atom in enumerate(atoms):
        between = text[atoms[place - 1].end : atom.start] if place else ""
        name += ("; " if any(map(str.isalnum, between)) else between) + text[atom.start : atom.end]
    return name.strip(_MARKS)
