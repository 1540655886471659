"""The secrets of invitations and sign-in links: how they are made, found in a message, and kept off the disk.

They are known by their shape, so that no journal and no log has to be told where one is.
"""

import hashlib
import re
import secrets
from typing import Any

JOIN_PATH = "/join/"
SIGN_IN_PATH = "/signin/"

_KEY_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789"
"""None that looks like another, since a link may be kept on paper."""
_KEY_LENGTH = 26
_HIDDEN_CODE = "••••-••••-••••"
_HIDDEN_KEY = "••••"
_KEY = re.compile(rf"(?<={SIGN_IN_PATH})(?:[A-Za-z0-9]{{16,}}|{_HIDDEN_KEY})")
# No year and no ISBN begins as a code does.
_CODE = re.compile(rf"(?<![0-9-])[3-8][0-9]{{3}}-[0-9]{{4}}-[0-9]{{4}}(?![0-9]|-[0-9])|{_HIDDEN_CODE}")
# With a word or two before it, only in its groups of four: a class and a year may have twelve digits too.
_AFTER_WORDS = re.compile(r"(?:[^\s0-9]+\s+){0,2}([3-8][0-9]{3}(?:[\s.–—-]{0,3}[0-9]{4}){2})")
# Alone, in any groups, or with a digit too few or too many, so that a slip is not taken for a class.
_ALONE = re.compile(r"([3-8](?:[ -]?[0-9]){11}|[0-9]{3,5}(?:-[0-9]{3,5}){2})")
_ROUNDS = 20_000
"""A code has only 39 bits. This many rounds keep a stolen hash from being reversed in the code's lifetime."""


def new_code() -> str:
    """Digits, which are alike on every keyboard and can be read out over the phone."""
    digits = str(3 * 10**11 + secrets.randbelow(6 * 10**11))
    return f"{digits[:4]}-{digits[4:8]}-{digits[8:]}"


def new_key() -> str:
    return "".join(secrets.choice(_KEY_LETTERS) for _ in range(_KEY_LENGTH))


def digest(secret: str) -> str:
    plain = "".join(filter(str.isalnum, secret.lower()))
    return hashlib.pbkdf2_hmac("sha256", plain.encode(), b"authorsign", _ROUNDS).hex()


def _typed_code(text: str) -> str | None:
    bare = text.strip().rstrip(".!")
    typed = _ALONE.fullmatch(bare) or _AFTER_WORDS.fullmatch(bare)
    return typed[1] if typed else None


def secret_in(text: str) -> str | None:
    """A code however it is typed, a link, or a whole invitation that has been forwarded."""
    if typed := _typed_code(text):
        return typed
    found = _KEY.search(text)
    if not found and ";" not in text:  # a book's fields may hold any number
        found = _CODE.search(text)
    return found[0] if found else None


def concealed(text: str) -> str:
    """What takes a secret's place still reads as one, and opens nothing."""
    if typed := _typed_code(text):
        return text.replace(typed, _HIDDEN_CODE)
    return _CODE.sub(_HIDDEN_CODE, _KEY.sub(_HIDDEN_KEY, text))


def concealed_json(value: Any) -> Any:
    if isinstance(value, str):
        return concealed(value) if len(value) >= 12 else value
    if isinstance(value, dict):
        return {name: concealed_json(part) for name, part in value.items()}
    if isinstance(value, list | tuple):
        return [concealed_json(part) for part in value]
    return value
