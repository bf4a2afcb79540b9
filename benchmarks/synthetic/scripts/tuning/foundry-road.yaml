radio: analog
profile:
  extends: generic
  dispatch: [Central]
  units: [Engine 23, Engine 32, Ladder 14, Squad 5, Car 9, Medic 7]
  places: [Foundry Road, Main Street]
prompts: [wrong_unit Engine 23, mayday Ladder 14, par_missing Squad 5, strategy_conflict Engine 32, no_answer Medic 7]
traffic: |
  1 | Car 9 | Central, Car 9 on scene, smoke from a factory, offensive. Car 9 has Foundry Command. | commands
  1 | Dispatch | Central copies, Car 9 has Foundry Command.
  3 | Ladder 14 | Ladder 14, staged at Main and Third. | near-miss
  1 | Command | Command to Ladder 14, go inside for a primary search.
  0.5 | Ladder 14 | Ladder 14 copies, primary search.
  3 | Command | Command to Squad 5, take a line inside to the loading dock.
  1 | Squad 5 | Squad 5, line inside to the dock. | clipped
  8 | Ladder 14 | Ladder 14 to Command, maybe a dozen drums in here, heavy smoke. | masked near-miss
  0.7 | Command | Command copies.
  9 | Ladder 14 | Mayday, mayday, mayday! Ladder 14, pinned under a rack. | mayday shouted
  1 | Ladder 14 | Mayday, Ladder 14, Bravo side. | mayday masked clipped
  1 | Command | Command to Ladder 14, mayday received, crews are coming.
  16 | Command | All units from Command, the mayday is clear.
  4 | Command | Command to all units, we're going defensive. Everybody out, and give me a PAR.
  12 | Ladder 14 | Ladder 14 is out with a PAR. | masked
  0.5 | Command | Copy, Ladder 14.
  56 | Engine 23 | Engine 23 on scene.
  2 | Engine 32 | Engine 32 on scene.
  2 | Command | Command to Engine 23, set up the deck gun.
  1 | Engine 32 | Engine 32 copies, deck gun.
  20 | Engine 32 | Engine 32 to Command, we're going inside with a hand line.
  1 | Command | Command copies.
  6 | Command | Command to Medic 7.
  20 | Command | Command to Central, have the inspector come out Monday. | near-miss
  0.6 | Dispatch | Received.
  18 | Engine 23 | Engine 23 is available.
