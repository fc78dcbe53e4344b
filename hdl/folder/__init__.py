"""Writing, opening and upgrading built folders and load images."""
