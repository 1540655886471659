"""`authorsign file` on long lists, and the parser on long messages."""

import io
import statistics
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
SHAPES = {
    ("300 classes", "ru"): lambda n, author, title: [author, title, f"{n % 300}.1"],
    ("one class", "ru"): lambda n, author, title: [author, title, "84"],
    ("one class", "ru-1948"): lambda n, author, title: [author, title, "84"],
}
ROUNDS = 3


def timed_run(tree, module, path, edition):
    """Seconds, and the peak memory of the command and its job together."""
    start, peaks = time.perf_counter(), {}
    main = f"import sys; from {module} import main; sys.exit(main())"
    command = [sys.executable, "-c", main, "file", path, "--edition", edition, "-o", path.with_name("out.xlsx")]
    settings = environment() | {"PYTHONPATH": f"{tree / 'bot'}:{tree / 'tables'}"}
    process = subprocess.Popen(command, stderr=subprocess.DEVNULL, env=settings)
    while process.poll() is None:
        with suppress(OSError, IndexError):
            for pid in [process.pid, *Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()]:
                peaks[pid] = mebibytes(pid, "VmHWM")
        time.sleep(0.05)
    assert process.returncode == 0
    return time.perf_counter() - start, sum(peaks.values())


async def files(folder):
    """This tree and the first release take turns."""
    packed = subprocess.run(["git", "archive", FIRST_RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(packed)) as archive:
        archive.extractall(folder / "first", filter="data")
    for (name, edition), shape in SHAPES.items():
        for size in (5000, 50_000):
            rows = [["Автор", "Заглавие", "ББК"], *(shape(n, *book) for n, book in enumerate(books(size, 0)))]
            (folder / f"{size}.xlsx").write_bytes(xlsx(rows))
        ours, theirs = [], []
        for _ in range(ROUNDS):
            ours.append(timed_run(ROOT, "signbot.cli", folder / "50000.xlsx", edition))
            theirs.append(timed_run(folder / "first", "signbot._cli", folder / "50000.xlsx", edition))
        small, _ = timed_run(ROOT, "signbot.cli", folder / "5000.xlsx", edition)
        large, first = (statistics.median(seconds for seconds, _ in runs) for runs in (ours, theirs))
        print(
            f"50,000 books in {name} under {edition}: {large:.1f} s, {max(peak for _, peak in ours):.0f} MiB;"
            f" {large / first:.2f} of {FIRST_RELEASE}'s {first:.1f} s; {large / small:.1f} times as long as 5,000"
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
