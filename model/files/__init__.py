"""Users' symbol files."""
