"""Compile a design with Icarus Verilog. `compiling.py` calls this when the cache does not have the program."""

from fiberdpd.cosim.simulators.build_folder import PROGRAM_FILE, BuildFolder, CompileOptions, run_compiler
from fiberdpd.cosim.simulators.finding import Simulator

# A second top module, which dumps the waves. The plusargs +waves_from and +waves_to limit them to a window, in ns.
_WAVES_MODULE = """`timescale 1ns / 1ps
module fiberdpd_waves;
  reg [63:0] from_ns, to_ns;
  initial begin
    if ($value$plusargs("waves_from=%d", from_ns)) #(from_ns);
    $dumpfile("dump.vcd");
    $dumpvars(0, {top});
    if ($value$plusargs("waves_to=%d", to_ns)) #(to_ns - from_ns) $finish;
  end
endmodule
"""


def compile_with_icarus(simulator: Simulator, build: BuildFolder, top: str, options: CompileOptions) -> None:
    """Compile the sources in the build folder, and leave the program for `vvp` there."""
    (build.path / "options.f").write_text("+timescale+1ns/1ps\n")
    has_systemverilog = any(name.endswith(".sv") for name in build.source_files)
    language_flag = "-g2012" if has_systemverilog else "-g2005"
    arguments = [language_flag, *build.include_flags, "-f", "options.f", "-o", PROGRAM_FILE, "-s", top]
    arguments += build.source_files
    if options.waves:
        (build.path / "waves.v").write_text(_WAVES_MODULE.format(top=top))
        arguments += ["-s", "fiberdpd_waves", "waves.v"]
    run_compiler([simulator.program, *arguments], build.path)
