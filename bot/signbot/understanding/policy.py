"""The one policy: act, ask, or say that the message was not understood.

The thresholds were chosen on model-made messages and on real books, none of which the weights were fitted on.
"""

import unicodedata
from typing import NamedTuple

from authorsign import Book
from authorsign.filing import is_listed_title
from authorsign.reading import mended
from authorsign.text import clean, fold
from signbot.events import Press
from signbot.requests import (
    AddBooks,
    CheckLabels,
    Courtesy,
    EditBook,
    FindCopy,
    Help,
    LookUp,
    MoveClass,
    Order,
    Remove,
    Request,
    SetSection,
    Settings,
    Stage,
    Stocktake,
    Undo,
)
from signbot.understanding.answers import VALUES, asked_for, worded_answer
from signbot.understanding.books import book_in, is_bare
from signbot.understanding.context import Context, Guess, Option
from signbot.understanding.copies import typed_line
from signbot.understanding.guesses import guesses_for
from signbot.understanding.lists import list_in
from signbot.understanding.spines import are_labels
from signbot.understanding.tokens import tokenize

_SURE = 0.8
"""For what changes something."""
_LIKELY = 0.55
"""For what only shows something, and for «да» to take an offer."""
_LIKELIER_THAN_NOT = 0.5
_POSSIBLE = 0.2
_KEEP_WHOLE, _KEEP_WHOLE_BEFORE_A_CLASS = 0.1, 0.002
"""No remark is cut from a bare line if it is at least this likely to hold nothing but its book."""
_WORTH_A_TAP = 0.04
_MOST_OFFERS = 3
_LONGEST_TAGGED = 1000
_CHANGING = (AddBooks, EditBook, SetSection, MoveClass, Undo, Press)


class Decision(NamedTuple):
    """With nothing to do and nothing to offer, the message was not understood."""

    to_do: Option | None = None
    offers: tuple[Request, ...] = ()
    """Beside something to do, the book that the message may have been after all."""
    has_a_favourite: bool = False
    """«Да» takes the first offer."""
    is_a_bad_answer: bool = False
    """The question is to be put again."""


def decide(text: str, context: Context, intent: str = "") -> Decision:
    """For a message of no exact form. `intent` is given where she has chosen it."""
    typed = clean(text).split("\n")
    if len(typed) > 1 and (request := list_in(typed, context)):
        return Decision(request)
    line = ", ".join(part.rstrip(" ,;") for part in typed)
    if len(line) > _LONGEST_TAGGED:
        return Decision(CheckLabels(text) if are_labels(text, context.rules) else as_a_book(text, context))
    if not tokenize(line):
        return _wordless(line, context)
    line = mended(line, context.rules.edition.language)
    guesses = _plain_if_it_may_be(line, guesses_for(line, context, intent), context)
    if is_listed_title(line) or (guesses and guesses[0].option == Courtesy("chatter")):
        guesses.append(Guess(as_a_book(line, context), _WORTH_A_TAP))
    return _for_the_question(line, guesses, context) or _or_its_copy(_by_likelihood(guesses, context), context)


def _or_its_copy(decision: Decision, context: Context) -> Decision:
    """Whatever else she says of one of her numbers, its copy's buttons are a way on."""
    numbers = [key for key in context.numbered if len(key) > 2]
    if len(numbers) != 1 or decision.has_a_favourite:
        return decision
    if decision == Decision() or isinstance(decision.to_do, Help):
        return Decision(FindCopy(numbers[0]))
    return decision if decision.to_do else Decision(None, (*decision.offers[: _MOST_OFFERS - 1], FindCopy(numbers[0])))


def as_a_book(text: str, context: Context) -> AddBooks:
    return AddBooks((typed_line(text, context.section),))


def _wordless(line: str, context: Context) -> Decision:
    if "?" in line:
        return Decision(Help("help"))
    is_a_smile = any(mark in ")+" or unicodedata.category(mark) == "So" for mark in line)
    return Decision(Courtesy("smile") if is_a_smile else as_a_book(line, context))


def _plain_if_it_may_be(line: str, guesses: list[Guess], context: Context) -> list[Guess]:
    """Most messages are just «Фамилия Заглавие 84», and titles sound like anything. Only a sure remark is cut."""
    as_typed = as_a_book(line, context)
    plain = book_in(as_typed.lines[0], context) if is_bare(line) else None
    if plain is None or any(isinstance(one.option, EditBook) and one.probability >= _POSSIBLE for one in guesses):
        return guesses
    books = {one: book_in(one.option.lines[0], context) for one in guesses if isinstance(one.option, AddBooks)}
    total = sum(guess.probability for guess in books)
    if total < _LIKELIER_THAN_NOT:
        return guesses
    best, cut = next(iter(books.items()))
    if cut is None or not set(fold(cut.title).split()[:1]) <= set(fold(line).split()):
        return guesses  # it was not cut out of the line, but made from the last book
    whole = sum(guess.probability for guess, book in books.items() if book == plain) / total
    if _is_cut_in_the_middle(line, cut, plain):
        is_cut = whole < _KEEP_WHOLE_BEFORE_A_CLASS and best.probability >= _SURE
    else:
        is_cut = whole < _KEEP_WHOLE
    if is_cut:
        return guesses
    # A remark before the title leaves the same book, and is still kept.
    option = best.option if cut == plain else as_typed
    return [Guess(option, 1 if plain.class_index else total), *(guess for guess in guesses if guess not in books)]


def _is_cut_in_the_middle(line: str, cut: Book, plain: Book) -> bool:
    """Talk often comes before a book or after it, but seldom between its title and its class."""
    has_its_author = fold(cut.author).split()[:1] == fold(plain.author).split()[:1]
    return has_its_author and line[0].isupper() and any(map(str.isdigit, line))


def _for_the_question(line: str, guesses: list[Guess], context: Context) -> Decision | None:
    """While a question waits, only a message that is surely something else is not its answer."""
    field, best = asked_for(context.question), guesses[0] if guesses else Guess(Courtesy("chatter"), 0)
    option = best.option
    has_letters = any(map(str.isalpha, line))
    if field in VALUES and not has_letters:
        return Decision(is_a_bad_answer=True)  # a good one has an exact form
    if isinstance(context.question, Order) and isinstance(option, CheckLabels) and option.text:
        return Decision(Order(option.text))
    if field and type(option) is type(context.question) and best.probability >= _LIKELY and not best.needs_a_yes:
        return Decision(option)
    is_unsure = best.probability < (_SURE if isinstance(option, Courtesy) else _LIKELY)
    is_words = isinstance(option, AddBooks) or option == Courtesy("chatter") or is_unsure
    if field is None or (has_letters and not is_words):
        return None
    may_be_a_yes = any(guess.option == Courtesy("yes") and guess.probability >= _POSSIBLE for guess in guesses)
    book = book_in(option.lines[0], context) if isinstance(option, AddBooks) else None
    if field in VALUES and book and book.title and (book.author or book.class_index not in ("", context.section)):
        return None  # it is the next book
    if not may_be_a_yes and (answer := worded_answer(line, context)):
        return Decision(answer)
    return Decision(is_a_bad_answer=True) if field in VALUES else None


def _by_likelihood(guesses: list[Guess], context: Context) -> Decision:
    if not guesses or guesses[0].probability < _POSSIBLE:
        return Decision()
    best = guesses[0]
    always_asks = best.needs_a_yes or isinstance(best.option, Remove)
    offers = _worth_a_tap(guesses)
    if _is_sure(guesses, offers, context) and not always_asks:
        is_a_book = isinstance(best.option, AddBooks | LookUp | EditBook)
        books = [offer for offer in offers if isinstance(offer, AddBooks | LookUp)]
        return Decision(best.option, () if is_a_book else tuple(books[:1]))
    return Decision(None, tuple(offers[:_MOST_OFFERS]), best.probability >= _LIKELY and best.option in offers)


def _is_sure(guesses: list[Guess], offers: list[Request], context: Context) -> bool:
    """What only shows something need not be sure of its details, which the reply has, nor outweigh mere courtesies."""
    best = guesses[0]
    if _changes_something(best.option, context):
        return best.probability >= _SURE
    kinds = AddBooks | LookUp if isinstance(best.option, AddBooks | LookUp) else CheckLabels | Order
    if not isinstance(best.option, kinds):
        return best.probability >= _LIKELY
    total = sum(guess.probability for guess in guesses if isinstance(guess.option, kinds))
    return total >= _LIKELY or all(isinstance(offer, kinds) for offer in offers)


def _changes_something(option: Option, context: Context) -> bool:
    if isinstance(option, AddBooks) and context.section is None:
        return any((book := book_in(line, context)) and book.class_index for line in option.lines)
    if isinstance(option, Stocktake):
        return option.stage in (Stage.BEGIN, Stage.RESUME, Stage.END)
    if isinstance(option, Settings):
        return option.value is not None
    return isinstance(option, _CHANGING) and not (isinstance(option, EditBook) and option.missing)


def _worth_a_tap(guesses: list[Guess]) -> list[Request]:
    """A button of the last reply is not offered again, since its label means nothing without its question."""
    likely = [guess.option for guess in guesses if guess.probability >= _WORTH_A_TAP]
    return [one for one in likely if not isinstance(one, Courtesy | Press) and one != Help("not-found")]
