"""What the librarians' guides tell her to type does what they say."""

import re

import pytest

from tests.cases import ROOT


@pytest.mark.parametrize("language", ["ru", "uk", "bg"])
async def test_the_examples_in_a_guides_tables(bot, language):
    guide = (ROOT / "docs" / f"guide.{language}.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| `(.+?)`.*?\| (.+) \|$", guide, re.M)
    user = bot.user(1, language)
    assert len(rows) == 19
    for text, promise in rows:
        reply = await user.say(text)
        for sign in re.findall(r"\b[А-ЯІ]-?[0-9]{2}\b", promise):
            assert sign in reply.lines, text
        assert not reply.text.startswith(("Не понял", "Не зрозумів", "Не разбрах")), text
    assert len(bot.stored()) == 4
