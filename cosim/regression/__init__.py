"""A folder's regression: its jobs, and their report."""
