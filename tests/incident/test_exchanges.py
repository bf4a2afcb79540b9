"""Model-written, model-labelled incidents in everyday wording. benchmarks/cases describes the notation."""

from pathlib import Path

import pytest

from benchmarks.cases.judging import judge, unpunctuated

FILES = sorted((Path(__file__).parent / "exchanges").glob("*.txt"))


@pytest.mark.parametrize("written", [str, unpunctuated], ids=["as written", "unpunctuated"])
@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_each_incident_raises_its_due_prompts_and_no_others(file, written):
    assert judge(file, written).misses == []
