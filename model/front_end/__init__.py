"""The analogue paths between the DAC's codes and the light: what they do, and what undoes it."""
