"""Arithmetic for Numba kernels that stays in the width of its first operand, and wraps there.

Numba's own operators widen to 64 bits, and a loop with shifts then computes so, at a quarter of the speed or less.
A shift must be by fewer places than the width.
"""

from typing import Any

from numba import extending


def _operation(instruction: str) -> Any:
    def typed(typing: Any, first: Any, second: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            return getattr(builder, instruction)(*arguments)

        return first(first, first), emit

    return extending.intrinsic(typed)


add = _operation("add")
subtract = _operation("sub")
masked = _operation("and_")
shift_left = _operation("shl")
shift_right = _operation("ashr")
