radio: analog
profile:
  extends: generic
  dispatch: [County]
  units: [Engine 41, Engine 44, Tanker 46, Brush 48, Chief 40]
  places: [Orchard Hill Road, Mabry Lane]
prompts: [no_command, no_ack Tanker 46, distress Engine 44, mayday Engine 41, mayday_unanswered Engine 41]
traffic: |
  1 | Engine 41 | Engine 41 en route.
  0.5 | Engine 44 | Engine 44 responding from Mabry Lane. | near-miss
  8 | Engine 41 | County, Engine 41 on scene, smoke from a barn.
  1 | Dispatch | County copies, smoke from a barn.
  6 | Engine 44 | Engine 44 on scene. | clipped
  60 | Tanker 46 | Tanker 46 en route.
  70 | Chief 40 | Chief 40 on scene, taking Orchard Command. | commands
  1 | Dispatch | County copies, Orchard Command.
  2 | Command | Command to Tanker 46, set up a drop tank.
  19 | Command | Command to Engine 44, search the loft.
  1 | Engine 44 | Engine 44 copies, search the loft.
  2 | Command | Command to Engine 41, take a line inside.
  0.5 | Engine 41 | Ten four.
  11 | Engine 44 | Engine 44 to Command, I'm lost, I can't find the ladder. | masked
  1 | Command | Command copies, Engine 44, stay where you are.
  1 | Engine 44 | Engine 44 copies. | masked
  14 | Engine 44 | Engine 44 to Command, we made it outside. | near-miss
  0.5 | Command | Command copies.
  25 | Engine 41 | Mayday, mayday, mayday! Engine 41, a beam is on my leg. | mayday masked
  4 | Brush 48 | Brush 48 on scene.
  11 | Engine 41 | Mayday! Engine 41, does anybody hear me? | mayday shouted
  1 | Command | Command to Engine 41, I hear your mayday.
  16 | Command | Command to all units, mayday cleared.
  7 | Command | Command to County, send a loader, it's mainly hay burning. | near-miss
  1 | Dispatch | County copies.
  18 | Brush 48 | Brush 48 is back in service.
