"""Integer arithmetic for Numba kernels that keeps the width of its first operand, and wraps around at that width.

Numba's operators widen every result to 64 bits. A loop with shifts then computes in 64 bits, at a quarter of the speed
or less. Each function here is one LLVM instruction instead. A shift must be by fewer bits than the width.
"""

from typing import Any

from numba import extending


def _binary_intrinsic(instruction: str) -> Any:
    """Make a Numba function of two integers from the name of a method of llvmlite's `IRBuilder`."""

    def define(typing: Any, first_type: Any, second_type: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            return getattr(builder, instruction)(*arguments)

        # This signature makes Numba cast the second operand to the type of the first.
        return first_type(first_type, first_type), emit

    return extending.intrinsic(define)


add = _binary_intrinsic("add")
subtract = _binary_intrinsic("sub")
bitwise_and = _binary_intrinsic("and_")
shift_left = _binary_intrinsic("shl")
shift_right = _binary_intrinsic("ashr")  # arithmetic: it keeps the sign
