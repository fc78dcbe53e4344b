"""What a user describes: the link, the signal, the other sections, and design files."""
