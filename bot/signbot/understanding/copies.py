"""What a line says of copies: their numbers, what is known of them, and why and when they were written off."""

import re
from dataclasses import replace

from authorsign.filing import is_listed_title
from authorsign.reading import details_in, read_class
from signbot import clock
from signbot.accession import LONGEST_WORDS, MOST_COPIES, Accession, number_after, number_key, read_numbers, read_year
from signbot.records import MessageLine, Record
from signbot.remarks import NUMBER, PAPER, WORDS, Period, accession_in, period_in, read_day, without
from signbot.requests import Numbering, WriteOff
from signbot.understanding.context import Context
from signbot.understanding.tagger import Label, Span, Tagging
from signbot.understanding.values import note_in

_CUES = {Label.INVENTORY: "инв ", Label.PRICE: "цена ", Label.YEAR: "год "}
"""By these `accession_in` knows a bare value for what it is."""
_SOURCE, _REASON = (re.compile(WORDS[name], re.I) for name in ("source", "reason"))
_ORDERS = rf"(?:{WORDS['write off']}|{WORDS['small']}|{WORDS['all']}|{WORDS['unit']}|{WORDS['link']}|[ .!?:—–-])"
_BUT_ORDERS = re.compile(rf"{_ORDERS}*+(.*?){_ORDERS}*+", re.I)
_CUE = re.compile(
    rf"(?:(?:{WORDS['inventory']}|{WORDS['number']}|{WORDS['link']}(?= \D)|{WORDS['is']}|№)[ .:]*+)*+", re.I
)
_NEXT_NUMBER = re.compile(
    rf"(?:[,;]? (?:{WORDS['link']} )?|[,;])?(?P<number>{NUMBER.pattern})(?! {WORDS['months']})", re.I
)
_DENIED = re.compile(r"\bне (?:е )?[0-9]", re.I)
_SERIES = re.compile(r"\([^()]*\)")
_MOST_NUMBERS = 2 * MOST_COPIES


def number_keys_in(text: str) -> list[str]:
    """The key of everything in it that may be an inventory number. `Context.numbered` has those that are."""
    numbers: list[str] = []
    for written in map(_written, _NEXT_NUMBER.finditer(text)):
        numbers += [*(read_numbers(written) or ()), *re.findall("[0-9]+", written)]
        if len(numbers) > _MOST_NUMBERS:
            break
    return list(dict.fromkeys(map(number_key, numbers)))


def numbers_in(tagging: Tagging, *labels: Label) -> tuple[str, ...]:
    """Empty if any of them is no number."""
    found = [() if rest else numbers for numbers, rest in map(listed_numbers, tagging.texts(*labels))]
    return tuple(dict.fromkeys(number for some in found for number in some)) if all(found) else ()


def listed_numbers(text: str) -> tuple[tuple[str, ...], str]:
    """The numbers with which it opens, and the rest."""
    text, numbers, end = _CUE.sub("", text, count=1), list[str](), 0
    while found := _NEXT_NUMBER.match(text, end):
        numbers.append(_written(found))
        end = found.end()
    return read_numbers(", ".join(numbers)) or (), text[end:].strip(" .,;!?")


def _written(found: re.Match[str]) -> str:
    return f"{found['first']}-{found['last']}" if found["first"] else found["number"]


def is_only_a_number(text: str) -> bool:
    """Whether it is digits that can be no class, nor a year that is a title."""
    return (
        text.isdecimal() and 3 < len(text) < 10 and not (read_class(text) or read_year(text) or is_listed_title(text))
    )


def owners_of(numbers: tuple[str, ...], context: Context) -> list[Record]:
    keys = [key for key in map(number_key, numbers) if key in context.numbered]
    return list({context.numbered[key].id: context.numbered[key] for key in keys}.values())


def read_as(label: Label, text: str, copies: int | None = None) -> tuple[Accession, str]:
    """Like `accession_in`, for a text that opens with a bare value of a known kind."""
    cue = _CUES[label]
    accession, rest = accession_in(cue + text, copies)
    unread = tuple((kind, words.removeprefix(cue)) for kind, words in accession.unread)
    return replace(accession, unread=unread), rest.removeprefix(cue)


def _joined(accession: Accession, further: Accession) -> Accession:
    said = {name: value for name in Accession.__slots__ if (value := getattr(accession, name)) not in (None, "", ())}
    return replace(further, **said)


def said_of_copies(tagging: Tagging, copies: int | None = None) -> tuple[Accession, str]:
    """In a sentence about a book of hers, the tagger may know a value by words that are not beside it."""
    spans = [one for one in tagging.spans if not _is_an_old_value(tagging, one)]
    accession, note = accession_in(note_in(replace(tagging, spans=tuple(spans))), copies)
    whole, left = accession_in(tagging.line, copies)
    if whole.numbers and not (accession.numbers or tagging.having(Label.COPY)) and not re.search(r"\w{3}", left):
        return whole, ""  # the words that say what its number is were taken for filler
    for span in tagging.having(*_CUES):
        text = tagging.text(span)
        further, rest = read_as(span.label, text, copies)
        if further and not rest and text in note and _joined(accession, further) == _joined(further, accession):
            start = note.index(text)
            accession, note = _joined(accession, further), without(note, [(start, start + len(text))])
    return _with_talk(accession, ", ".join(tagging.texts(Label.FILLER))), note


def _is_an_old_value(tagging: Tagging, span: Span) -> bool:
    return span.label is Label.COPY or (span.label is Label.FILLER and bool(_DENIED.search(tagging.text(span))))


def _with_talk(accession: Accession, talk: str) -> Accession:
    """The words around a remark may say when, how and at what price the copies came."""
    source, said = _SOURCE.search(talk), accession_in(talk)[0]
    price, currency = (said.price, said.currency) if accession.price is None else (None, "")
    return _joined(accession, Accession((), price, currency, said.came, source[0] if source else ""))


def book_line(text: str, section: str | None, remark: str, copies: int | None = None, talk: str = "") -> MessageLine:
    """What the remark does not say of the copies is the note."""
    accession, note = accession_in(remark, copies)
    return MessageLine(text, None, section, note, copies, _with_talk(accession, talk))


def typed_line(text: str, section: str | None) -> MessageLine:
    """A text that is left whole to the reader. Her own remark may end a record, or be the last line of a page."""
    details, (page, _, last) = details_in(text), text.strip().rpartition("\n")
    line = book_line(text, section, ", ".join(details))
    ending = _SERIES.sub("", last.partition(details[0])[2]) if details else ""
    said, rest = accession_in(last if page else ending)
    if page:
        # The rest of a page is the printer's, and so is a last line that has anything else.
        said, line = Accession() if rest else said, line._replace(note="")
    accession = _joined(replace(said, year="", publisher=""), line.accession)
    unread = [words for _, words in accession.unread if words not in line.note]
    return line._replace(accession=accession, note=", ".join(filter(None, [line.note, *unread])))


def for_each_volume(line: MessageLine, texts: list[str]) -> list[MessageLine]:
    """The numbers are dealt out in their order."""
    numbers = line.accession.numbers
    share = -(-len(numbers) // len(texts))
    shares = (numbers[place * share :][:share] for place in range(len(texts)))
    return [line._replace(text=text, accession=replace(line.accession, numbers=next(shares))) for text in texts]


def talk_in(tagging: Tagging) -> str:
    """The line, with commas over the words that name a book, a class, a copy or a count."""
    line = tagging.line
    for span in tagging.spans:
        if span.label not in (Label.FILLER, Label.NOTE, Label.YEAR):
            start, end = span.tokens[0].start, span.tokens[-1].end
            line = line[:start] + "," * (end - start) + line[end:]
    paper = PAPER.search(tagging.line)
    return line[: paper.start()] + paper[0] + line[paper.end() :] if paper else line


def with_grounds(request: WriteOff, talk: str, remarks: list[str]) -> WriteOff:
    """Its day, and its reason: the clauses that name one, or that are among the `remarks`."""
    if paper := PAPER.search(talk):
        rest = with_grounds(request, talk.replace(paper[0], ","), [own.replace(paper[0], "") for own in remarks])
        day = rest.day or read_day(paper["day"] or "", clock.today()) or ""
        return replace(rest, reason=", ".join(filter(None, [rest.reason, paper[0]]))[:LONGEST_WORDS], day=day)
    period = period_in(talk, clock.today())
    day = "" if period.day > clock.today().isoformat() else period.day
    clauses = re.split("[,;()]", without(talk, [period.place]) if day else talk)
    kept = [one for one in clauses if _REASON.search(one) or any(one.strip() in own or own in one for own in remarks)]
    reasons = [found[1] for one in kept if (found := _BUT_ORDERS.fullmatch(one[:LONGEST_WORDS].strip(' «»"')))]
    reason = ", ".join(filter(None, [*reasons, *([] if day else _unless_in(reasons, talk, period))]))
    return replace(request, reason=reason[:LONGEST_WORDS] or request.reason, day=day or request.day)


def _unless_in(reasons: list[str], talk: str, period: Period) -> list[str]:
    """Words that could not be read as a day stay with the reason, where she will see them."""
    words = talk[slice(*period.place)]
    return [] if any(words in reason for reason in reasons) else [words]


def numbering_from(number: str) -> Numbering:
    """`number` is the first to be given. None comes before a zero."""
    if not re.search(r"[1-9][0-9]*\D*$", number):
        return Numbering(after=number)
    before, is_padded = number_after(number, -1), re.search("(?<![0-9])0", number)
    return Numbering(after=before if is_padded else re.sub("(?<![0-9])0(?=[0-9])", "", before))
