"""What the bot refuses a user: a file, with the limits on one; a button; and anything, while it cannot write."""

MOST_BYTES = 20 * 1024 * 1024
MOST_BOOKS = 100_000
MOST_UNPACKED_BYTES = 200 * 1024 * 1024
MOST_CELLS = 3_000_000
MOST_LABELS = 100_000
MOST_PIXELS = 64_000_000
_EXPLAINED = {
    "locked": "the database is locked",
    "full": "the disk is full or cannot be written",
    "damaged": "the database is damaged: restore it from a backup",
}


class FileError(Exception):
    """`code` names the message `file-<code>`, and `detail` fills it in."""

    def __init__(self, code: str, detail: str | int = "") -> None:
        super().__init__(code, detail)
        self.code = code
        self.detail = detail


def check_size(size: int) -> None:
    if size > MOST_BYTES:
        raise FileError("too-big", MOST_BYTES >> 20)


def check_cells(count: int) -> None:
    if count > MOST_CELLS:
        raise FileError("too-many-cells", MOST_CELLS)


class RefusalError(Exception):
    """A button that cannot be followed: its row is gone, or is not this user's. `key` names the message."""

    def __init__(self, key: str = "toast-gone") -> None:
        super().__init__(key)
        self.key = key


class StorageError(Exception):
    """Nothing was written, through no fault of the request. The database is "locked", "full" or "damaged"."""

    def __init__(self, cause: str) -> None:
        super().__init__(cause)
        self.cause = cause

    def __str__(self) -> str:
        return _EXPLAINED[self.cause]
