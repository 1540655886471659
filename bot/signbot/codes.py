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
_BARE_KEY = re.compile(rf"(?<!\S)[{_KEY_LETTERS}]{{{_KEY_LENGTH}}}(?!\S)")
# No year and no ISBN begins as a code does.
_CODE = re.compile(rf"(?<![0-9-])[3-8][0-9]{{3}}-[0-9]{{4}}-[0-9]{{4}}(?![0-9]|-[0-9])|{_HIDDEN_CODE}")
# A code as she may type it: with other gaps, a digit too few or too many, or the letter О.
_TYPED = re.compile(r"(?<![\w.-])[3-8][0-9ОO]{2,4}(?:[ –—-]{0,3}[0-9ОO]{3,5}){2,3}(?![\w(]|[.-][0-9])")
_ALONE = re.compile(r"[3-8](?:[ -]?[0-9]){11}|[0-9]{3,5}(?:-[0-9]{3,5}){2}|(?!1[89]|20)[0-9]{4}(?: [0-9]{4}){2}")
_CALLED_A_CODE = re.compile(r"\b(?:код(?:а|у|ом|ът)?|code|пригла\w+|запрош\w+|покан\w+)\b", re.I)
_LONGEST_WITH_A_TYPED_CODE = 300
_MOST_OTHER_WORDS = 2
_LEAST_DIGITS, _MOST_DIGITS = 11, 13
_ROUNDS = 20_000
"""A code has only 39 bits. This many rounds keep a stolen hash from being reversed in the code's lifetime."""


def new_code() -> str:
    """Digits, which are alike on every keyboard and can be read out over the phone."""
    digits = str(3 * 10**11 + secrets.randbelow(6 * 10**11))
    return f"{digits[:4]}-{digits[4:8]}-{digits[8:]}"


def new_key() -> str:
    return "".join(secrets.choice(_KEY_LETTERS) for _ in range(_KEY_LENGTH))


def digest(secret: str) -> str:
    plain = "".join(filter(str.isalnum, secret.lower())).replace("о", "0").replace("o", "0")
    return hashlib.pbkdf2_hmac("sha256", plain.encode(), b"authorsign", _ROUNDS).hex()


def is_key(secret: str) -> bool:
    return secret == _HIDDEN_KEY or sum(map(str.isalnum, secret)) > _MOST_DIGITS


def _typed_code(text: str) -> str | None:
    """A slip counts too, lest it be stored as a book or a class."""
    if len(text) > _LONGEST_WITH_A_TYPED_CODE or ";" in text:
        return None
    if alone := _ALONE.fullmatch(text.strip().rstrip(".!")):
        return alone[0]
    for found in _TYPED.findall(text):
        is_meant = _CALLED_A_CODE.search(text) or len(text.replace(found, " ").split()) <= _MOST_OTHER_WORDS
        if is_meant and _LEAST_DIGITS <= sum(map(str.isalnum, found)) <= _MOST_DIGITS:
            return str(found)
    return None


def secret_in(text: str) -> str | None:
    """A code however it is typed, a link, or a whole invitation that has been forwarded."""
    if typed := _typed_code(text):
        return typed
    outside_books = "\n".join(line for line in text.split("\n") if ";" not in line)  # a title may hold any number
    found = _KEY.search(text) or _BARE_KEY.search(text) or _CODE.search(outside_books)
    return found[0] if found else None


def concealed(text: str) -> str:
    """What takes a secret's place still reads as one, and opens nothing."""
    if typed := _typed_code(text):
        text = text.replace(typed, _HIDDEN_CODE)
    text = _BARE_KEY.sub(SIGN_IN_PATH + _HIDDEN_KEY, text)
    return _CODE.sub(_HIDDEN_CODE, _KEY.sub(_HIDDEN_KEY, text))


def concealed_json(value: Any) -> Any:
    if isinstance(value, str):
        return concealed(value) if len(value) >= 12 else value
    if isinstance(value, dict):
        return {name: concealed_json(part) for name, part in value.items()}
    if isinstance(value, list | tuple):
        return [concealed_json(part) for part in value]
    return value
