import sys

from fiberdpd.cli import main

sys.exit(main())
