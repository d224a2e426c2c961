import pytest

from mmsolve import Board, InputError, analyse, diagnose, parse_moves, suggest

BOARD = Board(4, 6)


@pytest.mark.parametrize("call", [analyse, diagnose, suggest])
@pytest.mark.parametrize(
    ("board", "moves"),
    [("4x6", []), (BOARD, "1122=1,0"), (BOARD, ["1122=1,0"]), (BOARD, [("1122", (1, 0))])],
)
def test_a_position_as_text_is_sent_to_the_parser(call, board, moves):
    with pytest.raises(InputError, match="parse_moves"):
        call(board, moves)


def test_a_code_as_text_gets_no_wrong_answer():
    analysis = analyse(BOARD, parse_moves("1122=0,0", BOARD))
    for question in analysis.allows, analysis.rate:
        with pytest.raises(InputError, match="parse_code"):
            question("1122")
