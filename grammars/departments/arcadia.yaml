extends: generic
description: Called party first; orders repeated back; four size-up formats
dispatch: [Verdugo, Verdugo Dispatch, Dispatch]
calling_order: called first
timers:
  status: 1800  # the start of a 30 to 45 minute window
rules:
  repeat_orders: true
report:  # the name and the command post belong to the follow-up
  structure: [location, height, occupancy, conditions, incident name, command post]
  brush: [location, acres, fuel, spread, incident name, command post]
  hazmat: [location, carrier, product, incident name, command post]
  casualties: [location, description, casualties, incident name, command post]
  other: [location, description]
  if_any: [exposures, resources]
