"""Lists the stretches of a message that may be its class."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from authorsign.filing import (
    TOKEN,
    Clue,
    cases_of,
    is_listed_surname,
    is_listed_title,
    is_only_numbering,
    is_title_of,
    statements,
    word_of,
)
from authorsign.reading.record import IMPRINT, is_record
from authorsign.reading.shapes import joined
from authorsign.reading.spoken import NUMBERS, SPOKEN_NUMBER, in_digits
from authorsign.reading.years import YEAR
from authorsign.shelf import is_class, normal_class
from authorsign.text import LETTER, any_of, in_dictionary, traits, word_list, word_table

FIELD_NAMES = {row["field"]: any_of(row["words"].split()) for row in word_table("field-names")}
_DIVISIONS = word_list("bbk-divisions")
_LOCAL = any_of(word_list("local-classes")).replace(r"\.", r"\.? ?")
_PREFIX = "|".join(word if word.islower() else f"(?-i:{word})" for word in sorted(word_list("class-prefixes")))
_PREFIXED = re.compile(rf"(?:{_PREFIX}) (?=[0-9]{{2}})", re.I)
_LETTER_PREFIX = re.compile("[ДК] [0-9]{2}")
_SPOKEN_DIGIT = any_of(word for word, number in NUMBERS.items() if number < 10)
_SPOKEN = re.compile(
    rf"{SPOKEN_NUMBER}(?: (?:точка|крапка|тире) {SPOKEN_NUMBER}|, {_SPOKEN_DIGIT}$){{0,3}}(?=\.?$|[,;] )", re.I
)
_START = re.compile(
    rf"(?:(?<![^ ,;:/»\"—–])|(?<={LETTER}{{3}}[.-])|(?<={LETTER}{{4}})(?=[0-9]{{2}}))"
    rf"(?={LETTER}{{0,2}}[0-9]|{LETTER}{{1,2}}\(|[ис] \([а-я]{{2,5}}\)|(?:{_LOCAL}|{_PREFIX}|[дк]) [0-9]"
    rf"|(?:{LETTER}{{1,2}}|(?=\w\w){_LOCAL}\.?)(?:;|$)|{any_of(NUMBERS)}\b)",
    re.I,
)
_YEAR_AFTER = re.compile(rf"[ ,;./—–-]{{0,3}}(?<![0-9](?=[0-9])){YEAR}")
_ENDS_IN_A_YEAR = re.compile(rf"{_YEAR_AFTER.pattern}$")
_OPENS_WITH_A_YEAR = re.compile(rf"^{YEAR}[ ,./—–-]+(?=\S)")
_END = re.compile(rf"(?<! )(?=[ ;]|[,:/.](?![0-9])|$|{_YEAR_AFTER.pattern})")
_LABEL = re.compile(rf"\b(?:[ву] )?({FIELD_NAMES['class']})е?[ :.]*$", re.I)
_NAMED_IN_BRACKETS = re.compile(r",? \(((?:ББК|УДК)[ :](?:[^()]|\([^()]*\)){1,60})\)", re.I)
_OPENING_LABEL = re.compile(rf"^(?:[ву] )?(?:{FIELD_NAMES['class']}\b[ :.]*)*", re.I)
_WORD_AFTER = re.compile(rf" (?!{_LOCAL}$|[яр]$){LETTER}+$", re.I)
# The commonest classes need no weighing: an index with a bracket or two dots, and a number in a field of its own.
_SURE = re.compile(
    r"[0-9][0-9.]+\([0-9]|[0-9]{3}\.[0-9]+\.[0-9]|(?<=; )[0-9]{2}$|(?<=; )[0-9]{2,3}\.[0-9]"
    rf"|(?i:{_PREFIXED.pattern})"
)
_SURE_AT_THE_START = re.compile(r"[0-9]{2}[0-9.]*\([0-9]|[0-9]{3}\.[0-9]+\.[0-9]")
_BEFORE_CLASS = re.compile(r"(?<=\w{3})\. ?$| [ву] $")
_YEAR_OR_GRADES = re.compile(r"[0-9]{4}\D{0,5}|(?:[1-9]|10)[-–](?:[2-9]|1[01])")
_LONG_WORD = re.compile(r"(?<= )[а-яёіїєґ]{4,}\b(?!\))")
# A second field that ends in an initial is a second author.
_TWO_FIELDS = re.compile(r"[^;]+;[^;]*[^;.]; ?")
_MOST = 5


class ClassChoice(NamedTuple):
    class_index: str
    rest: str
    clues: list[Clue]
    mark: str = ""
    """What parts it from the words before it, if it ends the message."""
    before: str = ""
    after: str = ""
    """The two sides of the class, of which `rest` is joined."""


def class_choices(text: str, language: str, authorless: bool = False) -> list[ClassChoice]:
    """`language` is the edition's: it tells BBK from UDC. An `authorless` text has lost its first field."""
    text = _NAMED_IN_BRACKETS.sub(r", \1", text)
    imprint = IMPRINT.search(text)
    found = [one for one in _stretches(text) if not (imprint and imprint.start() < one[0] < imprint.end())]
    labels = [_LABEL.search(text, max(start - 20, 0), start) for start, _, _ in found]
    labelled = [(label, end, value) for label, (_, end, value) in zip(labels, found, strict=True) if label]
    if labelled := [one for one in labelled if _is_named_class(text, *one)]:
        for label, end, _ in reversed(labelled[1:]):
            text = joined(text[: label.start()], text[end:])
        wanted = [value for label, _, value in labelled if (label[1].lower() == "удк") != (language == "ru")]
        label, end, value = labelled[0]
        before, after = text[: label.start()], _after(text, end)
        return [ClassChoice((wanted or [value])[0], joined(before, after), [], "", before, after)]
    if text.count(";") + authorless > 1 and (field := _last_field(text, imprint.end() if imprint else 0)):
        # The form that the help teaches: a third field with a digit is the class, whatever its shape.
        if is_class(_without_gap(field)) or re.match(r"\S{0,4}[0-9](?!.*\w{5})", field):
            return [ClassChoice(field, text.rpartition(";")[0].strip("; "), [], ";")]
        found.append((text.rindex(field), len(text), field))
    choices = [ClassChoice("", text, [])]
    for start, end, value in dict.fromkeys(found[:1] + found[1:][-_MOST:]):
        before, after = _BEFORE_CLASS.sub("", text[:start]), _after(text, end)
        if rest := joined(before, after):
            is_last = not after.strip(" .;") or _follows_a_book(text, start)
            mark = _mark(text[:start].rstrip()[-1:]) if is_last else ""
            opens_it = not start and bool(_SURE_AT_THE_START.match(text))
            if (opens_it or (mark and _SURE.match(text, start))) and [one[1] for one in found].count(end) == 1:
                return [ClassChoice(value, rest, [], mark, before, after)]
            features = _features(text[:end] if is_last else text, start, end, value, language)
            choices.append(ClassChoice(value, rest, [("class", features)], mark, before, after))
    return choices


def _after(text: str, end: int) -> str:
    """What follows a class, less the year of printing. In «Оруэлл 84 1984» the number is the title."""
    year = _YEAR_AFTER.match(text, end)
    if not year or (is_listed_title(year[0]) and year[0].strip(" ,;") not in text[:end]):
        return text[end:]
    return text[year.end() :]


def _last_field(text: str, imprint_end: int) -> str:
    """The text after the last semicolon, less a year, if the whole of it may be a class."""
    before, _, field = text.rpartition(";")
    field = _OPENS_WITH_A_YEAR.sub("", _ENDS_IN_A_YEAR.sub("", field.strip()))
    previous = before.rpartition(";")[2].strip()
    if before.count(";") > 1 and previous[:2] in _DIVISIONS and is_class(previous):
        return ""
    if is_only_numbering(field) or _YEAR_OR_GRADES.fullmatch(field) or len(before) < imprint_end:
        return ""
    # A record has semicolons of its own.
    if " " in field and not is_class(_without_gap(field)) and is_record(text):
        return ""
    start, end, _ = next(_stretches(field), (0, len(field), ""))
    words = [word for word in _LONG_WORD.findall(field, end) if not re.fullmatch(_LOCAL, word)]
    has_a_remark = any(map(in_dictionary, words)) or any(statements(f".{field[end:]}"))
    return "" if has_a_remark and not start else field


def _follows_a_book(text: str, start: int) -> bool:
    """Whether an author and a title are over before this place, so that a number there is no word of the title."""
    if not text[start].isdigit():
        return False
    words = TOKEN.findall(text[:start])
    titles = ((" ".join(words[place:]), words[:place]) for place in range(1, min(len(words), 4)))
    is_over = _TWO_FIELDS.fullmatch(text, 0, start) or any(
        is_title_of(title, name) for title, names in titles for name in names
    )
    return bool(is_over) and not any(one.start <= start < one.end for one in statements(text))


def _is_named_class(text: str, label: re.Match[str], end: int, value: str) -> bool:
    """«Раздел А» may also be words of a title, unless it closes the message."""
    closes = end == len(text) and label.start() > 0
    return any(map(str.isdigit, value)) or closes or label[1].lower() in ("ббк", "удк")


def read_class(text: str) -> str | None:
    """The class that a line consists of, written or spoken, with or without the word for it."""
    line = _OPENING_LABEL.sub("", text).strip(" .,:;!") if len(text) < 130 else ""
    # «Мы 84» is a book, and «ЦБ 84» a class.
    if is_class(_without_gap(line) if re.match("[А-Я]{1,2} |[рp] [0-9]$", line) else line):
        return normal_class(line)
    whole = [value for start, end, value in _stretches(line) if (start, end) == (0, len(line))]
    return normal_class(whole[0]) if whole else None


def _stretches(text: str) -> Iterator[tuple[int, int, str]]:
    """Where each possible class starts and ends, and how it is written."""
    reached = 0
    for opening in _START.finditer(text):
        if (start := opening.start()) < reached:
            continue
        if (spoken := _SPOKEN.match(text, start)) and not spoken[0].isdigit():
            reached = spoken.end()
            yield start, reached, in_digits(spoken[0])
            continue
        for end in reversed([mark.end() for mark in _END.finditer(text, start + 1, start + 70)][:8]):
            value = _without_gap(text[start:end])
            known = is_class(value) or re.fullmatch(rf"{_LOCAL}\.?", value, re.I)
            is_whole = not (_WORD_AFTER.search(value) or _ENDS_IN_A_YEAR.search(value))
            if known and is_whole and not re.search(r"^[0-9]{1,2}\. ", value):
                # In «К 63.3» the letter may also be an initial or a word.
                reached = end if value == text[start:end] or _PREFIXED.match(text, start) else start
                yield start, end, text[start:end]
                break


def _without_gap(written: str) -> str:
    """A class in the form in which its shape is judged."""
    prefix = _PREFIXED.match(written) or re.match(rf"{LETTER}{{1,2}} (?=[0-9])", written)
    return prefix[0].strip()[:2] + written[prefix.end() :] if prefix else written


def _takes_no_initial(words: list[str], language: str) -> bool:
    """Whether they end in a small word, or in an ordinary one that follows others."""
    if not words or words[-1].islower():
        return bool(words)
    last = traits(words[-1], language)
    return len(words) > 1 and last.common and not (last.surname_like or is_listed_surname(words[-1]))


def _features(text: str, start: int, end: int, written: str, language: str) -> list[str]:
    if _LETTER_PREFIX.match(text, start) and _takes_no_initial(text[:start].split(), language):
        # There the letter is no initial. The index is weighed as without it, and the title decides.
        return _features(text[:start] + text[start + 2 :], start, end - 2, written[2:], language)
    value = _without_gap(written)
    shape = re.sub(rf"{LETTER}{{3,}}", "w", value.lower())
    shape = re.sub("[0-9]", "9", re.sub(rf"(?!w){LETTER}", "a", shape))[:6]
    kind = "number" if value.isdigit() else "index" if re.search("[0-9(]", value) and is_class(value) else "word"
    kind += " spoken" if value[-1] != text[end - 1] else " apart" if len(value) < end - start else ""
    kind += " local" if re.fullmatch(rf"{_LOCAL}\.?", value, re.I) else ""
    before, after = text[:start].rstrip(), text[end:].lstrip(" .")
    place = f"{_mark(before[-1:])}_{_mark(after[:1])}"
    features = [kind, shape, f"{language} {shape}", f"{kind} {place}", f"{shape} {place}", f"{language} {kind}"]
    features += [f"{kind} in field {min(before.count(';'), 3)}"] if place[0] == ";" else []
    features += [f"{language} {kind} {len(value[:3])} division {value[:2] in _DIVISIONS}"] if value[0].isdigit() else []
    features += [f"{language} is {value.lower()}"] if len(value) < 3 else []
    features += [f"{kind} after {min(len(TOKEN.findall(before[-60:])), 3)} words {place[0]}"]
    features += [f"{kind} numbering"] if any(one.start <= start < one.end for one in statements(text)) else []
    for side, words in (("follows", TOKEN.findall(before[-30:])[-1:]), ("precedes", TOKEN.findall(after[:30])[:1])):
        features += [f"{kind} {side} {cases_of(words)} {word_of(word, language).kind}" for word in words]
    return features


def _mark(character: str) -> str:
    return "edge" if not character else "word" if character.isalnum() else character if character in ";,." else "-"
