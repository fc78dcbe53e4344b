"""The command `cache`, which shows or clears the cache. The cache itself is in `common/cache.py`."""

from argparse import Namespace

from fiberdpd.cli.reply import Reply
from fiberdpd.common import cache


def run_cache(options: Namespace) -> Reply:
    """Clear the cache if that is asked for, and return its folder, its size and its limit."""
    if options.action == "clear":
        cache.trim(0)
    folder = cache.cache_folder()
    used_bytes = sum(size for _, size in cache.entries())
    limit_bytes = cache.limit_bytes()
    data = {"folder": str(folder), "bytes": used_bytes, "limit_bytes": limit_bytes}
    return Reply(data, f"The cache in {folder} holds {used_bytes / 1e6:.0f} MB, of at most {limit_bytes / 1e6:.0f} MB.")
