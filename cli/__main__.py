"""The entry point of `python -m fiberdpd.cli`. It does the same as the installed `fiberdpd` command."""

import sys

from fiberdpd.cli import main

sys.exit(main())
