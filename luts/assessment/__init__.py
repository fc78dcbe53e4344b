"""The gain and the losses of a fitted core, and the warnings that follow from them."""
