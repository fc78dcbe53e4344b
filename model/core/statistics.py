"""The counts that the stages keep while symbols pass through them: saturations, and the energy of the input.

Each window has counts of its own, which the runner adds up. The models' warnings and saturation counts come from them.
"""

from collections import Counter
from dataclasses import dataclass, field


@dataclass
class Statistics:
    """The counts of one window, or the sum of those of many."""

    saturated: Counter[str] = field(default_factory=Counter)  # by word: how many values saturated
    examined: Counter[str] = field(default_factory=Counter)  # by word: how many values there were
    symbols: int = 0  # input symbols other than silence
    energy: float = 0.0  # their summed energy once they are rounded to the grid, in levels squared

    def add(self, other: "Statistics") -> None:
        """Add another window's counts to these, in place."""
        self.saturated.update(other.saturated)
        self.examined.update(other.examined)
        self.symbols += other.symbols
        self.energy += other.energy

    @property
    def saturated_shares(self) -> dict[str, float]:
        """The share of each word's values that saturated, from 0 to 1."""
        return {word: self.saturated[word] / max(count, 1) for word, count in self.examined.items()}
