"""Fits a linear-chain CRF."""

from collections.abc import Iterable, Mapping, Sequence
from random import Random
from tempfile import TemporaryDirectory

import pycrfsuite

from fitting.weights import Weight

Case = tuple[Sequence[Sequence[str]], Sequence[str]]
"""The features of each item of a sequence, and their labels."""


def fit_chain(cases: Iterable[Case], settings: Mapping[str, float]) -> pycrfsuite.Tagger:
    trainer, tagger = pycrfsuite.Trainer(verbose=False), pycrfsuite.Tagger()
    trainer.set_params({**settings, "feature.possible_transitions": True})
    for features, labels in cases:
        trainer.append(features, labels)
    with TemporaryDirectory() as folder:
        trainer.train(f"{folder}/model")
        tagger.open(f"{folder}/model")
    return tagger


def with_unseen(
    items: Sequence[Sequence[str]], lexical: tuple[str, ...], share: float, chance: Random
) -> list[Sequence[str]]:
    """Hides the words of some items, so that the model learns what to do with words that it has never seen."""
    return [[one for one in own if not one.startswith(lexical)] if chance.random() < share else own for own in items]


def weights_of(tagger: pycrfsuite.Tagger, smallest: float) -> list[Weight]:
    model = tagger.info()
    weights = [(f"after tag {first}", second, weight) for (first, second), weight in model.transitions.items()]
    weights += [(feature, tag, weight) for (feature, tag), weight in model.state_features.items()]
    return [weight for weight in weights if abs(weight[2]) >= smallest]
