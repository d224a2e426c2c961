import pytest

from mmsolve import Game, Move, Tournament, parse_board, parse_moves, parse_solver, score


@pytest.fixture
def guesses_at():
    """What a solver plays in one position, once for each seed."""

    def ask(solver, board, moves, seeds=1):
        board = parse_board(board)
        solver = parse_solver(solver).for_board(board)
        moves = parse_moves(moves, board)
        return [solver.guess(Game(board, moves, seed=seed)) for seed in range(seeds)]

    return ask


@pytest.fixture
def consistent_at():
    """The codes that fit a position, by the plain Python scorer."""

    def codes(board, moves):
        board = parse_board(board)
        moves = parse_moves(moves, board)
        return [code for code in board.codes() if all(score(g, code) == f for g, f in moves)]

    return codes


@pytest.fixture
def play_out():
    """Play a game to its end, checking that each guess is legal and new."""

    def play(solver, board, secret, opening=(), seed=0):
        moves = [Move(guess, score(guess, secret)) for guess in opening]
        game = Game(board, moves, seed=seed, time_limit=60)
        while not game.moves or game.moves[-1].guess != secret:
            guess = solver.guess(game)
            board.check_code(guess)
            assert guess not in [move.guess for move in game.moves]
            assert len(game.moves) < 100
            game.moves += (Move(guess, score(guess, secret)),)
        return game

    return play


@pytest.fixture
def standing_of():
    def run(solver, board="4x6", secrets="all"):
        (standing,) = Tournament(board, solver, secrets=secrets, seed=1).run(workers=1).standings()
        assert standing.solved == standing.games
        return standing

    return run
