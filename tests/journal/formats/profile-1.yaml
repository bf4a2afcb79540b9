extends: arcadia
dispatch: [Northcom]
units: [Engine 7, Ladder 5]
places: [Maple Street]
aliases: {the tower: Ladder 5}
radios: {7001: Engine 7}
ranks: ["Battalion *"]
calling_order: any
timers: {no_ack: 20, rehab: 40 min, unit_silent: off}
rules: {repeat_orders: yes, span_of_control: 5}
report: {structure: [unit, occupancy, conditions], if_any: [hazards]}
prompts_off: [staged_waiting]
