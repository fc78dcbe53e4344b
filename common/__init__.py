"""Utilities that every other package uses. They import none of those packages, and hold no physics.

The files fall into independent groups. Within a group, read them in this order:

- Errors and messages: `errors`, `options`, `spelling`, `arguments`, `space`.
- Results: `arrays`, `records`, `summaries`.
- The user's files: `text` for reading, and `ownership`, `outputs` and `atomic_writes` for writing.
- The cache: `cache`, `code_digest`.
- Long and parallel work: `progress`, `threads`, `workers`, `cluster`, `garbage`.
- Numba kernels: `compiled`, `simd`, `wrapping_arithmetic`.
"""

__all__: list[str] = []
