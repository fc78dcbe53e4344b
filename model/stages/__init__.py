"""The core as one chain of stages: what each computes, and the registers, values and words that it has."""
