"""From a scope's file to symbols, with the help of the symbols that were sent."""
