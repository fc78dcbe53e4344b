"""Every address of the window that a folder declares, tried on its Verilog and compared with its IP-XACT file."""

import re
import subprocess

import pytest
from lxml import etree
from support import built, module_text, tiny_design

SPIRIT = {"s": "http://www.spiritconsortium.org/XMLSchema/SPIRIT/1685-2009"}
BENCH = """
module bench;
  reg clk = 0, resetn = 0, reads = 0, writes = 0;
  always #1 clk = !clk;
  integer offset, address;
  wire read_taken, write_taken, has_read, has_written;
  wire [1:0] read_response, write_response;
  wire [31:0] word;
  fiberdpd dut (
    .aclk(clk), .aresetn(resetn), .s_axis_tdata(0), .s_axis_tvalid(1'b0), .s_axis_tlast(1'b0), .m_axis_tready(1'b1),
    .s_axil_araddr(address), .s_axil_arvalid(reads), .s_axil_arready(read_taken), .s_axil_rready(1'b1),
    .s_axil_rvalid(has_read), .s_axil_rresp(read_response), .s_axil_rdata(word),
    .s_axil_awaddr(address), .s_axil_awvalid(writes), .s_axil_wvalid(writes), .s_axil_awready(write_taken),
    .s_axil_wdata(0), .s_axil_wstrb(4'hf), .s_axil_bready(1'b1),
    .s_axil_bvalid(has_written), .s_axil_bresp(write_response)
  );
  initial begin
    repeat (2) @(posedge clk);
    resetn <= 1;
    for (offset = 0; offset < WINDOW_BYTES; offset = offset + 4) begin
      address <= (offset + 'h1c) % WINDOW_BYTES;  // STATUS comes first, because it changes when the flush ends
      reads <= 1;
      while (!read_taken) @(posedge clk);
      reads <= 0;
      while (!has_read) @(posedge clk);
      if (read_response == 0) $display("read %0d %0d", address, word);
      writes <= 1;
      while (!write_taken) @(posedge clk);
      writes <= 0;
      while (!has_written) @(posedge clk);
      if (write_response == 0) $display("written %0d", address);
    end
    $finish;
  end
endmodule
"""


def text(element, path):
    return element.findtext(path, namespaces=SPIRIT)


def declared_registers(core):
    return list(etree.parse(core.folder / "ip/component.xml").iterfind(".//s:register", SPIRIT))


def window_bytes(core):
    return int(text(etree.parse(core.folder / "ip/component.xml"), ".//s:range"))


@pytest.mark.icarus
@pytest.mark.parametrize("changes", [[], ["hardware.coefficients=loadable", "hardware.pattern_symbols=100"]])
def test_only_the_declared_registers_answer_and_they_hold_their_declared_reset_values(changes, tmp_path):
    core = built(tiny_design(*changes))
    (tmp_path / "bench.v").write_text(BENCH.replace("WINDOW_BYTES", str(window_bytes(core))))
    command = ["iverilog", "-s", "bench", core.folder / "rtl/fiberdpd.v", "bench.v"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    printed = subprocess.check_output(["vvp", "-n", "a.out"], cwd=tmp_path, text=True)

    readable = {}
    writable = []
    for register in declared_registers(core):
        offset = int(text(register, "s:addressOffset"), 16)
        if text(register, "s:access") != "write-only":
            readable[offset] = int(text(register, "s:reset/s:value"), 16)
        elif text(register, "s:name") != "VALUES":
            readable[offset] = 0  # a strobe stores nothing
        if text(register, "s:access") != "read-only":
            writable += range(offset, offset + 4 * int(text(register, "s:dim") or 1), 4)
    assert {int(offset): int(word) for offset, word in re.findall(r"read (\d+) (\d+)", printed)} == readable
    assert sorted(map(int, re.findall(r"written (\d+)", printed))) == writable


def test_every_file_declares_the_window_that_the_ports_decode(small_core):
    def number(name, pattern):
        return int(re.search(pattern, (small_core.folder / name).read_text())[1])

    top = module_text(small_core, "fiberdpd")
    assert re.findall(r"input +wire +\[(\d+):0\] +s_axil_a[rw]addr,", top) == ["11", "11"]
    assert number("include/fiberdpd_regs_pkg.sv", r"\[(\d+):0\] CONTROL =") == 11
    assert number("include/fiberdpd_regs.h", r"FIBERDPD_ADDRESS_BYTES (\d+)") == 4096
    assert number("driver/fiberdpd_driver.py", r"'address_bytes': (\d+)") == window_bytes(small_core) == 4096
