"""`authorsign file` on long lists, and the parser on long messages."""

import io
import os
import subprocess
import sys
import tarfile
import time
import timeit
from contextlib import suppress
from pathlib import Path

from authorsign import SignError, resolve
from tests.benchmark import books, mebibytes
from tests.cases import ROOT
from tests.files.samples import xlsx
from tests.harness import environment
from tests.resolver.test_properties import clear_caches

FIRST_RELEASE = "59c95d4"
SHAPES = [(300, "ru"), (1, "ru"), (1, "ru-1948")]
"""How many classes, and the edition."""


def started(tree, module, path, edition):
    main = f"import sys; from {module} import main; sys.exit(main())"
    output = path.with_name(f"{module}.xlsx")
    command = [sys.executable, "-c", main, "file", path, "--edition", edition, "-o", output]
    settings = environment() | {"PYTHONPATH": f"{tree / 'bot'}:{tree / 'tables'}"}
    return subprocess.Popen(command, stderr=subprocess.DEVNULL, env=settings)


def timed_run(path, edition):
    """Seconds, and the peak memory of the command and its job together."""
    start, peaks = time.perf_counter(), {}
    process = started(ROOT, "signbot.cli", path, edition)
    while process.poll() is None:
        with suppress(OSError, IndexError):
            for pid in [process.pid, *Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()]:
                peaks[pid] = mebibytes(pid, "VmHWM")
        time.sleep(0.05)
    assert process.returncode == 0
    return time.perf_counter() - start, sum(peaks.values())


def against(first_tree, path, edition):
    """The ratio of processor times. Both run at once on one processor, so a shared machine slows them alike."""
    processors = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(processors)})
    processes = [started(ROOT, "signbot.cli", path, edition), started(first_tree, "signbot._cli", path, edition)]
    os.sched_setaffinity(0, processors)
    ended = [os.wait4(process.pid, 0) for process in processes]
    assert [status for _, status, _ in ended] == [0, 0]
    ours, theirs = (usage.ru_utime + usage.ru_stime for _, _, usage in ended)
    return ours / theirs


async def files(folder):
    packed = subprocess.run(["git", "archive", FIRST_RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(packed)) as archive:
        archive.extractall(folder / "first", filter="data")
    for classes, edition in SHAPES:
        for size in (5000, 50_000):
            rows = [[*book, f"84.{n % classes}"] for n, book in enumerate(books(size, 0))]
            (folder / f"{size}.xlsx").write_bytes(xlsx([["Автор", "Заглавие", "ББК"], *rows]))
        (small, _), (large, peak) = (timed_run(folder / f"{size}.xlsx", edition) for size in (5000, 50_000))
        ratio = against(folder / "first", folder / "50000.xlsx", edition)
        print(
            f"50,000 books in {classes} classes under {edition}: {large:.1f} s, {peak:.0f} MiB;"
            f" {ratio:.2f} of the time of {FIRST_RELEASE}; {large / small:.1f} times as long as 5,000"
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
