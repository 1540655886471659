"""The class and the sign that are printed on a page."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from authorsign.reading import CAPITAL, scheme_of, take_classes
from authorsign.shelf import is_class, normal_class
from authorsign.text import capitalised, word_list
from signbot.files.photos.lines import Line, column_of

# A sign's letter is often read as a digit or a bracket, and a digit as a letter.
_SIGN = re.compile(
    r"""(?P<letter> [^\W\d_] | [\[(|] | [30](?=[ -])
                 | [0-9](?=[0-9]{2}(?:$|\ [—–\ -]*[А-Я«])) ) [ .—–-]{0,3}
        (?P<number> [0-9][0-9ОоЗзб!\]] | [ОЗб][0-9!\]] | ЗЗ ) [0-9]?
        (?: [ .,—–-]*$ | \ [ .—–-]*(?!\w{1,3}\.\ )(?=\S) )""",
    re.X,
)
_MISREAD_SIGN = re.compile(rf"(?!\w+\. ?[0-9]\b)(?:\S )?[^\s0-9]{{1,2}}[ -]?\S{{1,3}} [ —–-]*(?=\W?{CAPITAL})")
_DIGITS = str.maketrans("ОоЗзбБ!|]ІіТ", "003366111111")
_LETTERS = {"3": "З", "0": "О"}
_BBK, _UDC = re.compile(r"(?<!\S)(?!5В)(?:[БВ56]{2}[КЕХ]|БКК)"), re.compile(r"(?<!\S)[Уу][ДЛд][КЕкХ]")
_SOVIET_FICTION = re.compile("^84Р7?Т")
# The classes of fiction before BBK: Р2, И(Англ), Сб1.
_LETTER_AND_DIGIT = re.compile("([РУСАИБ])([12!])")
_LETTERED = re.compile(r"[ИС] ?\(\w{2,6}\.?\)|Сб[123]?")
# Both schemes have a grammar, which shows where a letter is a digit and a dash an equals sign.
_INDEX_MENDS = [
    (re.compile(wrong), right)
    for wrong, right in (
        (" ", ""),
        (r"[{\[]", "("),
        ("}", ")"),
        ("[—–]", "-"),
        (r"(?i)\(.?Р[оa][се]\W?.?Р[уy][се]\)", "(2Рос=Рус)"),
        (_SOVIET_FICTION, "84Р7"),
        (r"(?<=[0-9.)-])[ОоЗзб!|\]](?![а-я])|^[ОЗб](?=[0-9])", lambda digit: digit[0].translate(_DIGITS)),
        (r"(?<=\()[ОЗб](?=[А-Я0-9])", lambda digit: digit[0].translate(_DIGITS)),
        (r"(?<=[0-9]),(?=[0-9])", "."),
        (r"(?<=\()(2?)-+(?=[0-9]{3})", r"\1="),
        (r"(?<=[а-я])-(?=[А-Я][а-я]+\))", "="),
        ("^([0-9])-", r"\1"),
    )
]
_DIVISIONS = word_list("bbk-divisions")
_SURE = 75


class PrintedSign(NamedTuple):
    letter: str
    """Empty if it could not be read."""
    number: str
    times: int
    """In how many looks at the page it was read so."""


class PrintedClass(NamedTuple):
    label: str = ""
    is_sure: bool = True


def printed_signs(lines: Sequence[Line]) -> list[PrintedSign]:
    """The one that was read most often first."""
    seen = Counter(sign for line in lines for look in line.looks if (sign := _sign_in(look)))
    return [PrintedSign(letter, number, times) for (letter, number), times in seen.most_common()]


def _sign_in(text: str) -> tuple[str, str] | None:
    """It stands alone, after its class, or in the margin of the card."""
    found = _SIGN.match(take_classes(_with_labels(text))[0])
    if not found:
        return None
    letter = _LETTERS.get(found["letter"], found["letter"].upper())
    return letter if letter.isalpha() else "", found["number"].translate(_DIGITS)


def without_margin(text: str) -> str:
    """A line of a card without the sign, however misread, or the class that hangs to the left of it."""
    if (margin := _SIGN.match(text)) or ((margin := _MISREAD_SIGN.match(text)) and re.search("[0-9]", margin[0])):
        return text[margin.end() :]
    first, rest = _first_field(text)
    return rest if _bare_class(first.rstrip("|-")) and re.match(CAPITAL, rest) else text


def _first_field(text: str) -> tuple[str, str]:
    """A typewriter's brackets are read with spaces around them."""
    first, _, rest = re.sub(r"^([0-9.]+) ?(\(\w+\)) ?(?=[0-9])", r"\1\2", text).partition(" ")
    return first, rest


def _with_labels(text: str) -> str:
    return _UDC.sub("УДК ", _BBK.sub("ББК ", text))


def printed_class(lines: Sequence[Line], language: str) -> PrintedClass:
    """The one that most looks have read, by their confidence."""
    scheme = scheme_of(language)
    is_labelled = any(scheme in _with_labels(line.text) for line in lines)
    readings = list(_labelled(lines, scheme) if is_labelled else _unlabelled(lines))
    votes: Counter[str] = Counter()
    for index, confidence in readings:
        votes[index] += round(confidence) + 1
    if not votes:
        return PrintedClass(is_sure=not is_labelled)
    index, weight = votes.most_common(1)[0]
    is_clear = max(confidence for one, confidence in readings if one == index) >= _SURE
    if scheme == "ББК" and re.match(r"[0-9]{2}\.", index) and index[:2] not in _DIVISIONS:
        return PrintedClass(is_sure=False)
    # A bare number that is hard to read may be a pencil mark, or an index that has been struck out.
    is_steady = [one for one, _ in readings].count(index) > 2 or not index[0].isdigit()
    if weight < 0.4 * votes.total() or not (is_labelled or is_clear or is_steady):
        return PrintedClass(is_sure=False)
    # Before BBK an index had letters among its digits, as in 6П9.3, and those are read as digits too.
    is_clear &= is_labelled or scheme != "ББК" or not re.match("[0-9]{3}", index)
    return PrintedClass(index, is_clear and weight > 0.8 * votes.total())


def _labelled(lines: Sequence[Line], scheme: str) -> Iterator[tuple[str, float]]:
    for line in lines:
        for look in line.looks:
            _, classes = take_classes(_with_labels(look))
            if index := _index(classes.get(scheme, "").strip(" :;.,—–-"), scheme):
                yield index, line.confidence


def _unlabelled(lines: Sequence[Line]) -> Iterator[tuple[str, float]]:
    """An old book or a card has its class straight above its sign."""
    for sign in lines:
        above = [line for line in column_of(sign, lines) if sign.size < line.drop_to(sign) < 3.5 * sign.size]
        for line in above if any(map(_sign_in, sign.looks)) else ():
            for look in line.looks:
                if index := _bare_class(look) or _bare_class(_first_field(look)[0]):
                    yield index, line.confidence


def _bare_class(text: str) -> str:
    text = _SOVIET_FICTION.sub("84Р7", capitalised(text.strip(" .,")))
    if old := _LETTER_AND_DIGIT.fullmatch(text):
        return old[1] + old[2].translate(_DIGITS)
    is_an_index = re.match(r"[0-9]{1,3}(?![0-9])", text) and len(text) < 40 and is_class(text)
    return normal_class(text) if is_an_index or _LETTERED.fullmatch(text) else ""


def _index(written: str, scheme: str) -> str:
    text = written
    for wrong, right in _INDEX_MENDS:
        text = wrong.sub(right, text)
    if number := re.match(r"[0-9][0-9.]*[0-9]", text):
        text = _with_points(number[0], 2 if scheme == "ББК" else 3) + text[number.end() :]
    return normal_class(text) if 1 < len(text) < 50 and re.search("[0-9(]", text) and is_class(text) else ""


def _with_points(number: str, first_group: int) -> str:
    """A point follows the first two digits of BBK or three of UDC, and then every three."""
    groups: list[str] = []
    for digits in number.split("."):
        while len(digits) > (size := 3 if groups else first_group):
            groups.append(digits[:size])
            digits = digits[size:]
        groups.append(digits)
    return ".".join(groups)
