import sys
from types import SimpleNamespace

import pytest

from radioassist.cli import main


@pytest.fixture
def run(monkeypatch, capfd, tmp_path):
    """The command in this process, which saves loading spaCy each time."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["radioassist", *map(str, arguments)])
        with pytest.raises(SystemExit) as ended:
            main()
        out, err = capfd.readouterr()
        return SimpleNamespace(status=ended.value.code, out=out, err=err)

    return run


@pytest.fixture
def transcript(tmp_path):
    path = tmp_path / "tac 2.txt"
    path.write_text(
        "[00:00:00] Battalion 3 on scene, Battalion 3 is Maple Street Command, offensive strategy\n"
        "[00:00:08] Dispatch copies, Maple Street Command, offensive\n"
        "[00:00:20] Command to Engine 7, take a line to the Charlie side\n"
        "[00:01:00] Engine 71 on scene\n"
    )
    return path
