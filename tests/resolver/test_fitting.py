from fitting.messages import HELD_OUT, everyone, messages, share_of
from fitting.problems import problems_of


def made_up(seed):
    known = everyone().part(lambda name: share_of(name) < HELD_OUT - 1)
    strangers = everyone().part(lambda name: share_of(name) == HELD_OUT - 1)
    return messages(300, known, strangers, held_out=False, seed=seed)


def test_the_seed_decides_the_messages():
    assert made_up(1) == made_up(1) != made_up(2)


def test_the_reader_lists_the_right_reading_of_nearly_every_made_up_message():
    """A reading that is not listed can be neither learnt nor offered."""
    problems = [problem for message in made_up(3) for problem in problems_of(message)]
    assert sum(any(option.right for option in problem) for problem in problems) > 0.95 * len(problems)
