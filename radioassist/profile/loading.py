"""Finds a profile and lays it over the one that it extends."""

from pathlib import Path
from typing import Any

import yaml

from radioassist.profile.settings import Profile
from radioassist.shipped import DEPARTMENTS


def load_profile(name: str | Path = "generic") -> Profile:
    return Profile(**_layered(name))


def _layered(name: str | Path) -> dict[str, Any]:
    path = Path(name) if Path(name).is_file() else DEPARTMENTS / f"{name}.yaml"
    own = yaml.safe_load(path.read_text("utf-8"))
    base = _layered(own.pop("extends")) if "extends" in own else {}
    merged = {key: base.get(key, {}) | value if isinstance(value, dict) else value for key, value in own.items()}
    return base | merged | {"name": path.stem}
