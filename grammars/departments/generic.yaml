description: Any calling order; a bare "copy" is enough
dispatch: [Dispatch, Alarm, Fire Alarm, Control, Central, County]
rules:
  span_of_control: 7
