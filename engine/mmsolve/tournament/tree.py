"""The games of a deterministic solver, which share one decision tree.

Each position is decided once, and every game through it is charged what that decision cost. So a
game's evaluations and seconds are what it would cost alone.
"""

import dataclasses
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import repeat
from typing import Any

import numpy as np

from mmsolve.errors import Forfeit, Interrupted
from mmsolve.game import Game, StopFlag
from mmsolve.kernels import layout
from mmsolve.notation import symbols
from mmsolve.records import GameRecord, Outcome
from mmsolve.rules import Code, Move
from mmsolve.solvers.one_step import OneStep
from mmsolve.tournament.batches import Batch, Harvest, go_on
from mmsolve.tournament.seeds import derive_seed

KERNELS = ("scoring", "transcripts")

_SECONDS_BEFORE_SHARING = 0.005
"""How long a worker walks on alone before it hands back the positions that it has opened."""


@dataclass(frozen=True)
class SharedPosition(Batch):
    """The games that have reached one position, and what it cost each to get there."""

    moves: tuple[Move, ...] = ()
    memory: dict[str, Any] = field(default_factory=dict)
    evaluations: int = 0
    seconds: float = 0.0

    def play(self, stop: StopFlag, give_way: Callable[[], None] = go_on) -> Harvest:
        games: list[GameRecord] = []
        pending, until = [self], time.perf_counter() + _SECONDS_BEFORE_SHARING
        try:
            while pending:
                give_way()
                pending += pending.pop()._decide(stop, games)
                if time.perf_counter() > until:
                    break
        except Interrupted:
            return Harvest(games)
        return Harvest(games, pending)

    def _decide(self, stop: StopFlag, games: list[GameRecord]) -> list["SharedPosition"]:
        """Add the games that end here to `games`, and return the positions that follow."""
        referee = self.referee
        board, _, solver = referee.entry
        time_left = referee.time_limit - self.seconds
        seed = derive_seed(board, solver.spelled_out, self.moves)
        game = Game(board, self.moves, seed=seed, stop=stop, time_limit=time_left)
        game.memory = dict(self.memory)
        started = referee.clock()
        try:
            if isinstance(solver, OneStep) and solver._is_small_subtree(game):
                position = self._charged(game, started)
                games += position._play_subtree(solver, stop)
                return []
            guess = referee.ask(game)
        except (Interrupted, Forfeit) as error:
            games += self._charged(game, started)._ended(*referee.ruling(error, stop))
            return []

        following = []
        for child in self._charged(game, started)._split(guess):
            if child.moves[-1].feedback.black == board.pegs:
                games += child._ended("solved")
            elif len(child.moves) == referee.max_guesses:
                games += child._ended("out-of-guesses")
            else:
                following.append(child)
        return following

    def _charged(self, game: Game, started: float) -> "SharedPosition":
        return dataclasses.replace(
            self,
            memory=game.memory,
            evaluations=self.evaluations + game.evaluations,
            seconds=self.seconds + self.referee.clock() - started,
        )

    def _split(self, guess: Code) -> list["SharedPosition"]:
        from mmsolve.kernels.scoring import score_all

        feedback = score_all(layout.pack(guess), self.secrets, len(guess))
        children = []
        for packed in np.flatnonzero(np.bincount(feedback)).tolist():
            members = np.flatnonzero(feedback == packed)
            moves = (*self.moves, Move(guess, layout.unpack_feedback(packed)))
            slots, secrets = self.slots[members], self.secrets[members]
            children.append(dataclasses.replace(self, slots=slots, secrets=secrets, moves=moves))
        return children

    def _play_subtree(self, solver: OneStep, stop: StopFlag) -> list[GameRecord]:
        # The time limit is for a game, not for the subtree: the kernel keeps each game's time.
        game = Game(self.referee.entry.board, self.moves, stop=stop)
        game.memory = self.memory
        guesses_left = self.referee.max_guesses - len(self.moves)
        time_left = self.referee.time_limit - self.seconds
        paths = solver._play_subtree(game, self.secrets, guesses_left, time_left)

        last = paths.guesses[np.arange(len(self.secrets)), paths.lengths - 1]
        solved = (paths.lengths > 0) & (last == self.secrets)
        unsolved = np.where(paths.lengths == guesses_left, "out-of-guesses", "timeout")
        outcomes: list[Outcome] = ["solved"] * len(solved)
        reasons: list[str | None] = [None] * len(solved)
        for game_index in np.flatnonzero(~solved).tolist():
            outcomes[game_index] = unsolved[game_index].item()
            reasons[game_index] = self.referee.reason_for(outcomes[game_index])
        return self._records(outcomes, reasons, paths)

    def _ended(self, outcome: Outcome, reason: str | None = None) -> list[GameRecord]:
        count = len(self.slots)
        nothing = np.zeros(count, np.int64)
        paths = layout.Paths(np.empty((count, 0), np.int64), nothing, nothing, nothing)
        reason = reason or self.referee.reason_for(outcome)
        return self._records([outcome] * count, [reason] * count, paths)

    def _records(
        self, outcomes: list[Outcome], reasons: list[str | None], paths: layout.Paths
    ) -> list[GameRecord]:
        """The records of these games, which went on from here along the paths."""
        from mmsolve.kernels.transcripts import write_games

        board, label, _ = self.referee.entry
        alphabet = np.frombuffer(bytearray(symbols(board), "ascii"), np.uint8)
        played = np.array([layout.pack(move.guess) for move in self.moves], np.int64)
        text = write_games(board.pegs, alphabet, played, self.secrets, paths.guesses, paths.lengths)
        lines = text.tobytes().decode("ascii").split("\n")
        indices, repeats = np.divmod(self.slots, self.referee.repeats)
        rows = zip(
            repeat(str(board)),
            repeat(label),
            (indices + 1).tolist(),
            lines[0::2],
            (repeats + 1).tolist(),
            outcomes,
            reasons,
            (paths.lengths + len(self.moves)).tolist(),
            lines[1::2],
            (paths.evaluations + self.evaluations).tolist(),
            (paths.nanoseconds * 1e-9 + self.seconds).tolist(),
        )
        # The same as GameRecord._make, without a Python call for each game.
        return list(map(tuple.__new__, repeat(GameRecord), rows))
