"""Yosys writes a wire for every operator. Here a register's sum and its enable go back into its own statement.

    sum7 <= enable ? a + b : sum7;

That is easier to read, and with half the statements a simulator compiles it sooner. Only unsigned sums and choices are
moved, and only into a place of their own width, so Verilog's rules of width and sign give them the same bits.
"""

import re
from collections import Counter

_NAME = r"_\d+_"
_OPERAND = r"(?:\{[^{}?;]*\}|[\w']+(?:\[[\d:]+\])?)"
_DECLARATION = re.compile(r"(?m)^  (?:wire|reg) (?:\[(\d+):0\] )?(\w+)\b")
_MOVABLE = re.compile(
    rf"(?m)^  assign ({_NAME}) = ({_OPERAND} [-+] {_OPERAND}|{_OPERAND} \? {_OPERAND} : {_OPERAND});$"
)
_CHOICE = re.compile(rf"({_OPERAND}) \? ({_OPERAND}) : ({_OPERAND})")
_UPDATE = re.compile(rf"(?m)^    (\w+) <= ({_NAME});$")
_OF_A_WIRE = re.compile(rf"(?m)^  (?:wire (?:\[\d+:0\] )?({_NAME})|assign ({_NAME}) = .*);\n")


def inlined(module: str) -> str:
    top_bits = {name: top for top, name in _DECLARATION.findall(module)}
    mentions = Counter(re.findall(rf"\b{_NAME}\b", module))
    # Declared, assigned, and read once.
    movable = {name: expression for name, expression in _MOVABLE.findall(module) if mentions[name] == 3}
    moved = set()

    def expanded(operand: str, register: str, nested: bool = False) -> str:
        if operand not in movable or top_bits[operand] != top_bits.get(register):
            return operand
        moved.add(operand)
        choice = _CHOICE.fullmatch(movable[operand])
        if not choice:
            return movable[operand]
        condition, if_high, if_low = choice.groups()
        text = f"{condition} ? {expanded(if_high, register, True)} : {expanded(if_low, register, True)}"
        return f"({text})" if nested else text

    module = _UPDATE.sub(lambda update: f"    {update[1]} <= {expanded(update[2], update[1])};", module)
    return _OF_A_WIRE.sub(lambda line: "" if (line[1] or line[2]) in moved else line[0], module)
