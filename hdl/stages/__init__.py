"""Each stage's logic, in a file of the stage's name, and the datapath that joins them."""
