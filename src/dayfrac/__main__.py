"""The entry point for `python -m dayfrac`."""

import sys

from dayfrac._command import main

if __name__ == "__main__":
    sys.exit(main())
