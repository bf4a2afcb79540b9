from functools import cache

import pytest

from radioassist.language import Parser
from radioassist.pipeline import Logbook
from radioassist.profile import load_profile


@cache
def _parser():
    return Parser(load_profile())


@pytest.fixture(autouse=True)
def one_grammar(monkeypatch):
    """Building the grammar takes longer than most of these tests, and they all use the same one."""
    monkeypatch.setattr(Logbook, "parser", property(lambda logbook: _parser()))


@pytest.fixture
def logbook(tmp_path):
    with Logbook.open(tmp_path / "live.radiolog") as logbook:
        yield logbook
