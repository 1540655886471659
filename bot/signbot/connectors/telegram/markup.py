"""A reply's text as Telegram's HTML."""

from html import escape

from signbot.richtext import RichText, Style

_TAGS = {Style.BOLD: "<b>{}</b>", Style.CODE: "<code>{}</code>", Style.SPINE: "<code>{}</code>"}


def as_html(text: RichText) -> str:
    return "".join(_TAGS.get(span.style, "{}").format(escape(span.text, quote=False)) for span in text.spans)
