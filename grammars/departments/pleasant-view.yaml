extends: generic
description: Seven-element initial report; elapsed time every 15 minutes, answered with the strategy
dispatch: [Dispatch, Alarm]
timers:
  elapsed_time: 900
rules:
  repeat_orders: true
  dispatch_repeats_report: true
  strategy_with_elapsed_time: true
  transfer_confirmed_to_dispatch: true
report:
  structure: [arrival, description, conditions, actions, strategy, resources, incident name]
  brush: &not-a-building [arrival, description, actions, resources, incident name]
  hazmat: *not-a-building
  casualties: *not-a-building
  other: [arrival, description]
  if_any: [hazards]
