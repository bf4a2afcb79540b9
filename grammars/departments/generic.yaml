description: Any calling order; a bare "copy" is enough
dispatch: [Dispatch, Alarm, Fire Alarm, Control, Central, County]
rules:
  span_of_control: 7
report:  # credited when given, and never prompted for
  if_any: [arrival, location, description, conditions, exposures, hazards, actions, strategy, resources, command, incident name, command post]
