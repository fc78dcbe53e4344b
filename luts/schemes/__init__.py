"""From kernels to tables. Each scheme is one `Method`, listed in `registry.py`."""
