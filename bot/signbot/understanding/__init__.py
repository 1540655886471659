"""A text and its context become a decision: a request to carry out, some to offer, or nothing.

It is pure. `exact` knows the fixed forms and loads nothing. `decide` loads the fitted weights, so call it in a thread.
"""

from signbot.understanding.answers import VALUES, asked_for, class_in, exact_answer, worded_answer
from signbot.understanding.context import Checking, Context, Option
from signbot.understanding.copies import number_keys_in
from signbot.understanding.exact import COMMANDS, MOST_CHARACTERS, book_with_details, command_in, exact
from signbot.understanding.guesses import caption_in
from signbot.understanding.mentions import Clues, clues_in
from signbot.understanding.policy import Decision, as_a_book, decide
from signbot.understanding.stocktake.deciding import decide_at_a_shelf, loans_in, speaks_of_a_loan, without_storing

__all__ = [
    "COMMANDS",
    "MOST_CHARACTERS",
    "VALUES",
    "Checking",
    "Clues",
    "Context",
    "Decision",
    "Option",
    "as_a_book",
    "asked_for",
    "book_with_details",
    "caption_in",
    "class_in",
    "clues_in",
    "command_in",
    "decide",
    "decide_at_a_shelf",
    "exact",
    "exact_answer",
    "loans_in",
    "number_keys_in",
    "speaks_of_a_loan",
    "without_storing",
    "worded_answer",
]
