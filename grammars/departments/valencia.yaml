extends: generic
description: Five-part radio report; hyphenated numbers; fast attack for a few minutes only
timers:
  fast_attack: 300
rules:
  span_of_control: 7  # five is preferred
report:
  structure: [unit, description, conditions, command, actions, strategy]
  brush: &not-a-building [unit, description, command, actions]
  hazmat: *not-a-building
  casualties: *not-a-building
  other: [unit, description]
  if_any: [hazards]
