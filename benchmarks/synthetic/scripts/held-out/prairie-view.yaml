radio: clean
profile:
  extends: generic
  units: [Engine 1, Engine 10, Tower 27, Squad 4, Battalion 9]
  places: [Prairie View, Bay Drive]
prompts: [wrong_readback Squad 4, mayday Engine 10, mayday Tower 27, par_missing Squad 4, no_ack Command]
traffic: |
  1 | Battalion 9 | Battalion 9 on scene, ranch house, garage fire, offensive. Battalion 9 is Prairie Command. | commands
  1 | Dispatch | Copy, Prairie Command.
  3 | Engine 1 | Engine 1 staged on Bay Drive. | near-miss
  2 | Command | Engine 10 from Command, interior attack.
  0.5 | Engine 10 | Engine 10, interior attack.
  2 | Command | Tower 27 from Command, get inside and pull ceilings.
  0.6 | Tower 27 | Tower 27 copies. | clipped
  2 | Command | Squad 4 from Command, search the basement.
  1 | Squad 4 | Squad 4 copies, search the attic.
  18 | Tower 27 | Command from Tower 27, fire in the attic, we may need a line. | masked near-miss
  20 | Engine 10 | Mayday! Engine 10, the garage door came down on us. | mayday shouted
  0.6 | Engine 10 | Mayday, mayday! Engine 10, we can't lift it. | mayday clipped
  1.5 | Command | Engine 10 from Command, I copy your mayday.
  16 | Command | All units from Command, the mayday is cleared.
  10 | Tower 27 | Mayday, mayday, mayday! Tower 27, disoriented, low on air. | mayday masked
  1 | Command | Tower 27 from Command, mayday received.
  15 | Command | All units from Command, the mayday has been cleared.
  2 | Command | Command to all units, roll call.
  3 | Engine 10 | Engine 10, PAR of three. | masked
  0.5 | Tower 27 | Tower 27 has a PAR.
  66 | Squad 4 | Squad 4, everybody's accounted for. | masked
  0.5 | Command | Copy.
  8 | Command | Command to Dispatch, fire under control, we'll be here till midday. | near-miss
  1 | Dispatch | Dispatch copies, under control.
  18 | Engine 1 | Engine 1 is in service.
