"""Finds a button by what it does, so that a change of wording breaks no test.

An action is a verb of `signbot.dialog.buttons`, and then whatever tells its button from the others:

    "remove"                     the verb alone
    "edition bg-1981"            with arguments that stand side by side in the button's data
    "choose showing Белова"      with words of its label. They are her data, never the bot's own wording
"""

import signbot.dialog.buttons  # noqa: F401  It fills VERBS.
from signbot.dialog.verbs import VERBS


def labels_doing(action, data_by_label):
    wanted, _, shown = action.partition(" showing ")
    verb, *arguments = wanted.split()
    assert verb in (*VERBS, "otherbuttons"), f"{verb!r} is no button's verb"
    return [
        label
        for label, data in data_by_label.items()
        if data.partition(":")[0] == verb
        and ":".join(["", *arguments, ""]) in f"{data}:"
        and _words(shown) <= _words(label)
    ]


def label_doing(action, data_by_label):
    """Fails unless exactly one button does it."""
    labels = labels_doing(action, data_by_label)
    assert len(labels) == 1, f"{len(labels)} buttons do {action!r} among {data_by_label}"
    return labels[0]


def _words(text):
    return {word.strip(".,:«»") for word in text.split()}
