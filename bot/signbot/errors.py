"""The limits on a file, and the error that refuses one."""

MOST_BYTES = 20 * 1024 * 1024
MOST_BOOKS = 100_000
MOST_UNPACKED_BYTES = 200 * 1024 * 1024
MOST_CELLS = 3_000_000
MOST_LABELS = 100_000


class FileError(Exception):
    """`code` names the message `file-<code>`, and `detail` fills it in."""

    def __init__(self, code: str, detail: str | int = "") -> None:
        super().__init__(code, detail)
        self.code = code
        self.detail = detail


def check_size(size: int) -> None:
    if size > MOST_BYTES:
        raise FileError("too-big", MOST_BYTES >> 20)
