"""`authorsign file` on long lists, and the parser on long messages."""

import subprocess
import time
import timeit
from contextlib import suppress
from pathlib import Path

from authorsign import SignError, resolve
from tests.benchmark import books, mebibytes
from tests.files.samples import xlsx
from tests.harness import COMMAND, environment
from tests.resolver.test_properties import clear_caches

SHAPES = [(300, "ru"), (1, "ru"), (1, "ru-1948")]
"""How many classes, and the edition."""


def timed_run(path, edition):
    """Seconds, and the peak memory of the command and its job together."""
    start, peaks = time.perf_counter(), {}
    command = [COMMAND, "file", path, "--edition", edition, "-o", path.with_name("signed.xlsx")]
    process = subprocess.Popen(command, stderr=subprocess.DEVNULL, env=environment())
    while process.poll() is None:
        with suppress(OSError, IndexError):
            for pid in [process.pid, *Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()]:
                peaks[pid] = mebibytes(pid, "VmHWM")
        time.sleep(0.05)
    assert process.returncode == 0
    return time.perf_counter() - start, sum(peaks.values())


async def files(folder):
    for classes, edition in SHAPES:
        for size in (5000, 50_000):
            rows = [[*book, f"84.{n % classes}"] for n, book in enumerate(books(size, 0))]
            (folder / f"{size}.xlsx").write_bytes(xlsx([["Автор", "Заглавие", "ББК"], *rows]))
        (small, _), (large, peak) = (timed_run(folder / f"{size}.xlsx", edition) for size in (5000, 50_000))
        print(
            f"50,000 books in {classes} classes under {edition}: {large:.1f} s, {peak:.0f} MiB;"
            f" {large / small:.1f} times as long as 5,000"
        )


async def parser(_folder):
    def seconds(text):
        def once():
            clear_caches()
            with suppress(SignError):
                resolve(text)

        return min(timeit.repeat(once, number=5, repeat=5)) / 5

    units = [
        "а",
        "А. ",
        "Иванов И. И., ",
        "(",
        "«а» ",
        "1 ",
        "8.4",
        " - ",
        "и др. ",
        "; ",
        "т. 1 ",
        " / ",
        "a'",
        "е\u0301",
    ]
    times = [[seconds("Иванов " + unit * (length // len(unit))) for length in (240, 960)] for unit in units]
    worst, slowest = max(long / short for short, long in times), max(long for _, long in times)
    print(f"A message four times as long: at most {worst:.1f} times the time; the slowest took {1000 * slowest:.1f} ms")
