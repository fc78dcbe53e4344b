"""The transmit filter's weights, the front end's inverse and the modulator's correction."""
