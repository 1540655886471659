"""`python -m fitting` writes data/weights.tsv anew. The same lists give the same weights."""

from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.sparse import csr_matrix

import authorsign
from fitting.messages import HELD_OUT
from fitting.problems import Option, problems_for

Vector = NDArray[np.float64]
WEIGHTS = Path(authorsign.__file__).parent / "data" / "weights.tsv"
_HEADER = (
    "# Written by `python -m fitting`. A reading scores the sum of its features' weights.\nrole\tfeature\tweight\n"
)
_LISTED, _SHAPES, _WORDS, _ENDINGS = 0.1, 1.5, 15.0, 30.0
_SMALLEST = 0.05


def fit(problems: list[list[Option]]) -> dict[tuple[str, str], float]:
    """The weights that make the right options likeliest, less a penalty on their size."""
    options = [option for problem in problems for option in problem]
    clue_numbers: dict[tuple[str, tuple[str, ...]], int] = {}
    clues = [[clue_numbers.setdefault((r, tuple(f)), len(clue_numbers)) for r, f in option.clues] for option in options]
    names = sorted({(role, feature) for role, features in clue_numbers for feature in features})
    numbers = {name: number for number, name in enumerate(names)}
    by_option = _matrix(clues, len(clue_numbers))
    by_clue = _matrix([[numbers[role, one] for one in features] for role, features in clue_numbers], len(names))
    sizes = np.array([len(problem) for problem in problems])
    starts = np.cumsum(sizes) - sizes
    wrong = np.array([0.0 if option.right else -np.inf for option in options])
    penalty = np.array([_penalty(*name) for name in names])

    def totals(scores: Vector) -> tuple[float, Vector]:
        best = np.maximum.reduceat(scores, starts)
        powers = np.exp(scores - np.repeat(best, sizes))
        sums = np.add.reduceat(powers, starts)
        return float(np.sum(best + np.log(sums))), powers / np.repeat(sums, sizes)

    def loss(weights: Vector) -> tuple[float, Vector]:
        scores = by_option @ (by_clue @ weights)
        (of_all, shares), (of_right, right_shares) = totals(scores), totals(scores + wrong)
        slope = by_clue.T @ (by_option.T @ (shares - right_shares))
        return of_all - of_right + float(penalty @ weights**2) / 2, slope + penalty * weights

    best = minimize(loss, np.zeros(len(names)), jac=True, method="L-BFGS-B", options={"maxiter": 300}).x
    return {name: float(weight) for name, weight in zip(names, best, strict=True) if abs(weight) >= _SMALLEST}


def _penalty(role: str, feature: str) -> float:
    """The same few thousand words come round many times, so what is learnt from single words is held back most."""
    if feature.startswith(("listed title", "listed otherwise")):
        return _LISTED
    return _ENDINGS if feature.startswith("-") else _SHAPES if role in ("cut", "name", "heading", "class") else _WORDS


def _matrix(rows: list[list[int]], width: int) -> csr_matrix:
    columns = np.array([column for row in rows for column in row])
    return csr_matrix((np.ones(len(columns)), columns, np.cumsum([0, *map(len, rows)])), (len(rows), width))


def main() -> None:
    with ProcessPoolExecutor(max_tasks_per_child=1) as pool:
        problems = [problem for some in pool.map(problems_for, range(HELD_OUT)) for problem in some]
    weights = fit(problems)
    rows = [f"{role}\t{feature}\t{weight:.2f}\n" for (role, feature), weight in weights.items()]
    WEIGHTS.write_text(_HEADER + "".join(rows), encoding="utf-8")
    print(f"{len(weights)} weights from {len(problems)} choices")


if __name__ == "__main__":
    main()
