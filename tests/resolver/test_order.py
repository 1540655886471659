import random
from fractions import Fraction
from itertools import combinations, pairwise

import pytest

from authorsign.shelf import Sign
from authorsign.shelf.class_grammar import class_key
from authorsign.shelf.order import shelf_order
from authorsign.shelf.signs import stored_sign
from authorsign.shelf.spines import read_spines

LETTERS = "АГҐЕЄЗИІЇОЯ"


def ordered(text):
    return [one.text for one, _ in shelf_order(read_spines(text))]


def test_classes_are_decimal_and_text():
    classes = [
        "084",
        "22.1",
        "22.1я72",
        "22.11",
        "26",
        "3",
        "3К23",
        "63.3",
        "63.3(2)",
        "63.30",
        "633",
        "84",
        "84(2Рос=Рус)6",
        "9",
        "Б",
        "",
    ]
    assert sorted(random.Random(1).sample(classes, len(classes)), key=class_key) == classes


@pytest.mark.parametrize(
    "shelf",
    [
        ["Г27", "Г275", "Г28", "Т53", "Т530", "+Л", "+Л2", "+Л10"],
        ["Г65", "Г65-о", "Г65-об", "Г65-ои", "Г65п", "Г65А", "Г65Ах", "Г65АБ", "Г65Б"],
        ["М50х", "М50х²", "Т53 т.2", "Т53 т.10"],
        ["22.1 Я11", "28 я73 Б26", "84/А11", "84 Б 26", "84 K66", "84(2Рос=Рус)6 з-23", "ЧЗ 84 Б12"],
        ["Ш78", "Ш78 экз. 2", "Ш78 (3)", "Ш78 экз. 10", "Ш78 1998", "Ш78 2015 г.", "Ш78 2015 экз. 2", "Ш78 т. 1 2001"],
        ["84 Г58 Гоголь", "Зощенко 84 З-88", "П91 Пушкин 84"],
    ],
)
@pytest.mark.parametrize("separator", ["\n", ", ", "; "])
def test_a_shelf_comes_back_in_order(shelf, separator):
    assert ordered(separator.join(reversed(shelf))) == shelf


def test_class_over_sign_over_volume():
    assert ordered("84\nТ53\n10\n84\nТ53\n2\n63\nЛ88") == ["63 Л88", "84 Т53 2", "84 Т53 10"]
    assert ordered("84 Г28 Г27 63 Я11") == ["63 Я11", "84 Г27", "84 Г28"]


@pytest.mark.parametrize(
    "text",
    [
        "84 П91 Пушкин\n84 З-88 Зощенко",
        "Пушкин П91 84\nЗощенко 3-88 84",
        "П91 84 Пушкин\nЗощенко, 84, 388",
        "Пушкин 84 П91, Зощенко 84 З88",
        "84 П91 Пушкин 84 3-88 Зощенко",
        "84\nП91\nПушкин\n84\n3-88\nЗощенко",
        "1. Пушкин — 84 П91\n2. Зощенко — 84 З 88",
        "Пушкин; 84; П91; Зощенко; 84; з-88",
    ],
)
def test_a_spine_is_read_in_any_order_and_layout(text):
    spines = [(spine.class_index, spine.sign.base, spine.name) for spine in read_spines(text)]
    assert spines == [("84", "П91", "Пушкин"), ("84", "З88", "Зощенко")]


def test_a_three_is_a_letter_only_where_it_cannot_be_a_class():
    assert ordered("И20, 388, Ж86, 0-77, 3-12") == ["Ж86", "З-12", "З 88", "И20", "О-77"]
    assert ordered("373 А11\n372 Ж86\n372 312") == ["372 Ж86", "372 З 12", "373 А11"]


def test_a_sign_with_no_class_is_of_the_class_before_it():
    assert ordered("84 Г28\nГ27") == ["84 Г27", "84 Г28"]


def random_label(chance):
    letter, digits = chance.choice(LETTERS), str(chance.randrange(11, 14)) + chance.choice(["", "", "0", "5"])
    sign = Sign(
        letter,
        digits,
        chance.choice(["", "", "Б", "БА"]),
        chance.choice(["", "", "а", "об"]),
        chance.choice([None, 2, 11]),
    )
    class_index, volume = chance.choice(["22", "221", "3", "84"]), chance.choice([0, 2, 10])
    fraction = Fraction(int(digits), 10 ** len(digits))
    by_rule = (
        Fraction(f"0.{class_index}"),
        LETTERS.index(letter),
        fraction,
        len(digits),
        sign.capital,
        sign.small,
        volume,
        sign.edition or 0,
    )
    assert stored_sign(str(sign)) == sign
    return f"{class_index} {sign}{f' т.{volume}' if volume else ''}", by_rule


def test_shelf_order_is_a_total_order_that_agrees_with_the_rule():
    chance = random.Random(31)
    labels = dict(random_label(chance) for _ in range(400))
    keys = {one.text: one.key for one in read_spines("\n".join(labels))}
    assert keys.keys() == labels.keys()
    for a, b in combinations(labels, 2):
        assert (keys[a] < keys[b], keys[a] == keys[b]) == (labels[a] < labels[b], False), (a, b)


def test_no_fewer_books_could_move():
    chance = random.Random(32)
    for _ in range(100):
        shelf = read_spines(" ".join(f"А{chance.randrange(11, 17)}" for _ in range(7)))
        subsets = (kept for size in range(8) for kept in combinations(shelf, size))
        most = max(len(kept) for kept in subsets if all(a.key <= b.key for a, b in pairwise(kept)))
        assert sum(moves for _, moves in shelf_order(shelf)) == 7 - most
