"""Where and when the Verilog of a datapath shows each of the model's rounded words.

A word has the name of a stream of the block graph, so the schedule tells which signal holds each of its values, and in
which step. A *step* is a clock in which the datapath moves. `cosim` uses this to read the words from a failure's waves.
"""

from typing import NamedTuple

from fiberdpd.hdl.graph.network import Network
from fiberdpd.model.predistorter.word import Word

_WHOLE_NUMBER_KINDS = ("bin", "weighted")  # the block graph does not know these words' binary points


class LaneSignal(NamedTuple):
    """The names under which one lane of a word appears in the module of its stage."""

    wire: str  # the wire behind its block. The Verilog has it only if another block reads the word
    instance: str  # the instance of its block
    inner_name: str  # its name inside that instance


class WordSignals(NamedTuple):
    """The signals of one word. Its values take the lanes in turn, and each set of them comes `period` steps later."""

    lanes: list[LaneSignal]
    is_per_beat: bool  # whether it has one value for each beat, whatever the model's stride
    is_read: bool  # whether another block reads it
    period: int
    lead_steps: int  # by which its first value comes before the frame's first beat leaves the datapath
    is_signed: bool
    zero_bits: int  # its lowest bits, which are always zero and which the signals leave out
    fraction_bits: int  # with those bits

    def omitted_bits(self, word: Word) -> int:
        """Return how many low bits of the model's integers the signals leave out."""
        if word.kind in _WHOLE_NUMBER_KINDS:
            return self.zero_bits
        return self.zero_bits + word.format.fraction_bits - self.fraction_bits


def word_signals(network: Network) -> dict[str, WordSignals]:
    """Return the signals of every stream that a node of a scheduled network gives lane by lane, or once per beat."""
    read_streams = {origin for node in network.nodes for stream, _ in node.reads.values() for origin in stream.origins}
    signals = {}
    for node in network.nodes:
        for port, (stream, _) in node.results.items():
            if stream.rate != ("beat" if node.across else "symbol"):
                continue
            lanes = [
                LaneSignal(stream.lane_name(copy), node.instance_name(copy), port) for copy in network.copies(node)
            ]
            signals[stream.name] = WordSignals(
                lanes,
                is_per_beat=node.across,
                is_read=stream in read_streams,
                period=network.period_at(stream.stride),
                lead_steps=network.latency - stream.ready_time,
                is_signed=stream.bounds.low < 0,
                zero_bits=stream.bounds.shift,
                fraction_bits=stream.bounds.fraction_bits,
            )
    return signals
