radio: analog
profile:
  extends: generic
  dispatch: [Control]
  units: [Engine 71, Engine 73, Tender 75, Rescue 79, Chief 70]
  places: [Quarry Road, Maiden Lane]
prompts: [no_command, wrong_unit Tender 75, distress Rescue 79, mayday Engine 71, no_ack Dispatch]
traffic: |
  1 | Engine 71 | Engine 71 responding.
  0.5 | Dispatch | All units, Maiden Lane is closed. | near-miss
  9 | Engine 71 | Control, Engine 71 on scene, mobile home, fire showing.
  1 | Dispatch | Control copies, fire showing.
  4 | Rescue 79 | Rescue 79 on scene.
  65 | Tender 75 | Tender 75 en route. | clipped
  65 | Chief 70 | Chief 70 on scene, establishing Quarry Command. | commands
  0.8 | Dispatch | Chief 70 has Quarry Command.
  3 | Command | Command to Tender 75, set up a water shuttle.
  1 | Engine 73 | Engine 73 copies, water shuttle.
  19 | Command | Command to Rescue 79, search the bedrooms.
  0.5 | Rescue 79 | Rescue 79 copies.
  2 | Command | Command to Engine 71, attack through the front door.
  0.6 | Engine 71 | Engine 71, front door.
  12 | Rescue 79 | Rescue 79 to Command, I fell through the floor, I'm stuck. | masked
  1 | Command | Command copies, Rescue 79, help is coming.
  15 | Rescue 79 | Rescue 79 to Command, I made it out okay. | near-miss
  0.5 | Command | Command copies.
  24 | Engine 71 | Mayday, mayday, mayday! Engine 71, firefighter down. | mayday masked clipped
  0.7 | Engine 71 | Mayday! Engine 71, in the kitchen. | mayday shouted
  1 | Command | Command to Engine 71, I copy your mayday.
  18 | Command | All units from Command, the mayday is clear.
  4 | Command | Command to Control, I need a medic unit here. | near-miss
  21 | Engine 73 | Engine 73 on scene.
  18 | Tender 75 | Tender 75 on scene.
