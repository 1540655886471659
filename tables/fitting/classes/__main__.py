"""`python -m fitting.classes` writes the weights of subjects and of countries anew. The same examples give the same."""

from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.special import log_softmax
from sklearn.feature_extraction.text import CountVectorizer
from sklearn.preprocessing import OneHotEncoder

import authorsign
from authorsign.classes.models import DIVISION
from fitting.classes.cases import Case, country_cases, subject_cases, without_chance_features, writer_weights
from fitting.weights import Weight, write

DATA = Path(authorsign.__file__).parent / "data" / "classes"
_COMMAND = "python -m fitting.classes"
_SMALLEST = 0.15
_BROAD = 100
"""A feature that was seen with more outcomes than this only has weights for their groups."""
# Regression alone trusts a rare word too little, since the style of its few titles explains them as well. So plain
# counts are added to it. They favour the small divisions, which fiction is made up for, and all is then evened out.
# These were chosen on held-out model-made titles, and by the totals on the real catalogues (docs/measurements.md).
_REGRESSION, _COUNTS, _FOR_FICTION = 0.55, 0.16, 2.0
Vector = NDArray[np.float64]


class Model:
    """An outcome scores its own weights and those of its group.

    A feature has a weight only for what it was seen with, which keeps the file small.
    """

    def __init__(self, cases: Sequence[Case], group_of: Callable[[str], str]) -> None:
        counter = CountVectorizer(analyzer=lambda case: ["any", *sorted(case.features)], dtype=np.float32)
        encoder = OneHotEncoder(dtype=np.float32)
        self.cases, self.right = counter.fit_transform(cases), encoder.fit_transform([[one.outcome] for one in cases])
        self.features, outcomes = counter.get_feature_names_out(), list(encoder.categories_[0])
        self.names = [*outcomes, *sorted({group_of(outcome) for outcome in outcomes} - {*outcomes})]
        self.is_group = np.array([name == group_of(name) for name in self.names])
        self.serves = np.array([[name in (one, group_of(one)) for one in outcomes] for name in self.names], np.float32)
        self.counts = self.cases.T @ self.right @ self.serves.T
        self.is_broad = np.count_nonzero(self.counts, axis=1) > _BROAD
        has_a_weight = self.counts > 0
        has_a_weight[np.ix_(self.is_broad & (self.features != "any"), ~self.is_group)] = False
        self.rows, self.columns = has_a_weight.nonzero()

    def by_regression(self, penalty: float) -> Vector:
        def loss(vector: Vector) -> tuple[float, Vector]:
            weights = np.zeros(self.counts.shape, dtype=np.float32)
            weights[self.rows, self.columns] = vector
            logs = log_softmax(self.cases @ weights @ self.serves, axis=1)
            slope = self.cases.T @ (np.asarray(np.exp(logs) - self.right) @ self.serves.T)
            cost = penalty * float(vector @ vector) / 2 - float(self.right.multiply(logs).sum(dtype=np.float64))
            return cost, slope[self.rows, self.columns] + penalty * vector

        start = np.zeros(len(self.rows))
        best: Vector = minimize(loss, start, jac=True, method="L-BFGS-B", options={"maxiter": 100}).x
        return best

    def by_counts(self) -> Vector:
        """How much oftener a feature comes with a group than the group's size would have it."""
        of_features = self.counts[:, self.is_group].sum(axis=1)
        shares = self.counts[self.features == "any"][0] / self.cases.shape[0]
        expected = 0.3 * shares[self.columns] * (of_features[self.rows] + 2)
        weights = np.log1p(self.counts[self.rows, self.columns] / expected)
        return np.where(self.is_group[self.columns] & ~self.is_broad[self.rows], weights, 0)

    def weights(self, vector: Vector) -> list[Weight]:
        found = zip(self.features[self.rows], self.columns, vector, strict=True)
        return [(one, self.names[at], weight) for one, at, weight in found if abs(weight) >= _SMALLEST or one == "any"]


def main() -> None:
    subjects = Model(without_chance_features(list(subject_cases())), lambda index: index[:2] + DIVISION)
    weights = subjects.weights(_REGRESSION * subjects.by_regression(0.8) + _COUNTS * subjects.by_counts())
    weights += [("a title", "84", _FOR_FICTION), *writer_weights()]
    write(DATA / "subject-weights.tsv", weights, _COMMAND)
    countries = Model(list(country_cases()), str)
    write(DATA / "country-weights.tsv", countries.weights(countries.by_regression(3)), _COMMAND)


if __name__ == "__main__":
    main()
