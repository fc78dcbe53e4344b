"""The commands `init` and `import-gnpy`, which print a design file.

The user saves and edits that file, and then gives it to `build`.
"""

from argparse import Namespace

from fiberdpd.cli.reply import Reply
from fiberdpd.model import Design, import_gnpy, load_design, override
from fiberdpd.model.design.design_file import design_toml, short_design_toml, to_written_keys
from fiberdpd.model.design.overrides import parse_overrides


def run_init(options: Namespace) -> Reply:
    """Return the commented design file of a preset."""
    return _design_reply(load_design(options.preset, options.set), options)


def run_import_gnpy(options: Namespace) -> Reply:
    """Return the design file of a path between two transceivers of a GNPy network."""
    # The first --equipment replaces GNPy's own library, and any others add to it.
    main_equipment, *further_equipment = options.equipment or [None]
    design = import_gnpy(
        options.topology,
        options.source,
        options.destination,
        equipment=main_equipment,
        extra_equipment=[*further_equipment, *options.extra_equipment],
        frequency_thz=options.frequency_thz,
        insert_amplifiers=options.insert_amplifiers,
        channel_plan=options.channel_plan,
    )
    return _design_reply(override(design, *options.set), options)


def _design_reply(design: Design, options: Namespace) -> Reply:
    """Return the design file: with --all the whole one, and otherwise the short one with every key of --set."""
    set_keys = [key for values in parse_overrides(options.set).values.values() for key in values]
    text = design_toml(design) if options.all else short_design_toml(design, set_keys)
    return Reply(to_written_keys(design), text.rstrip())
