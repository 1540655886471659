"""A reply that was made for any channel, as VK would get it."""

from signbot.connectors.vk import markup, outgoing
from signbot.dialog import keypads
from signbot.events import Reply
from signbot.language import translator
from tests.vk import limits, schema


def vk_faults(reply):
    """What VK would refuse in a reply, on any of its pages of buttons."""
    pages = keypads.pages_of(reply.buttons, markup.KEYPAD)
    if len(pages) > 1:
        pages = [keypads.shown_page(translator("ru"), pages, number, 2**53) for number in range(len(pages))]
    to = outgoing.address(1, has_callbacks=True, has_inline=True)
    try:
        if reply.toast:
            limits.toast(markup.snackbar(reply.toast))
        for page in pages:
            paged = Reply(reply.text, page, reply.document, keyboard=reply.keyboard)
            for call in outgoing.reply_calls(to, [paged], None, None):
                fields = {"message": call["text"], "keyboard": outgoing.keyboard_of(call)}
                limits.visible(fields["message"])
                limits.keyboard(fields["keyboard"])
                yield from schema.call_faults("messages.send", fields)
    except limits.VkError as error:
        yield f"{error.text}: {reply}"
