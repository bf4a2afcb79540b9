"""Model-written, model-labelled lines of traffic: `words | check | check`, one file a subject."""

from pathlib import Path

import pytest

from benchmarks.cases.judging import judge, unpunctuated

FILES = sorted((Path(__file__).parent / "lines").glob("*.txt"))


@pytest.mark.parametrize("written", [str, unpunctuated], ids=["as written", "unpunctuated"])
@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_each_line_is_read_as_labelled(file, written):
    assert judge(file, written).misses == []
