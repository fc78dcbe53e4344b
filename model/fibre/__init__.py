"""The split-step channel, with a transmitter and a receiver around it."""
