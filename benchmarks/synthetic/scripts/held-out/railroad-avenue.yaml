radio: analog
profile:
  extends: generic
  units: [Engine 8, Engine 18, Truck 6, Quint 25, Battalion 7, Medic 3]
  places: [Railroad Avenue]
prompts: [wrong_readback Truck 6, mayday Engine 8, par_missing Truck 6, strategy_conflict Quint 25, no_ack Engine 18]
traffic: |
  1 | Battalion 7 | Battalion 7 on scene, medium commercial, working fire, offensive. Assuming Railroad Command. | commands near-miss
  1 | Dispatch | Dispatch copies Railroad Command.
  2 | Command | Engine 8 from Command, take a line inside for fire attack.
  0.5 | Engine 8 | Engine 8, inside for fire attack.
  3 | Command | Truck 6 from Command, search the interior from the Alpha side.
  1 | Truck 6 | Truck 6 copies, search from the Charlie side. | clipped
  18 | Engine 8 | Engine 8 to Command, high heat, it may take a second line. | masked near-miss
  0.6 | Command | Command copies.
  8 | Engine 8 | Mayday, mayday! Engine 8, separated from my crew. | mayday masked
  0.8 | Engine 8 | Mayday, mayday, mayday! Engine 8, low air. | mayday shouted
  1 | Command | Engine 8 from Command, mayday received, turn on your alarm.
  1 | Engine 8 | Copy. | masked
  17 | Command | All units from Command, the mayday is cleared.
  3 | Command | All units from Command, abandon the building. We are defensive.
  14 | Engine 8 | Engine 8 is outside, we have a PAR.
  0.5 | Command | Copy, Engine 8.
  54 | Quint 25 | Quint 25 on scene.
  5 | Truck 6 | Truck 6 is out, all accounted for. | masked
  1 | Command | Command copies.
  7 | Quint 25 | Quint 25 to Command, we're making entry through the front door.
  1 | Command | Command copies.
  4 | Command | Engine 18 from Command, protect the Delta exposure.
  20 | Medic 3 | Medic 3 on scene by the main gate. | near-miss
  18 | Medic 3 | Medic 3 is available.
