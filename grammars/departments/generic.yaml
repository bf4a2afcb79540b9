dispatch: [Dispatch, Alarm, Fire Alarm, Control, Central, County]
