"""`python -m soilnail`, which is how the plugin starts the engine."""

import sys

from soilnail.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
