"""A solver's side of a game with a person."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from mmdesk.bots.roster import load_roster, solver_text
from mmdesk.match.candidates import candidates
from mmdesk.match.house import HOUSE, house_guess
from mmdesk.match.record import Record
from mmdesk.match.rules import Match, Terms
from mmsolve import (
    Board,
    Code,
    Forfeit,
    Game,
    InputError,
    Move,
    Solver,
    StopFlag,
    Tournament,
    available_solvers,
    parse_moves,
    parse_solver,
    score,
)
from mmsolve.analysis import Diagnosis, diagnose, hint_solver, suggest
from mmsolve.bots import Bot, dismiss_children, parse_bot
from mmsolve.kernels.layout import pack
from mmsolve.tournament.referee import Referee
from mmsolve.tournament.seeds import derive_seed

Report = Callable[[str], object]

_SECONDS_A_GAME = 60.0
_SECRETS_REPLAYED = 50


def solvers_for(board: Board) -> list[str]:
    """The solvers that can play the board, with sampling switched on where they need it."""
    fitting = [HOUSE]
    for name in available_solvers():
        fitting += [text for text in (name, f"{name}:mu=100") if _plays(text, board)][:1]
    with suppress(InputError):  # A damaged list of bots is reported when one is asked for.
        fitting += load_roster()
    return fitting


def spells_out_a_bot(terms: Terms) -> bool:
    """Whether the solver is a command or a file, and not the name of one that the user knows."""
    with suppress(InputError):
        return parse_bot(terms.solver or "") is not None
    return False


def check_solver(terms: Terms) -> None:
    """Raise `InputError` unless the solver can play on these terms. It runs no bot."""
    solver = _solver_of(terms)
    if solver and terms.scored_by_hand and not solver.takes_over:
        raise InputError(
            "This bot plays whole games only, so it cannot be scored by hand. "
            "Choose automatic scoring, or another solver."
        )


def next_guess(match: Match, moves: tuple[Move, ...], stop: StopFlag, report: Report) -> Code:
    """It depends on the game's number and the moves alone, so a game can be picked up anywhere."""
    board, seed = match.board, derive_seed(match.number, len(moves))
    solver = _solver_of(match.terms)
    if solver is None:
        return house_guess(board, moves, seed) or suggest(board, moves, seed=seed, stop=stop)
    try:
        solver.prepare(Game(board, stop=stop, on_report=report))
        return suggest(board, moves, solver, seed=seed, stop=stop)
    finally:
        dismiss_children(stop)


def play_on(match: Match, stop: StopFlag, report: Report) -> tuple[tuple[Move, ...], str | None]:
    """The solver's moves against the secret, at least one further; and its forfeit, if any."""
    assert match.secret is not None
    moves = match.solver_moves
    try:
        solver = _solver_of(match.terms)
        if solver and (isinstance(solver, Bot) or not solver.takes_over):
            return _whole_game(match, solver, match.secret, stop)
        guess = next_guess(match, moves, stop, report)
    except (Forfeit, InputError) as error:
        return moves, str(error)
    return (*moves, Move(guess, score(guess, match.secret))), None


def contradiction(board: Board, moves: tuple[Move, ...], stop: StopFlag) -> Diagnosis | None:
    """None if a code fits. While one is known, nothing is compiled."""
    if candidates(board, moves).size:
        return None
    diagnosis = diagnose(board, moves, stop=stop)
    return diagnosis if diagnosis.conflict else None


def record_on_same_secrets(matches: Sequence[Match], stop: StopFlag) -> Record | None:
    """How the hint solver does on the latest secrets that the player had to break, on one board."""
    played = [each for each in matches if each.is_over and each.terms.mode != "make"]
    fixed = [each for each in played if each.terms.codemaker != "devious"][:_SECRETS_REPLAYED]
    if not fixed:
        return None
    solver = hint_solver(fixed[0].board)
    games = [(each, _whole_game(each, solver, each.secret, stop)) for each in fixed if each.secret]
    guesses = [
        len(moves) if moves and moves[-1].guess == each.secret else None
        for each, (moves, _) in games
    ]
    return Record.of(str(solver), "on your secrets", guesses)


def _solver_of(terms: Terms) -> Solver | None:
    """None for the house."""
    if terms.solver is None or terms.solver.lower() == HOUSE:
        return None
    return parse_solver(solver_text(terms.solver)).for_board(terms.board)


def _whole_game(
    match: Match, solver: Solver, secret: Code, stop: StopFlag
) -> tuple[tuple[Move, ...], str | None]:
    (entry,) = Tournament(match.board, solver, secrets=[secret]).entries
    referee = Referee(entry, match.number, 1, match.terms.limit, _SECONDS_A_GAME)
    try:
        entry.solver.prepare(Game(match.board, stop=stop))
        record = referee.play(0, pack(secret), stop)
    finally:
        dismiss_children(stop)
    was_cut_short = record.outcome in ("forfeit", "timeout")
    return parse_moves(record.moves, match.board), record.reason if was_cut_short else None


def _plays(solver: str, board: Board) -> bool:
    try:
        parse_solver(solver).for_board(board)
    except InputError:
        return False
    return True
