"""Weighs one line: its likely intents and the taggings under each, added up by the request that they come to."""

from collections import defaultdict
from dataclasses import replace

from authorsign.filing import is_listed_title
from authorsign.reading import read_class, take_copies
from authorsign.shelf import NO_CLASS, SCHEME, class_key, is_sign
from signbot import stock
from signbot.accession import Accession, read_numbers
from signbot.records import State
from signbot.requests import AddBooks, AskClass, CheckLabels, Count, Courtesy, EditBook, FindCopy, WriteOff
from signbot.understanding.books import book_in, is_bare, is_consistent, is_plain
from signbot.understanding.classifier import Situation, intents_of
from signbot.understanding.context import Context, Guess, Option
from signbot.understanding.copies import is_only_a_number, numbers_in, owners_of
from signbot.understanding.meanings import meanings
from signbot.understanding.mentions import her_words
from signbot.understanding.spines import are_labels
from signbot.understanding.tagger import Label, Span, Tagging, taggings_of
from signbot.understanding.tokens import kind_of, tokenize
from signbot.understanding.values import class_of, classes_in

_TAGGINGS_CLASSIFIED, _MOST_INTENTS, _MOST_TAGGINGS = 4, 5, 25
_NEGLIGIBLE, _UNLIKELY, _SURELY_PLAIN = 0.02, 0.1, 0.8
_EVEN = 0.5
_NO_SUCH_COPY = 0.1
"""A number that her library lacks is more likely to be something else."""
_VALUELESS = 0.2
"""To offer a value that she may have given is better than to ask her for it."""


def guesses_for(line: str, context: Context, chosen: str = "") -> list[Guess]:
    """The likeliest first. `chosen` is the intent, where she has named it."""
    if bare := (not chosen and _bare_number(line, context)) or _bare_value(line, context):
        return bare
    if line.isdecimal() and is_listed_title(line):
        chosen = "book"  # the examples have a bare number only as a value
    stored = [record for record in (*context.held, *context.alike) if record.state is State.STORED]
    hers = her_words(line, stored if context.alike else [])
    shown = (
        "nothing" if not (context.held and context.is_latest) else "stored" if context.held[0].class_id else "looked_up"
    )
    situation = Situation(context.section is not None, context.question is not None, shown, hers)
    found: dict[object, Guess] = {}
    for intent, probability in {chosen: 1.0}.items() if chosen else likely_intents(line, situation).items():
        meant = [(tagging, meanings(intent, tagging, context)) for tagging in taggings_for(line, hers, intent)]
        weights = [tagging.probability * _plausibility(tagging, own, context) for tagging, own in meant]
        for (_, own), share in zip(meant, weights, strict=True):
            for guess in own:
                gist, weight = _gist(guess.option, context), probability * share / sum(weights) * guess.probability
                first = found.setdefault(gist, guess._replace(probability=0))
                found[gist] = first._replace(probability=first.probability + weight)
    return sorted(found.values(), key=lambda guess: -guess.probability)


def _plausibility(tagging: Tagging, guesses: list[Guess], context: Context) -> float:
    if tagging.having(Label.COPY) and not owners_of(numbers_in(tagging, Label.COPY), context):
        return _NO_SUCH_COPY
    return _VALUELESS if any(isinstance(guess.option, EditBook) and guess.option.missing for guess in guesses) else 1


def likely_intents(line: str, situation: Situation) -> dict[str, float]:
    """The likeliest first, over the line's likeliest taggings."""
    best, *others = taggings_of(line, situation.hers)[:_TAGGINGS_CLASSIFIED]
    taggings = [best, *(tagging for tagging in others if tagging.probability > _UNLIKELY * best.probability)]
    totals = defaultdict[str, float](float)
    whole = sum(tagging.probability for tagging in taggings)
    for tagging in taggings:
        for intent, probability in intents_of(tagging, situation).items():
            totals[intent] += probability * tagging.probability / whole
    ranked = sorted(totals.items(), key=lambda item: -item[1])[:_MOST_INTENTS]
    return {intent: probability for intent, probability in ranked if probability > _NEGLIGIBLE}


def taggings_for(line: str, hers: tuple[str, ...], intent: str) -> list[Tagging]:
    """The line is tagged anew once its intent is supposed. Of many books, a small doubt about each must not add up."""
    taggings = taggings_of(line, hers)
    plain = [tagging for tagging in taggings if is_plain(tagging) and len(tagging.having(Label.TITLE)) == 1]
    if intent == "book" and is_bare(line) and sum(tagging.probability for tagging in plain) > _SURELY_PLAIN:
        return [replace(plain[0], probability=1)]  # most messages, and the reader will find their author
    taggings = taggings_of(line, hers, intent)
    taggings = [tagging for tagging in taggings if intent != "book" or is_consistent(tagging)] or taggings
    power = max(len(taggings[0].having(Label.TITLE)) / 2, 1)
    taggings = taggings[:_MOST_TAGGINGS]
    total = sum(tagging.probability**power for tagging in taggings)
    return [replace(tagging, probability=tagging.probability**power / total) for tagging in taggings]


def caption_in(line: str) -> tuple[str | None, int | None, bool]:
    """The class and the copies in a photo's caption, and whether it has other words that may have been meant."""
    if not is_sign(line) and (label := read_class(line)):
        return label, None, False
    tagging = taggings_of(line)[0]
    # Among other words, a single digit is a shelf's number or a count.
    labels = [label for label in classes_in(tagging) if len(label) != 1]
    has_others = "?" not in line and any(span.label is not Label.COUNT for span in tagging.spans)
    return (labels[0] if len(labels) == 1 else None), take_copies(line)[1], has_others


def _bare_number(line: str, context: Context) -> list[Guess]:
    """A number alone finds its copy, unless a look-up waits for a class. A short one may be a count or a class too."""
    number = line.strip("№#.? ")
    if read_numbers(number, 1) != (number,) or (context.waiting and read_class(number)):
        return []
    if owners_of((number,), context):
        if len(number) > 2 and class_key(number) not in context.shelves:
            return [Guess(FindCopy(number))]
        return [Guess(FindCopy(number), _EVEN, needs_a_yes=True), *_bare_value(line, context)]
    if not is_only_a_number(number):
        return []
    cards = [record for record in context.held if context.is_latest and stock.unnumbered(record.stock)]
    if len(context.held) == len(cards) == 1:
        edit = EditBook((cards[0].id,), accession=Accession((number,)))
        return [Guess(edit, 1 - _UNLIKELY, needs_a_yes=True), Guess(FindCopy(number), _UNLIKELY)]
    return [Guess(FindCopy(number))]


def _bare_value(line: str, context: Context) -> list[Guess]:
    """Signs alone are labels, unless one is a class of hers. A class alone is a section if it is called one."""
    tokens = tokenize(line)
    has_no_words = all(kind_of(token.text) == "none" for token in tokens)
    label = read_class(line.rstrip("?:")) or (class_of(line) if has_no_words and line[-1].isupper() else None)
    if has_no_words and class_key(line) not in context.shelves and (is_sign(line) or are_labels(line, context.rules)):
        return [Guess(CheckLabels(line))]
    if NO_CLASS.fullmatch(line):
        return meanings("value", Tagging(line, (Span(Label.NO_CLASS, tuple(tokens)),)), context)
    if not label or "?" in line:
        return []
    is_named = read_class(line.partition(" ")[2]) == label and len(tokens[0].text) > 3 and not SCHEME.match(line)
    return meanings("section" if is_named else "value", Tagging(line, (Span(Label.CLASS, tuple(tokens)),)), context)


def _gist(option: Option, context: Context) -> object:
    """What has to be the same for two guesses to be one. A note can be mended later, and a courtesy costs nothing."""
    if isinstance(option, AddBooks):
        return tuple((book_in(line, context), line.copies or 1) for line in option.lines)
    if isinstance(option, WriteOff):
        return replace(option, reason="")
    if isinstance(option, Count | AskClass):
        return type(option)  # its reply says what was asked
    return Courtesy if isinstance(option, Courtesy) and not context.question else option
