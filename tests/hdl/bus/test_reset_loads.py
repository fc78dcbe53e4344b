import json

from fiberdpd.hdl.bus.register_map import REGISTERS
from fiberdpd.hdl.bus.registers import Registers
from fiberdpd.hdl.bus.shell import StreamShell
from fiberdpd.hdl.synthesis.programs import find_yosys
from fiberdpd.hdl.verilog.export import to_verilog


def reset_bits(component, folder):
    (folder / "part.v").write_text(to_verilog(component, "part"))
    script = (
        "read_verilog part.v; hierarchy -top part; proc; flatten; opt_expr -mux_bool; opt_clean; write_json part.json"
    )
    find_yosys().run(["-q", "-p", script], folder)
    part = json.loads((folder / "part.json").read_text())["modules"]["part"]
    reading = (cell["connections"] for cell in part["cells"].values())
    return sum(len(pins.get("Y") or pins["Q"]) for pins in reading if part["ports"]["rst"]["bits"] in pins.values())


def test_the_reset_of_64_lanes_of_two_16_bit_samples_has_fewer_than_512_loads(tmp_path):
    one, two = (
        reset_bits(
            StreamShell(64 * 12, 224 * slices - 2, clear_steps=200, gap_steps=20, backpressure=True, lead_clocks=8),
            tmp_path,
        )
        for slices in (1, 2)
    )
    counted = {each.counted_word: 9 for each in REGISTERS.values() if each.counted_word}
    constants = {name: 0 for name, each in REGISTERS.items() if each.access == "r" and not each.counted_word}
    registers = reset_bits(Registers(14, REGISTERS, constants, 4000, counted), tmp_path)
    slices = 64 * 2 * 4 * 16 // 224 + 1
    assert one < two and registers > 64
    assert one + (slices - 1) * (two - one) + registers < 460, (one, two, registers)  # frames and sources take the rest
