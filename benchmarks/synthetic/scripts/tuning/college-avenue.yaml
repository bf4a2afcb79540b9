radio: digital
profile:
  extends: generic
  units: [Engine 11, Engine 15, Tower 4, Rescue 1, Battalion 6, Ambulance 30]
  places: [College Avenue]
prompts: [wrong_readback Engine 15, mayday Tower 4, mayday_unanswered Tower 4, par_short Engine 11, no_ack Rescue 1, mayday Engine 15]
traffic: |
  1 | Dispatch | All units, today's mayday drill is cancelled. | near-miss
  6 | Battalion 6 | Battalion 6 on scene, three story apartment, fire showing. Establishing College Command. | commands
  1 | Dispatch | Copy, Battalion 6 has College Command.
  3 | Command | Engine 11 from Command, fire attack, third floor.
  0.5 | Engine 11 | Engine 11, fire attack, third floor.
  2 | Command | Engine 15 from Command, backup line to the Bravo side.
  1 | Engine 15 | Engine 15 copies, backup line, Delta side.
  18 | Command | Tower 4 from Command, vent the roof.
  0.8 | Tower 4 | Copy. | clipped
  12 | Tower 4 | Mayday, mayday, mayday! Tower 4, I went through the roof. | mayday
  2 | Ambulance 30 | Ambulance 30 on scene.
  12 | Tower 4 | Mayday, mayday! Tower 4, in the attic. | mayday shouted
  1 | Command | Tower 4 from Command, I copy your mayday.
  17 | Command | Command to all units, mayday is cleared.
  3 | Command | Engine 11 from Command, give me a PAR.
  2 | Engine 11 | Engine 11, no PAR, we're missing one. | masked
  0.5 | Command | Command copies, Engine 11 missing one.
  2 | Command | Rescue 1 from Command, search the third floor.
  21 | Engine 11 | Engine 11 has a PAR now. | masked
  1 | Command | Command copies.
  6 | Engine 15 | Command from Engine 15, we made entry, light smoke. | masked near-miss
  0.6 | Command | Copy, Engine 15.
  9 | Engine 15 | Mayday, Engine 15, I'm out of air. | mayday masked
  1.5 | Command | Engine 15 from Command, copy your mayday.
  15 | Command | Command to all units, the mayday has been cleared.
  18 | Ambulance 30 | Ambulance 30 en route to Mayfield Hospital. | near-miss
