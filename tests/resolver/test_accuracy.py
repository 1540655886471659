import pytest

from authorsign import resolve
from tests.cases import catalogue, letter_and_two_digits, needs_outside
from tests.cases.outcomes import agreement_with_pages, outcome, percentages, real_pages, trials


@pytest.mark.parametrize("name", ["typed-messages.tsv", "new-user-messages.tsv"])
def test_typed_messages_are_right_or_doubted(name):
    shares = percentages(trials(name))
    assert shares["right"] >= 97
    assert shares["silent"] <= 0.5
    assert shares["doubted"] <= 8


@pytest.mark.parametrize("page", trials("pasted-pages.tsv"), ids=lambda page: page.sign)
def test_a_pasted_page_gives_its_sign_and_class(page):
    assert outcome(page) == "sure"
    assert outcome(page._replace(message=page.message.replace("\n\n", "\n"))) == "sure"


@pytest.mark.parametrize(
    ("text", "author", "title"),
    [
        (
            "ББК 84\nАнна Каренина. Том первый / Л. Н. Толстой. — М. : Искра, 2020.",
            "Л. Н. Толстой",
            "Анна Каренина. Том первый",
        ),
        ("Р2 Лапин, Олег Ильич.\nЛ24 Тихий берег. Повести. — М. : Искра, 1981.", "Лапин, Олег Ильич", "Тихий берег"),
        ("Лапин О. И. Физика: учебник. — М.: Искра, 1985", "Лапин О. И.", "Физика"),
        ("Тихий берег\nАвтор: Олег Лапин\nРедактор К. Зуева\nТираж 500", "Олег Лапин", "Тихий берег"),
    ],
)
def test_a_pasted_description_gives_its_author_and_title(text, author, title):
    book = resolve(text).book
    assert (book.author, book.title) == (author, title)


@needs_outside
def test_real_pages_give_what_they_print():
    results = [resolve(page["text"]) for page in real_pages()]
    signs, classes = agreement_with_pages([(result.sign, result.book.class_index) for result in results])
    assert signs >= 76
    assert classes >= 79


@needs_outside
def test_bulgarian_records_agree():
    books = catalogue("catalogued-bg.tsv")
    signs = [resolve(f"{book['author']}; {book['title']}; {book['class']}", "bg-1981").sign for book in books]
    theirs = [letter_and_two_digits(book["sign"]) for book in books]
    assert sum(letter_and_two_digits(sign) == other for sign, other in zip(signs, theirs, strict=True)) >= 19
