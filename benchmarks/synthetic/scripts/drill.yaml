# The demo. The first order ends early and hangs for 20 s, so that a newcomer soon sees a prompt.
radio: clean
speed: [1.0, 1.08]
cast:
  Dispatch: af_heart
  Engine 7: am_fenrir
  Engine 12: am_eric
  Ladder 5: am_adam
  Rescue 3: af_bella
  Battalion 1: bm_george
profile:
  extends: generic
  units: [Engine 7, Engine 12, Ladder 5, Rescue 3, Battalion 1]
  places: [Maple Street]
prompts: [no_ack Engine 12, wrong_readback Rescue 3, mayday Ladder 5]
traffic: |
  0.5 | Engine 7 | Dispatch, Engine 7 on scene. Two story house, smoke showing from the second floor. Offensive strategy. Engine 7 is Maple Street Command. | commands
  0.9 | Dispatch | Dispatch copies. Smoke showing, offensive, Engine 7 has Maple Street Command.
  1.2 | Command | Engine 12 from Command, bring a supply line from the hydrant.
  20.5 | Command | Engine 12 from Command, I need that supply line from the hydrant.
  1.2 | Engine 12 | Engine 12 copies, supply line from the hydrant.
  2 | Ladder 5 | Ladder 5 is on the scene.
  1 | Command | Command to Ladder 5, primary search on the second floor.
  1 | Ladder 5 | Ladder 5 copies, primary search, second floor.
  2 | Battalion 1 | Dispatch, Battalion 1 is on scene, assuming Maple Street Command. | commands
  0.9 | Dispatch | Dispatch copies, Battalion 1 has Maple Street Command.
  1.5 | Command | Command to Engine 7, take a line inside for fire attack.
  1 | Engine 7 | Engine 7 copies, inside for fire attack.
  1.5 | Rescue 3 | Rescue 3 is on scene.
  1 | Command | Command to Rescue 3, put a ladder up on the Charlie side.
  1 | Rescue 3 | Rescue 3 copies, ladder on the Delta side.
  6 | Command | Negative, Rescue 3. The Charlie side.
  1 | Rescue 3 | Rescue 3 copies, Charlie side.
  2.5 | Engine 7 | Engine 7 to Command, we have water on the fire. Heavy heat in the attic.
  1 | Command | Command copies, water on the fire.
  3.5 | Ladder 5 | Mayday, mayday, mayday! Ladder 5, second floor, Charlie side. The ceiling came down. I'm trapped and low on air. | mayday
  2.5 | Command | Ladder 5, this is Command, mayday received, second floor, Charlie side, help is coming.
  0.9 | Command | Command to Rescue 3, go to the second floor and rescue the firefighter.
  1 | Rescue 3 | Rescue 3 copies, second floor for the rescue.
  9 | Rescue 3 | Rescue 3 to Command, we have him. He is out of the building.
  1 | Command | Command copies. All units, the mayday is cleared.
  2.5 | Command | Command to all units, we are going defensive. Everybody out of the building. I need a roll call when you are out.
  4 | Engine 7 | Engine 7 is out, all members accounted for.
  1.2 | Ladder 5 | Ladder 5 is out, all members accounted for.
  1.2 | Rescue 3 | Rescue 3 has a PAR, crew of four.
  1.2 | Engine 12 | Engine 12, all members accounted for.
  1.2 | Command | Command to Dispatch, all crews are accounted for. We are now defensive.
  0.9 | Dispatch | Dispatch copies, all accounted for, defensive.
