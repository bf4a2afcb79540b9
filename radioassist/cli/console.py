"""Standard error: complaints and progress. Results go to standard output."""

import sys


def complain(problem: Exception | str) -> None:
    from radioassist.traffic.wording import plain

    for line in str(problem).splitlines():
        print(f"radioassist: {plain(line)}", file=sys.stderr, flush=True)
