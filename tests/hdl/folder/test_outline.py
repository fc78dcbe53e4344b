"""What a manifest alone says of a core, held against the folder's own Verilog and C header."""

import json
import re

import pytest
from support import DATA

from fiberdpd.hdl.bus.port_list import top_ports
from fiberdpd.hdl.folder.outline import open_outline
from fiberdpd.model import InputError

STORED = [DATA / f"format-{name}" for name in ("1-loadable", *range(1, 11))]
TEXT = (DATA / "format-6/manifest.json").read_text()


def header_of(folder):
    return (folder / "include/fiberdpd_regs.h").read_text()


def header_registers(folder):
    found = re.findall(r"/\* (r|w|rw): .*\n#define FIBERDPD_(\w+) (0x\w+)u", header_of(folder))
    return {name: (access, int(offset, 16)) for access, name, offset in found}


def known_registers(outline):
    return {name: (entry["access"], entry["offset"]) for name, entry in outline.registers.items() if entry}


@pytest.mark.parametrize("folder", STORED, ids=lambda folder: folder.name)
def test_a_stored_manifest_gives_the_ports_of_its_verilog_and_the_registers_of_its_header(folder):
    outline = open_outline(folder / "manifest.json")
    top = re.search(r"(?ms)^module fiberdpd ?\(.*?^endmodule", (folder / "rtl/fiberdpd.v").read_text())[0]
    declared = re.findall(r"(?m)^ +(input|output) +(?:wire +|reg +)?(\[\d+:0\])? *(\w+)", top)
    assert {(port.direction, port.range, port.name) for port in top_ports(outline.interface)} == set(declared)
    assert known_registers(outline) == header_registers(folder)


def test_a_new_manifest_lists_the_registers_and_the_fields_of_its_header(small_core):
    outline = open_outline(small_core.folder / "manifest.json")
    assert known_registers(outline) == header_registers(small_core.folder) and None not in outline.registers.values()
    masks = re.findall(r"FIBERDPD_(\w+)_MASK (0x\w+)u", header_of(small_core.folder))
    idle_masks = {"STATUS_SWAPPING": 2, "STATUS_SWITCHING": 4, "COMMAND_SWAP": 2}  # only the manifest keeps these
    assert not idle_masks.keys() & dict(masks).keys()
    assert {name: int(mask, 16) for name, mask in masks} | idle_masks == {
        f"{name}_{field}": mask
        for name, entry in outline.registers.items()
        for field, mask in entry.get("fields", {}).items()
    }


def test_a_folder_gives_the_sizes_that_its_older_manifest_leaves_open():
    alone, whole = (open_outline(DATA / name).registers for name in ("format-6/manifest.json", "format-6"))
    assert (alone["VALUES"]["words"], alone["PATTERN_SIZE"]["reset_value"]) == (None, None)
    assert (whole["VALUES"]["words"], whole["PATTERN_SIZE"]["reset_value"]) == (4, 64)  # as its header says


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_manifest_may_have_any_name_and_be_saved_by_windows(encoding, tmp_path):
    (tmp_path / "base line").write_text(TEXT, encoding=encoding, newline="\r\n")
    outline = open_outline(tmp_path / "base line")
    assert (outline.figures["luts"], outline.interface.output_width) == (7158, 256)


def test_a_folder_that_holds_only_a_manifest_stands_for_it(tmp_path):
    (tmp_path / "manifest.json").write_text(TEXT)
    assert open_outline(tmp_path).path == tmp_path / "manifest.json"


def edited(**changes):
    return json.dumps(json.loads(TEXT) | changes)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "not JSON"),
        ("[link]\nspans = 3\n", "not JSON"),
        ("[" * 100_000, "not JSON"),
        ("[1]", "not a manifest"),
        ((DATA / "format-6/interface.json").read_text(), "not a manifest"),
        ((DATA / "format-5-image/manifest.json").read_text(), "a load image, not of a core"),
        (edited(kind="study"), "'study', not of a core"),
        (TEXT[:2000], "cut short .* line"),
        (TEXT.replace('"lanes"', '"lane"'), "lacks the manifest's key lanes"),
        (edited(format_version=99), "upgrade fiberdpd"),
        (edited(format_version="6"), "format_version cannot be '6'"),
        (edited(gain_db=float("nan")), "gain_db cannot be nan"),
        (edited(lanes=10**400), "lanes cannot be"),
        (edited(backpressure="no"), "backpressure cannot be"),
        (edited(estimated_cost={"luts": 1}), "estimated_cost cannot be"),
        (edited(mapped_alphabet={"digits": 99}), "mapped_alphabet cannot be"),
        (edited(registers={"ID": None}), "registers cannot be"),
    ],
    ids=lambda value: value[:20],
)
def test_a_file_that_is_no_sound_manifest_of_a_core_is_refused(text, words, tmp_path):
    (tmp_path / "a.json").write_text(text)
    with pytest.raises(InputError, match=f"a.json .*{words}"):
        open_outline(tmp_path / "a.json")


def test_a_huge_file_a_missing_one_and_a_load_image_are_refused(tmp_path):
    with (tmp_path / "huge").open("wb") as file:
        file.truncate(2**32)
    for path, words in (
        (tmp_path / "huge", "over 16 MiB"),
        (tmp_path / "missing", "cannot be read"),
        (DATA / "format-5-image", "holds an image, not a core"),
    ):
        with pytest.raises(InputError, match=words):
            open_outline(path)
