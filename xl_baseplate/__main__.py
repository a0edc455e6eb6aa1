"""`python -m xl_baseplate`, for a machine whose PATH does not have the command."""

from .cli import main

if __name__ == "__main__":
    main()
