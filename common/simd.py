"""A SIMD vector of eight single-precision complex numbers, for Numba kernels.

Kernels `load` and `store` vectors, and combine them lane by lane with +, − and *. LLVM maps that arithmetic onto
whatever vector unit the machine has. In memory, a vector is a row of 16 in a contiguous float32 array: eight real parts
and then eight imaginary parts. Nothing here checks an index.

The public functions are Numba intrinsics. A kernel calls one without its first parameter, as in `load(array, row)`.
The function itself runs while the kernel is compiled: it gets the types of the arguments, and returns a signature and
a function `emit` that writes the LLVM instructions.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import extending, types
from numba.extending import models, overload, register_model

LANES = 8  # the complex numbers in one vector

intrinsic: Any = extending.intrinsic  # untyped, since kernels pass one argument fewer than the type hints say

_LLVM_PART = ir.VectorType(ir.FloatType(), LANES)  # a vector's real parts, or its imaginary parts
_LLVM_VECTOR = ir.ArrayType(_LLVM_PART, 2)
_FLOAT_BYTES = 4  # loads and stores assume only the alignment of one float
_ALLOW_FUSED_MULTIPLY_ADD = ("contract",)

# A function of an LLVM builder and of each operand's real and imaginary parts, which returns the result's two parts.
_Formula = Callable[..., tuple[Any, Any]]


class _VectorType(types.Type):
    """The type of a vector, as Numba knows it."""

    def __init__(self) -> None:
        super().__init__("fiberdpd.Vector")


_VECTOR = _VectorType()
register_model(_VectorType)(lambda manager, numba_type: models.PrimitiveModel(manager, numba_type, _LLVM_VECTOR))


def _split_parts(builder: Any, value: Any) -> tuple[Any, Any]:
    """Return the real and the imaginary part of a vector, or of one complex number."""
    return builder.extract_value(value, 0), builder.extract_value(value, 1)


def _join_parts(builder: Any, real: Any, imaginary: Any) -> Any:
    """Return the vector that has these real and imaginary parts."""
    vector = builder.insert_value(ir.Constant(_LLVM_VECTOR, None), real, 0)
    return builder.insert_value(vector, imaginary, 1)


def _row_pointer(context: Any, builder: Any, array_type: Any, array: Any, row: Any) -> Any:
    """Return a pointer to one row in an array of vectors."""
    data = context.make_array(array_type)(context, builder, array).data
    return builder.gep(builder.bitcast(data, _LLVM_VECTOR.as_pointer()), [row])


def _part_pointer(context: Any, builder: Any, array_type: Any, array: Any, start: Any) -> Any:
    """Return a pointer to the eight floats from index `start` in a one-dimensional array."""
    data = context.make_array(array_type)(context, builder, array).data
    return builder.bitcast(builder.gep(data, [start]), _LLVM_PART.as_pointer())


def _shuffle(builder: Any, first: Any, second: Any, lanes: list[int]) -> Any:
    """Pick eight lanes from two parts. The lanes of `first` count from 0, and those of `second` from 8."""
    return builder.shuffle_vector(first, second, ir.Constant(ir.VectorType(ir.IntType(32), LANES), lanes))


@intrinsic
def load(typing: Any, array_type: Any, row_type: Any) -> Any:
    """Return the vector in one row of an array: `load(array, row)`."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        array, row = arguments
        return builder.load(_row_pointer(context, builder, array_type, array, row), align=_FLOAT_BYTES)

    return _VECTOR(array_type, types.intp), emit


@intrinsic
def store(typing: Any, array_type: Any, row_type: Any, vector_type: Any) -> Any:
    """Write a vector to one row of an array: `store(array, row, vector)`."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        array, row, vector = arguments
        builder.store(vector, _row_pointer(context, builder, array_type, array, row), align=_FLOAT_BYTES)

    return types.void(array_type, types.intp, _VECTOR), emit


@intrinsic
def load_parts(typing: Any, reals_type: Any, imaginaries_type: Any, start_type: Any) -> Any:
    """Make a vector from eight floats of each of two flat arrays: `load_parts(reals, imaginaries, start)`."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        reals, imaginaries, start = arguments
        real = builder.load(_part_pointer(context, builder, reals_type, reals, start), align=_FLOAT_BYTES)
        imaginary = builder.load(_part_pointer(context, builder, reals_type, imaginaries, start), align=_FLOAT_BYTES)
        return _join_parts(builder, real, imaginary)

    return _VECTOR(reals_type, reals_type, types.intp), emit


@intrinsic
def store_real(typing: Any, reals_type: Any, start_type: Any, vector_type: Any) -> Any:
    """Write a vector's eight real parts to a flat array: `store_real(reals, start, vector)`."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        reals, start, vector = arguments
        real, _ = _split_parts(builder, vector)
        builder.store(real, _part_pointer(context, builder, reals_type, reals, start), align=_FLOAT_BYTES)

    return types.void(reals_type, types.intp, _VECTOR), emit


@intrinsic
def transpose(typing: Any, source_type: Any, source_row_type: Any, target_type: Any, target_row_type: Any) -> Any:
    """Copy eight consecutive vectors as a transposed 8 × 8 matrix: `transpose(source, row, target, target_row)`."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        source, source_row, target, target_row = arguments
        part_pointer = _LLVM_PART.as_pointer()
        source_parts = builder.bitcast(_row_pointer(context, builder, source_type, source, source_row), part_pointer)
        target_parts = builder.bitcast(_row_pointer(context, builder, target_type, target, target_row), part_pointer)
        for part in range(2):  # the real parts, and then the imaginary parts
            offsets = [ir.Constant(ir.IntType(64), 2 * row + part) for row in range(LANES)]
            matrix = [builder.load(builder.gep(source_parts, [offset]), align=_FLOAT_BYTES) for offset in offsets]
            for bit in (1, 2, 4):
                matrix = [_swap_index_bit(builder, matrix, row, bit) for row in range(LANES)]
            for offset, values in zip(offsets, matrix, strict=True):
                builder.store(values, builder.gep(target_parts, [offset]), align=_FLOAT_BYTES)

    return types.void(source_type, types.intp, target_type, types.intp), emit


def _swap_index_bit(builder: Any, matrix: list[Any], row: int, bit: int) -> Any:
    """Return one row of an 8 × 8 matrix after a bit of the row index is swapped with that bit of the lane index.

    `bit` is a mask. Swapping all three bits in turn transposes the matrix.
    """
    lanes = []
    for lane in range(LANES):
        source_lane = (lane & ~bit) | (row & bit)
        lanes.append(LANES + source_lane if lane & bit else source_lane)
    return _shuffle(builder, matrix[row & ~bit], matrix[row | bit], lanes)


@intrinsic
def broadcast(typing: Any, number_type: Any) -> Any:
    """Return a vector that has one complex number in every lane: `broadcast(number)`."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        (number,) = arguments
        parts = []
        for scalar in _split_parts(builder, number):
            in_lane_0 = builder.insert_element(ir.Constant(_LLVM_PART, None), scalar, ir.Constant(ir.IntType(32), 0))
            parts.append(_shuffle(builder, in_lane_0, in_lane_0, [0] * LANES))
        return _join_parts(builder, *parts)

    return _VECTOR(types.complex64), emit


def _emitter(formula: _Formula) -> Callable[[Any, Any, Any, Any], Any]:
    """Return the `emit` function of an intrinsic that applies a formula to vectors."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        parts: list[Any] = []
        for vector in arguments:
            parts += _split_parts(builder, vector)
        return _join_parts(builder, *formula(builder, *parts))

    return emit


@intrinsic
def conjugate(typing: Any, vector_type: Any) -> Any:
    """Return the complex conjugate of every lane: `conjugate(vector)`."""
    return _VECTOR(_VECTOR), _emitter(lambda builder, re, im: (re, builder.fneg(im)))


@intrinsic
def times_j(typing: Any, vector_type: Any) -> Any:
    """Multiply every lane by the imaginary unit: `times_j(vector)`."""
    return _VECTOR(_VECTOR), _emitter(lambda builder, re, im: (builder.fneg(im), re))


def _add(builder: Any, a_re: Any, a_im: Any, b_re: Any, b_im: Any) -> tuple[Any, Any]:
    return builder.fadd(a_re, b_re), builder.fadd(a_im, b_im)


def _subtract(builder: Any, a_re: Any, a_im: Any, b_re: Any, b_im: Any) -> tuple[Any, Any]:
    return builder.fsub(a_re, b_re), builder.fsub(a_im, b_im)


def _multiply(builder: Any, a_re: Any, a_im: Any, b_re: Any, b_im: Any) -> tuple[Any, Any]:
    flags = _ALLOW_FUSED_MULTIPLY_ADD
    re_re = builder.fmul(a_re, b_re, flags=flags)
    im_im = builder.fmul(a_im, b_im, flags=flags)
    re_im = builder.fmul(a_re, b_im, flags=flags)
    im_re = builder.fmul(a_im, b_re, flags=flags)
    return builder.fsub(re_re, im_im, flags=flags), builder.fadd(re_im, im_re, flags=flags)


def _overload_operator(operation: Callable[..., Any], formula: _Formula) -> None:
    """Teach Numba to apply one of Python's binary operators to two vectors."""

    @intrinsic
    def compute(typing: Any, a_type: Any, b_type: Any) -> Any:
        return _VECTOR(_VECTOR, _VECTOR), _emitter(formula)

    def choose_implementation(a: Any, b: Any) -> Any:
        def implementation(a: Any, b: Any) -> Any:
            return compute(a, b)

        return implementation if a == b == _VECTOR else None

    overload(operation)(choose_implementation)


_overload_operator(operator.add, _add)
_overload_operator(operator.sub, _subtract)
_overload_operator(operator.mul, _multiply)
