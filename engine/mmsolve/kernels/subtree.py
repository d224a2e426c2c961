"""Playing out all the games below one position of a one-step strategy, in one call."""

import numpy as np

from mmsolve.kernels.jit import inner, kernel
from mmsolve.kernels.layout import EVALUATIONS, Codes, Flags, Ints, Paths, Rules, State
from mmsolve.kernels.machine import halted, nanoseconds
from mmsolve.kernels.one_step import Policy, decide
from mmsolve.kernels.scoring import score_all

_END = -1


@inner
def _gather(
    head: int, following: Ints, secrets: Codes, wanted: Flags, members: Ints, codes: Codes
) -> int:
    """Copy a linked list into `members` and `codes`. Returns its length; 0 if none is wanted."""
    count, any_wanted = 0, False
    while head != _END:
        members[count], codes[count] = head, secrets[head]
        any_wanted |= wanted[head]
        head = following[head]
        count += 1
    return count if any_wanted else 0


@kernel
def play_subtree(
    state: State,
    rules: Rules,
    policy: Policy,
    played: Codes,
    secrets: Codes,
    wanted: Flags,
    max_guesses: int,
    max_nanoseconds: int,
) -> Paths:
    """Follow the strategy until each wanted secret is guessed, or its guesses or time run out.

    `secrets` are all the codes that fit the guesses `played`, sorted. `wanted` only prunes the
    walk: no decision sees it.
    """
    total = len(secrets)
    paths = Paths(
        np.empty((total, min(total, max_guesses)), np.int64),
        np.zeros(total, np.int64),
        np.zeros(total, np.int64),
        np.zeros(total, np.int64),
    )
    history = np.empty(len(played) + paths.guesses.shape[1], np.int64)
    for turn in range(len(played)):
        history[turn] = played[turn]
    # The secrets of a position form a linked list, in order. `pending` holds the lists' heads.
    following = np.empty(total, np.int64)
    for member in range(total):
        following[member] = member + 1 if member + 1 < total else _END
    pending = np.zeros(total, np.int64)
    waiting = 1
    members, codes = np.empty(total, np.int64), np.empty(total, np.int64)
    head_of_part = np.empty(256, np.int64)

    while waiting and not halted(state):
        waiting -= 1
        started, evaluated = nanoseconds(), state[EVALUATIONS]
        head = pending[waiting]
        count = _gather(head, following, secrets, wanted, members, codes)
        depth = paths.lengths[head]
        if not count:
            continue
        for turn in range(depth):
            history[len(played) + turn] = paths.guesses[head, turn]
        guess = decide(state, rules, policy, history[: len(played) + depth], codes[:count])
        feedback = score_all(guess, codes[:count], rules.pegs)

        spent = paths.nanoseconds[head] + nanoseconds() - started
        for index in range(count):
            member = members[index]
            paths.nanoseconds[member] = spent
            paths.evaluations[member] += state[EVALUATIONS] - evaluated
            head_of_part[feedback[index]] = _END
        if spent > max_nanoseconds:
            continue
        for index in range(count - 1, -1, -1):
            member = members[index]
            paths.guesses[member, depth] = guess
            paths.lengths[member] = depth + 1
            following[member] = head_of_part[feedback[index]]
            head_of_part[feedback[index]] = member
        for index in range(count):
            member = members[index]
            if codes[index] == guess or depth + 1 == max_guesses:
                continue
            paths.evaluations[member] += count  # its next turn checks them all for consistency
            if head_of_part[feedback[index]] == member:
                pending[waiting] = member
                waiting += 1
    return paths
