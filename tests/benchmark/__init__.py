"""Speed and memory, measured on Linux. Run `python -m tests.benchmark`; pytest does not collect it."""

import random
from pathlib import Path

from authorsign.lookup.table import printed_table
from authorsign.text import data_table

_ENDINGS = "ов ев ин ова ина ский ская енко ук ович анов илов аров ецкий".split()
_TITLES = Path(__file__).parents[2] / "tables" / "fitting" / "titles.tsv"


def books(count, seed):
    """Authors with the forename first, as shops and home lists write them, and titles that seldom repeat.

    A third are well-known authors, a third have a real forename and a real surname put together by chance, and most of
    the rest have a made-up surname that no dictionary knows. One book in twenty has no author.
    """
    chance = random.Random(seed)
    listed = [row["heading"].split(", ") for row in data_table("authors") if row["language"] == "ru"]
    people = [name for name in listed if len(name) == 2]
    surnames = [surname for surname, _ in people]
    surnames += [surname for row in data_table("surnames") for surname in row["surnames"].split()]
    starts = [row.syllable for row in printed_table("ru").rows if not row.reserved_for]
    titles = [line[3:] for line in _TITLES.read_text(encoding="utf-8").splitlines() if line.startswith("ru\t")]
    for _ in range(count):
        surname, forename = chance.choice(people)
        made_up = chance.choice(starts) + chance.choice("бвгдклмнрст") + chance.choice(_ENDINGS)
        (surname,) = chance.choices([surname, chance.choice(surnames), made_up, ""], [35, 35, 25, 5])
        title = ". ".join(chance.sample(titles, chance.choice([1, 1, 2])))
        volume = f". Том {chance.randint(1, 4)}" if chance.random() < 0.05 else ""
        yield f"{forename} {surname}" if surname else "", title + volume


def mebibytes(pid, field="VmRSS"):
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.partition(f"{field}:")[2].split()[0]) / 1024
