"""`authorsign file` on long lists, and the parser on long messages."""

import subprocess
import time
import timeit
from contextlib import suppress
from pathlib import Path

from authorsign import SignError, resolve
from signbot.files.formats.output import OutputSheet, xlsx
from tests.benchmark import books, mebibytes
from tests.harness import COMMAND, environment
from tests.resolver.test_properties import clear_caches

SHAPES = {
    "300 classes": lambda n, author, title: [author, title, f"{n % 300}.1"],
    "one class": lambda n, author, title: [author, title, "84"],
    "one class and one author": lambda n, author, title: ["Иванов А. А.", f"{title} {author}", "84"],
}


def timed_run(path):
    """Seconds, and the peak memory of the command and its job together."""
    start, peaks = time.perf_counter(), {}
    command = [COMMAND, "file", path, "--edition", "ru-1948", "-o", path.with_name("out.xlsx")]
    process = subprocess.Popen(command, stderr=subprocess.DEVNULL, env=environment())
    while process.poll() is None:
        with suppress(OSError, IndexError):
            for pid in [process.pid, *Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()]:
                peaks[pid] = mebibytes(pid, "VmHWM")
        time.sleep(0.02)
    assert process.returncode == 0
    return time.perf_counter() - start, sum(peaks.values())


async def files(folder):
    for name, shape in SHAPES.items():
        runs = []
        for size in (5000, 50_000):
            rows = [["Автор", "Заглавие", "ББК"], *(shape(n, *book) for n, book in enumerate(books(size, 0)))]
            (folder / "list.xlsx").write_bytes(xlsx([OutputSheet("", rows)]))
            runs.append(timed_run(folder / "list.xlsx"))
        (small, _), (large, peak) = runs
        print(f"50,000 books in {name}: {large:.1f} s, {peak:.0f} MiB; {large / small:.1f} times as long as 5,000")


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
