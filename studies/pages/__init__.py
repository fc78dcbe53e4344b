"""What a study returns, and its page."""
