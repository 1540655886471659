from hypothesis import given, settings
from hypothesis import strategies as st

from signbot.dialog.keypads import pages_of, shown_page
from signbot.events import Button, Keypad
from signbot.language import translator


@settings(deadline=None)
@given(st.lists(st.integers(1, 8), max_size=20))
def test_every_page_fits_and_every_button_is_on_one_in_its_order(widths):
    rows = [[Button(f"{row}.{place}", "") for place in range(width)] for row, width in enumerate(widths)]
    pages = pages_of(rows, Keypad(in_all=10, rows=6, in_a_row=5))
    assert [button for page in pages for row in page for button in row] == [button for row in rows for button in row]
    assert (len(pages) > 1) == (sum(widths) > 10)
    for number, page in enumerate(pages):
        shown = shown_page(translator("ru"), pages, number, 1) if len(pages) > 1 else page
        assert (len(shown) <= 6, sum(map(len, shown)) <= 10, all(0 < len(row) <= 5 for row in shown)) == (True,) * 3
