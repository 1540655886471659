"""The values that a remark holds, and the periods that a question names."""

from datetime import date, timedelta

import pytest

from signbot.accession import Accession
from signbot.remarks import accession_in, period_in

YESTERDAY = (date.today() - timedelta(1)).isoformat()


@pytest.mark.parametrize(
    ("text", "accession", "rest"),
    [
        ("инв 10301-10303 по 320 руб", Accession(("10301", "10302", "10303"), 32000, "₽"), ""),
        ("инв. № К-15, без обложки", Accession(("К-15",)), "без обложки"),
        ("инв 000745, 746", Accession(("000745", "746")), ""),
        ("инв 10234, 450", Accession(("10234",)), "450"),
        ("дар читательницы", Accession(source="дар читательницы"), ""),
        ("читатель подарил", Accession(source="читатель подарил"), ""),
        ("поступила 12.11.2024", Accession(came="2024-11-12"), ""),
        ("дар, вчера", Accession(source="дар", came=YESTERDAY), ""),
        ("Эксмо, 2019", Accession(year="2019", publisher="Эксмо"), ""),
        ("изд. Просвещение", Accession(publisher="Просвещение"), ""),
        ("інв 45, 120 грн, Фоліо, 2019 р.", Accession(("45",), 12000, "₴", year="2019", publisher="Фоліо"), ""),
        ("инв. № 12, 15,50 лв., дарение", Accession(("12",), 1550, "лв", source="дарение"), ""),
    ],
)
def test_values_are_taken_out_and_the_rest_is_left(text, accession, rest):
    assert accession_in(text) == (accession, rest)


@pytest.mark.parametrize("text", ["на сумму 960 руб", "цена 450, цена 500", "нет страниц с 15 по 20", "№ 5", "624 стр"])
def test_what_is_no_value_of_one_copy_stays(text):
    assert accession_in(text) == (Accession(), text)


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("number", "инв 10303-10301"),
        ("number", "инв 1-99999"),
        ("price", "цена 4о0"),
        ("price", "цена договорная"),
        ("date", "поступила 31.02.2024"),
        ("date", "поступила 01.01.2099"),
    ],
)
def test_what_cannot_be_its_value_is_reported_and_stays(kind, text):
    assert accession_in(text) == (Accession(unread=((kind, text),)), text)


def test_an_old_note_does_not_say_when_yesterday_was():
    assert accession_in("поступила вчера", said_today=False) == (Accession(), "поступила вчера")


@pytest.mark.parametrize(
    ("text", "since", "until"),
    [
        ("в этом месяце", "2024-03-01", "2024-03-31"),
        ("за прошлый месяц", "2024-02-01", "2024-02-29"),
        ("минулого кварталу", "2023-10-01", "2023-12-31"),
        ("тази седмица", "2024-03-11", "2024-03-17"),
        ("за год", "2024-01-01", "2024-12-31"),
        ("с начала года", "2024-01-01", ""),
        ("в ноябре", "2023-11-01", "2023-11-30"),
        ("в январе прошлого года", "2023-01-01", "2023-01-31"),
        ("за 2022 год", "2022-01-01", "2022-12-31"),
        ("за второй квартал 2023", "2023-04-01", "2023-06-30"),
        ("вчера", "2024-03-12", "2024-03-12"),
        ("с 1 по 15 февраля", "2024-02-01", "2024-02-15"),
        ("с сентября по 10.01.2024", "2023-09-01", "2024-01-10"),
        ("до 2020 года", "", "2020-12-31"),
        ("за последние 3 месяца", "", ""),
    ],
)
def test_a_period(text, since, until):
    assert period_in(f"сколько {text}?", date(2024, 3, 13))[:2] == (since, until)


@pytest.mark.parametrize("text", ["31 февраля", "в январе и в марте"])
def test_a_period_that_is_none_is_marked(text):
    assert period_in(text, date(2024, 3, 13)).is_unread
