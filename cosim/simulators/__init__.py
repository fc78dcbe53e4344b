"""Finding a simulator, compiling with it and running cocotb on it."""
