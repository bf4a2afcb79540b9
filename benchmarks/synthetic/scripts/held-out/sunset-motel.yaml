radio: digital
profile:
  extends: generic
  units: [Engine 52, Engine 54, Ladder 51, Rescue 56, Battalion 5]
  places: [Sunset Motel, Mesa Drive]
prompts: [no_answer Engine 54, mayday Engine 52, mayday_unanswered Engine 52, par_short Ladder 51, wrong_readback Rescue 56, mayday Rescue 56]
traffic: |
  1 | Engine 52 | Engine 52 en route from Mesa Drive. | near-miss
  5 | Battalion 5 | Battalion 5 on scene, two story motel, smoke showing. I'll be Sunset Command. | commands
  1 | Dispatch | Copy, Battalion 5 is Sunset Command.
  2 | Command | Command to Engine 52, pull a line to the second floor.
  0.5 | Engine 52 | Engine 52 copies, second floor.
  3 | Command | Command to Engine 54.
  19 | Command | Command to Ladder 51, primary search, first floor.
  0.7 | Ladder 51 | Copy that. | clipped
  10 | Ladder 51 | Ladder 51 to Command, primary all clear, the maid's room too. | masked near-miss
  0.5 | Command | Command copies.
  8 | Engine 52 | Mayday, mayday, mayday! Engine 52, flashover, we're trapped. | mayday shouted
  3 | Rescue 56 | Rescue 56 on scene.
  11 | Engine 52 | Mayday, Engine 52, second floor. | mayday masked
  1 | Command | Command to Engine 52, I copy your mayday.
  16 | Command | Command to all units, mayday cleared.
  3 | Command | Command to Ladder 51, I need a PAR.
  2 | Ladder 51 | Ladder 51, negative PAR, one short. | masked
  0.5 | Command | Command copies, one short.
  2 | Command | Command to Rescue 56, search the first floor.
  1 | Rescue 56 | Rescue 56 copies, search the second floor.
  19 | Rescue 56 | Mayday, mayday! Rescue 56, my mask is leaking. | mayday
  1.5 | Command | Command to Rescue 56, mayday received.
  15 | Command | All units from Command, the mayday is cleared.
  18 | Engine 54 | Engine 54 on scene.
