"""What every folder needs and no optics: errors, the cache, safe outputs, threads and workers."""

__all__: list[str] = []
