"""Writes every generated file again: python -m tests.generated"""

import runpy
from pathlib import Path

for generator in sorted(Path(__file__).parent.glob("[!_]*.py")):
    print(generator.stem)
    runpy.run_module(f"tests.generated.{generator.stem}", run_name="__main__")
