"""A department's settings."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, NonNegativeInt, PositiveFloat

from radioassist.traffic import PromptKind


class _Settings(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True, allow_inf_nan=False)


class Timers(_Settings):
    """In seconds. None switches a clock off."""

    no_ack: PositiveFloat = 15
    no_answer: PositiveFloat = 15
    mayday_unanswered: PositiveFloat = 10
    par_missing: PositiveFloat = 60
    no_command: PositiveFloat = 120
    staged_waiting: PositiveFloat | None = 300
    unit_silent: PositiveFloat | None = 600


class Rules(_Settings):
    repeat_orders: bool = False
    span_of_control: NonNegativeInt | None = None
    units_take_assignment_name: bool = False


class Profile(_Settings):
    name: str = "generic"
    description: str = ""
    dispatch: tuple[str, ...] = ()  # what the dispatcher is called on the air
    units: tuple[str, ...] = ()  # the roster
    places: tuple[str, ...] = ()
    aliases: dict[str, str] = {}  # what is said -> the call sign that it means
    radios: dict[str, str] = {}  # radio ID -> call sign
    calling_order: Literal["any", "called first", "caller first"] = "any"
    phrases: tuple[str, ...] = ()  # extra grammar files, as YAML text once loaded
    timers: Timers = Timers()
    rules: Rules = Rules()
    prompts_off: tuple[PromptKind, ...] = ()
