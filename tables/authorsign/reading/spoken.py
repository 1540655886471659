"""Numbers that were dictated, and came out as words."""

from authorsign.text import any_of, word_table

NUMBERS = {word: int(row["number"]) for row in word_table("number-words") for word in row["words"].split()}
SPOKEN_NUMBER = rf"(?:{any_of(NUMBERS)}(?:(?: и)? {any_of(NUMBERS)}){{0,2}}|[0-9]{{1,3}})"


def in_digits(spoken: str) -> str:
    """Any other word but «тире» is a decimal point."""
    digits = ""
    for word in spoken.lower().replace(" и ", " ").replace(",", " .").split():
        number = str(NUMBERS.get(word, word if word.isdigit() else "-" if word == "тире" else "."))
        rounded = number.isdigit() and digits.endswith("0" * len(number)) and digits[-len(number) - 1 :][0] not in ".-"
        digits = digits[: -len(number)] + number if rounded and len(digits) > len(number) else digits + number
    return digits
