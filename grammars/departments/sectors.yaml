extends: generic
description: Units take their assignment's name; span of five; rehab after 45 minutes
timers:
  rehab: 2700
rules:
  units_take_assignment_name: true
  span_of_control: 5
report:
  structure: [arrival, description, conditions, actions, command]
  brush: &not-a-building [arrival, description]
  hazmat: *not-a-building
  casualties: *not-a-building
  other: *not-a-building
  if_any: [resources, command post]
