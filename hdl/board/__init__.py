"""What takes a core into a vendor's block design, and what drives it from a processor."""
