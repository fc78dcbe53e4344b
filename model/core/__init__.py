"""The stages of a core, the runner that takes symbols through them, and the models of a whole core."""
