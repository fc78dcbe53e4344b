"""What runs inside the simulator: drivers, stimuli and the tests."""
