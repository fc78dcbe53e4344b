"""From a scope's trace to symbols, with the help of those that were sent."""
