"""`python -m fitting.talk` writes the tagger's and the classifier's weights anew. The same examples give the same."""

from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from random import Random

import pycrfsuite
from sklearn.feature_extraction.text import CountVectorizer
from sklearn.linear_model import LogisticRegression

import signbot.understanding
from fitting.chains import Case, fit_chain, weights_of, with_unseen
from fitting.talk.examples import LANGUAGES
from fitting.talk.messages import Message, messages_in
from fitting.weights import Weight, write
from signbot.understanding import classifier, tokens
from signbot.understanding.tagger import Tagging, spans_of

DATA = Path(signbot.understanding.__file__).parent / "data"
_COMMAND = "python -m fitting.talk"
_UNSEEN = 0.12
_LEXICAL = ("w ", "s ")
_SMALLEST_FOR_A_TAG, _SMALLEST_FOR_AN_INTENT = 0.08, 0.15
_SURELY = 6.0
_DRAWS = 3
"""With fewer, chance decides too many close cases."""


def _fit_tagger(messages: list[Message], is_told_the_intent: bool) -> pycrfsuite.Tagger:
    """The one tagger serves with an intent and without, so where it `is_told_the_intent` that is only at times."""
    chance = Random(0)

    def case(message: Message) -> Case:
        intent = message.intent if is_told_the_intent and chance.random() < 0.6 else ""
        rows = tokens.features_of(message.line, message.situation.hers, intent)
        return with_unseen(rows, _LEXICAL, _UNSEEN, chance), message.tags

    return fit_chain(map(case, messages), {"c1": 1.0, "c2": 1.5, "max_iterations": 70 if is_told_the_intent else 30})


def tagger_weights(messages: list[Message]) -> list[Weight]:
    return weights_of(_fit_tagger(messages, is_told_the_intent=True), _SMALLEST_FOR_A_TAG)


def tagged_by_others(fitted_on: list[Message], messages: list[Message]) -> list[tuple[set[str], str]]:
    """The classifier learns from a tagger that has not seen its examples, and so learns that tagger's mistakes."""
    tagger = _fit_tagger(fitted_on, is_told_the_intent=False)
    cases = []
    for message in messages:
        tags = tagger.tag(tokens.features_of(message.line, message.situation.hers, ""))
        tagging = Tagging(message.line, spans_of(tokens.tokenize(message.line), tags))
        cases.append((classifier.features_of(tagging, message.situation), message.intent))
    return cases


def classifier_weights(cases: list[tuple[set[str], str]]) -> list[Weight]:
    counter = CountVectorizer(analyzer=sorted, min_df=10, dtype="float32")
    model = LogisticRegression(C=1, max_iter=200, tol=0.0002, fit_intercept=False).fit(
        counter.fit_transform(one for one, _ in cases), [i for _, i in cases]
    )
    names = counter.get_feature_names_out()
    found = zip(*(abs(model.coef_) >= _SMALLEST_FOR_AN_INTENT).nonzero(), strict=True)
    return [(names[column], model.classes_[row], model.coef_[row, column]) for row, column in found]


def set_phrases(messages: list[Message]) -> list[Weight]:
    """A short phrase that the examples give for one intent alone is surely that intent."""
    intents = defaultdict(set)
    for message in messages:
        if phrase := classifier.phrase_of(message.line):
            intents[phrase].add(message.intent if set(message.tags) == {"filler"} else "")
    return [(phrase, min(own), _SURELY) for phrase, own in intents.items() if len(own) == 1 and "" not in own]


def main() -> None:
    drawn = (message for draw in range(_DRAWS) for language in LANGUAGES for message in messages_in(language, draw))
    messages = [message for message in drawn if message.tags]
    odd, even = ([message for message in messages if message.example % 2 == rest] for rest in (1, 0))
    print(f"{len(messages)} messages")
    with ProcessPoolExecutor(2) as pool:
        whole = pool.submit(tagger_weights, messages)
        halves = [pool.submit(tagged_by_others, odd, even), pool.submit(tagged_by_others, even, odd)]
        fitted = classifier_weights([case for half in halves for case in half.result()])
        write(DATA / "classifier.tsv", [*fitted, *set_phrases(messages)], _COMMAND)
        write(DATA / "tagger.tsv", whole.result(), _COMMAND)


if __name__ == "__main__":
    main()
