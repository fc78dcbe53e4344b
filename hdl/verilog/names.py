"""Chooses the identifiers of a module.

A name in the Verilog must need no escaping, be reserved by no tool, and be unique in its module. Names from the
Amaranth source are kept wherever they meet those rules. A name that is taken or reserved gets a number, and a test then
fails until its author chooses a better one.
"""

import re

# Many tools read every file as SystemVerilog, so its keywords count too.
_KEYWORD_TEXT = """
    accept_on alias always always_comb always_ff always_latch and assert assign assume automatic before begin bind bins
    binsof bit break buf bufif0 bufif1 byte case casex casez cell chandle checker class clocking cmos config const
    constraint context continue cover covergroup coverpoint cross deassign default defparam design disable dist do edge
    else end endcase endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface endmodule
    endpackage endprimitive endprogram endproperty endsequence endspecify endtable endtask enum event eventually expect
    export extends extern final first_match for force foreach forever fork forkjoin function generate genvar global
    highz0 highz1 if iff ifnone ignore_bins illegal_bins implements implies import incdir include initial inout input
    inside instance int integer interconnect interface intersect join join_any join_none large let liblist library
    local localparam logic longint macromodule matches medium modport module nand negedge nettype new nexttime nmos nor
    noshowcancelled not notif0 notif1 null or output package packed parameter pmos posedge primitive priority program
    property protected pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase
    randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos rpmos rtran rtranif0
    rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared sequence shortint shortreal showcancelled
    signed small soft solve specify specparam static string strong strong0 strong1 struct super supply0 supply1
    sync_accept_on sync_reject_on table tagged task this throughout time timeprecision timeunit tran tranif0 tranif1
    tri tri0 tri1 triand trior trireg type typedef union unique unique0 unsigned until until_with untyped use uwire var
    vectored virtual void wait wait_order wand weak weak0 weak1 while wildcard wire with within wor xnor xor
"""
_KEYWORDS = frozenset(_KEYWORD_TEXT.split())
TABLE_INDEX = "index"  # the input of every table's function
MEMORY_ROW = "initial_row"  # the variable of the loop that clears a memory


class Identifiers:
    """The identifiers that are in use in one module."""

    def __init__(self) -> None:
        self._names_in_use = {TABLE_INDEX, MEMORY_ROW}
        self.renamed: list[str] = []  # the names that could not be kept, and that their author should improve

    def claim(self, preferred_name: str) -> str:
        """Reserve a name and return it. An illegal name is made legal, and one that is not free gets a number."""
        stem = preferred_name
        if not (stem.isascii() and stem.isidentifier()):
            stem = "n" + re.sub(r"(?a)\W", "_", stem)  # the letter keeps it from starting with a digit
        name = stem
        copy_number = 1
        while name in self._names_in_use or name in _KEYWORDS:
            copy_number += 1
            name = f"{stem}_{copy_number}"
        self._names_in_use.add(name)
        if name != preferred_name:
            self.renamed.append(preferred_name)
        return name


def natural_order(name: str) -> list[tuple[str, int]]:
    """Return a sort key that puts lane2 before lane10."""
    return [(text, int(digits or -1)) for text, digits in re.findall(r"(\D*)(\d*)", name)]
