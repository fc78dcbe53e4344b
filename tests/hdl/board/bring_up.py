"""What a user runs on the board, over `serving.py`'s bus: bring_up.py plain|pynq CORE IMAGE PATTERN"""

import sys

how, core_folder, image, pattern = sys.argv[1:]
sys.path.insert(0, f"{core_folder}/driver")
sys.dont_write_bytecode = True


class Pipe:
    def read(self, offset):
        return int(input(f"{offset}\n"))

    def write(self, offset, word):
        input(f"{offset} {word}\n")


def under_pynq():
    """Return the driver that an overlay would choose for the core, on a device that reaches the pipe."""
    import fiberdpd_driver  # noqa: F401
    import pynq

    base, pipe = 0x8000_0000, Pipe()

    class Device:
        def has_capability(self, name):
            return name == "REGISTER_RW"

        def read_registers(self, address, length):
            return pipe.read(address - base).to_bytes(length, "little")

        def write_registers(self, address, data):
            pipe.write(address - base, int.from_bytes(data, "little"))

    kind = sys.modules["pynq.overlay"]._ip_drivers["xilinx.com:module_ref:fiberdpd:1.0"]
    core = kind({"phys_addr": base, "addr_range": 0x1000, "device": Device(), "fullpath": "core"})
    assert isinstance(core, pynq.DefaultIP)
    return core


def plain():
    import fiberdpd_driver

    assert "numpy" not in sys.modules
    return fiberdpd_driver.Driver(Pipe(), timeout_s=60)


core = {"plain": plain, "pynq": under_pynq}[how]()
assert core.identify()["ID"] == int.from_bytes(b"FDPD", "big")
core.play_tone("XQ", 125e6)
core.play_prbs(15)
launch_dbm = core.load_image(image)
core.load_pattern(pattern)
core.set_launch_dbm(launch_dbm + 3.0103)
core.set_level(0.75)
core.set_signs(negate=["XQ"], swap=["Y"])
core.clear_counters()
core.play_pattern()
assert {"output", "spectrum", "dac"} < set(core.counters())
