"""Eight single-precision complex numbers that Numba kernels compute with at once, in vector registers.

In memory a pack is a row of a float32 array: eight real parts, then eight imaginary parts. LLVM maps the arithmetic
onto whatever vector unit the machine has. Nothing here checks an index.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import extending, types
from numba.extending import models, overload, register_model

LANES = 8
intrinsic: Any = extending.intrinsic  # its callers pass one argument fewer than its type hints say
_VECTOR = ir.VectorType(ir.FloatType(), LANES)
_PAIR = ir.ArrayType(_VECTOR, 2)
_FUSED = ("contract",)


class _PackType(types.Type):
    def __init__(self) -> None:
        super().__init__("fiberdpd.Pack")


_PACK = _PackType()
register_model(_PackType)(lambda manager, kind: models.PrimitiveModel(manager, kind, _PAIR))


def _parts(builder: Any, pack: Any) -> tuple[Any, Any]:
    return builder.extract_value(pack, 0), builder.extract_value(pack, 1)


def _pack(builder: Any, real: Any, imaginary: Any) -> Any:
    return builder.insert_value(builder.insert_value(ir.Constant(_PAIR, None), real, 0), imaginary, 1)


def _address(context: Any, builder: Any, kind: Any, array: Any, row: Any, *, shape: Any = _PAIR) -> Any:
    rows = builder.bitcast(context.make_array(kind)(context, builder, array).data, _PAIR.as_pointer())
    return builder.bitcast(builder.gep(rows, [row]), shape.as_pointer())


def _lanes_at(context: Any, builder: Any, kind: Any, array: Any, first: Any) -> Any:
    numbers = context.make_array(kind)(context, builder, array).data
    return builder.bitcast(builder.gep(numbers, [first]), _VECTOR.as_pointer())


def _shuffled(builder: Any, vector: Any, order: list[int]) -> Any:
    return builder.shuffle_vector(vector, vector, ir.Constant(ir.VectorType(ir.IntType(32), len(order)), order))


@intrinsic
def load(typing: Any, rows: Any, row: Any) -> Any:
    """`load(rows, row)` is that pack of a contiguous array."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.load(_address(context, builder, rows, *arguments), align=4)

    return _PACK(rows, types.intp), emit


@intrinsic
def store(typing: Any, rows: Any, row: Any, pack: Any) -> Any:
    """`store(rows, row, pack)`."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        builder.store(arguments[2], _address(context, builder, rows, *arguments[:2]), align=4)

    return types.void(rows, types.intp, _PACK), emit


@intrinsic
def load_parts(typing: Any, reals: Any, imaginaries: Any, first: Any) -> Any:
    """`load_parts(reals, imaginaries, first)` is a pack of eight numbers from each of two plain arrays."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        addresses = (_lanes_at(context, builder, reals, array, arguments[2]) for array in arguments[:2])
        return _pack(builder, *(builder.load(address, align=4) for address in addresses))

    return _PACK(reals, reals, types.intp), emit


@intrinsic
def store_real(typing: Any, reals: Any, first: Any, pack: Any) -> Any:
    """`store_real(reals, first, pack)` writes the eight real parts into a plain array."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        builder.store(_parts(builder, arguments[2])[0], _lanes_at(context, builder, reals, *arguments[:2]), align=4)

    return types.void(reals, types.intp, _PACK), emit


@intrinsic
def transpose(typing: Any, rows: Any, first: Any, targets: Any, first_target: Any) -> Any:
    """`transpose(rows, first, targets, first_target)` copies eight packs, with rows and lanes exchanged."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        source = _address(context, builder, rows, *arguments[:2], shape=_VECTOR)
        target = _address(context, builder, targets, *arguments[2:], shape=_VECTOR)
        for part in range(2):
            offsets = [[ir.Constant(ir.IntType(64), 2 * row + part)] for row in range(LANES)]
            vectors = [builder.load(builder.gep(source, offset), align=4) for offset in offsets]
            for distance in (1, 2, 4):
                vectors = [_exchanged(builder, vectors, row, distance) for row in range(LANES)]
            for offset, vector in zip(offsets, vectors, strict=True):
                builder.store(vector, builder.gep(target, offset), align=4)

    return types.void(rows, types.intp, targets, types.intp), emit


def _exchanged(builder: Any, vectors: list[Any], row: int, distance: int) -> Any:
    """That row, once one bit of the row's number has changed places with the same bit of the lane's."""
    order = [LANES * bool(lane & distance) + (lane & ~distance | row & distance) for lane in range(LANES)]
    mask = ir.Constant(ir.VectorType(ir.IntType(32), LANES), order)
    return builder.shuffle_vector(vectors[row & ~distance], vectors[row | distance], mask)


@intrinsic
def repeated(typing: Any, number: Any) -> Any:
    """`repeated(number)` has that complex number in every lane."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        zero = ir.Constant(ir.IntType(32), 0)
        firsts = (
            builder.insert_element(ir.Constant(_VECTOR, None), part, zero) for part in _parts(builder, *arguments)
        )
        return _pack(builder, *(_shuffled(builder, first, [0] * LANES) for first in firsts))

    return _PACK(types.complex64), emit


def _lanewise(formula: Callable[..., tuple[Any, Any]]) -> Callable[[Any, Any, Any, Any], Any]:
    """Code for `formula` of a builder and the real and imaginary parts of each argument."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return _pack(builder, *formula(builder, *(part for pack in arguments for part in _parts(builder, pack))))

    return emit


@intrinsic
def conjugate(typing: Any, pack: Any) -> Any:
    return _PACK(_PACK), _lanewise(lambda builder, re, im: (re, builder.fneg(im)))


@intrinsic
def times_j(typing: Any, pack: Any) -> Any:
    return _PACK(_PACK), _lanewise(lambda builder, re, im: (builder.fneg(im), re))


def _product(builder: Any, a_re: Any, a_im: Any, b_re: Any, b_im: Any) -> tuple[Any, Any]:
    pairs = (a_re, b_re), (a_im, b_im), (a_re, b_im), (a_im, b_re)
    rr, ii, ri, ir_ = (builder.fmul(*pair, flags=_FUSED) for pair in pairs)
    return builder.fsub(rr, ii, flags=_FUSED), builder.fadd(ri, ir_, flags=_FUSED)


def _define(operation: Callable[..., Any], formula: Callable[..., tuple[Any, Any]]) -> None:
    compute = intrinsic(lambda typing, a, b: (_PACK(_PACK, _PACK), _lanewise(formula)))
    overload(operation)(lambda a, b: (lambda a, b: compute(a, b)) if a == b == _PACK else None)


_define(operator.add, lambda builder, a_re, a_im, b_re, b_im: (builder.fadd(a_re, b_re), builder.fadd(a_im, b_im)))
_define(operator.sub, lambda builder, a_re, a_im, b_re, b_im: (builder.fsub(a_re, b_re), builder.fsub(a_im, b_im)))
_define(operator.mul, _product)
