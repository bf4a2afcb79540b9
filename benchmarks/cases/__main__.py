"""python -m benchmarks.cases [FILE...]"""

import sys
from pathlib import Path

from benchmarks.cases.judging import judge

for path in [Path(name) for name in sys.argv[1:]] or sorted(Path(__file__).parent.glob("*.txt")):
    marks = judge(path)
    print(f"{path.name}: {marks}", *marks.misses, sep="\n  ")
