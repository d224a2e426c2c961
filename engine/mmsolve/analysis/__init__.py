"""What a list of moves implies. Every call may compile, and raises `Interrupted` when stopped."""

from mmsolve import kernels
from mmsolve.analysis.diagnosis import Diagnosis, Fix, diagnose
from mmsolve.analysis.ranking import CRITERIA, Ranking, Rating
from mmsolve.analysis.remaining import Analysis, analyse
from mmsolve.analysis.search import Undecided
from mmsolve.analysis.suggestion import hint_solver, suggest, taking_over

__all__ = [
    "CRITERIA",
    "Analysis",
    "Diagnosis",
    "Fix",
    "Ranking",
    "Rating",
    "Undecided",
    "analyse",
    "diagnose",
    "hint_solver",
    "prepare",
    "suggest",
    "taking_over",
]


def prepare() -> None:
    """Compile what counting and ranking need, or load it from the cache."""
    kernels.load("diagram", "scoring", "survey")
