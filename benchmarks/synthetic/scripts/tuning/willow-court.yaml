radio: clean
profile:
  extends: generic
  units: [Engine 2, Engine 9, Ladder 19, Rescue 4, Battalion 3]
  places: [Willow Court]
prompts: [wrong_readback Engine 9, mayday Engine 2, mayday Ladder 19, par_missing Engine 9, no_ack Dispatch]
traffic: |
  1 | Battalion 3 | Battalion 3 on scene, townhouse, fire showing, offensive. I have Willow Command. | commands
  1 | Dispatch | Copy, Willow Command, offensive.
  2 | Command | Command to Engine 2, attack line to the first floor.
  0.5 | Engine 2 | Engine 2, first floor.
  2 | Command | Command to Ladder 19, primary search upstairs.
  0.6 | Ladder 19 | Ladder 19 copies. | clipped
  3 | Command | Command to Engine 9, take a line to the second floor.
  1 | Engine 9 | Engine 9 copies, line to the basement.
  18 | Engine 2 | Engine 2 to Command, we're making headway, fire is knocked down. | masked near-miss
  0.5 | Command | Command copies, knocked down.
  7 | Command | Command to Dispatch, send me two more engines.
  20 | Engine 2 | Mayday, mayday! Engine 2, my partner is down. | mayday masked
  0.7 | Engine 2 | Mayday, mayday, mayday! Engine 2, in the hallway. | mayday clipped
  1.5 | Command | Command to Engine 2, mayday received.
  16 | Command | All units from Command, the mayday is cleared.
  9 | Ladder 19 | Ladder 19, mayday, mayday, mayday! Cut off by fire. | mayday shouted
  1 | Command | Command to Ladder 19, I copy your mayday.
  14 | Command | Command to all units, the mayday is now cleared.
  3 | Command | Command to all units, give me a PAR.
  3 | Engine 2 | Engine 2 has a PAR. | masked
  0.5 | Ladder 19 | Ladder 19, all accounted for. | masked
  62 | Rescue 4 | Rescue 4 on scene, the maid is out front. | near-miss
  9 | Engine 9 | Engine 9 has a PAR.
  1 | Command | Command copies.
  18 | Rescue 4 | Rescue 4 is available.
