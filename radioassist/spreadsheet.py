"""Reads a table however its spreadsheet saved it: any separator, a title above, blank rows, loose headings."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import TypeAlias

Table: TypeAlias = list[tuple[int, list[str]]]  # each row's line number and cells

_HEAD = 20  # rows in which the headings must be


def separators(text: str) -> list[str]:
    """The likeliest first: the one that splits most of the first rows alike."""

    def evenness(separator: str) -> int:
        widths = [len(cells) for _, cells in islice(rows(text[:50_000], separator), _HEAD) if len(cells) > 1]
        return max(map(widths.count, widths), default=0)

    return sorted("\t;|,", key=evenness, reverse=True)


def rows(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    line = 1
    for cells in reader:
        if any(cell.strip() for cell in cells) and not cells[0].startswith(("# ", "sep=", "```")):
            yield line, [cell.strip() for cell in cells]
        line = reader.line_num + 1


def headed(text: str, names: Mapping[str, str], needed: str) -> tuple[dict[str, int], int, Table] | None:
    """The columns found, the table's width, and the rows below the headings.

    `names` gives each column's possible headings, best first and parted by spaces.
    """
    best = None
    for separator in separators(text):
        for line, cells in islice(rows(text[:50_000], separator), _HEAD):
            columns = _columns(cells, names)
            if needed in columns and (not best or len(columns) > len(best[0])):
                best = columns, separator, line, cells
    if not best:
        return None
    columns, separator, top, header = best
    width = max(index for index, cell in enumerate(header) if cell) + 1
    return columns, width, [(line, cells) for line, cells in rows(text, separator) if line > top and cells != header]


def _columns(cells: list[str], names: Mapping[str, str]) -> dict[str, int]:
    plain = [re.sub(r"\(.*|[\W_]", "", cell).lower() for cell in cells]
    found = {name: [plain.index(h) for h in spellings.split() if h in plain] for name, spellings in names.items()}
    return {name: places[0] for name, places in found.items() if places}
