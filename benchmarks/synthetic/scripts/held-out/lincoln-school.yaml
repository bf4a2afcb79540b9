radio: digital
profile:
  extends: generic
  units: [Engine 201, Engine 204, Truck 210, Squad 13, Battalion 20, Medic 62]
  places: [Lincoln School]
prompts: [no_ack Truck 210, no_answer Command, mayday Engine 204, mayday_unanswered Engine 204, bad_transfer Battalion 20]
traffic: |
  1 | Dispatch | All units, mayday training is moved to Monday. | near-miss
  8 | Battalion 20 | Battalion 20 responding.
  3 | Engine 201 | Engine 201 on scene, one story school, light smoke. Engine 201 is Lincoln Command. | commands
  1 | Dispatch | Dispatch copies, Lincoln Command.
  2 | Engine 204 | Engine 204, level one. | clipped
  0.5 | Command | Command to Engine 204, take a line to the gym.
  1 | Engine 204 | Engine 204 copies, line to the gym.
  3 | Command | Command to Truck 210, ladder the roof.
  6 | Squad 13 | Squad 13 on scene.
  15 | Command | Command to Squad 13, search the media center. | near-miss
  0.5 | Squad 13 | Squad 13 copies.
  9 | Squad 13 | Squad 13 to Command. | masked
  20 | Engine 204 | Engine 204 to Command, fire is knocked down. | masked
  0.7 | Command | Copy, knocked down.
  8 | Engine 204 | Mayday, mayday, mayday! Engine 204, the bleachers fell on us. | mayday
  2 | Medic 62 | Medic 62 on scene.
  13 | Engine 204 | Mayday, mayday! Engine 204, in the gym. | mayday masked shouted
  1 | Command | Command to Engine 204, I have your mayday.
  17 | Command | Command to all units, mayday is cleared.
  6 | Squad 13 | Squad 13 to Command, primary is all clear. | masked
  0.5 | Command | Command copies.
  7 | Engine 201 | Battalion 20 from Engine 201, I'm transferring command to you.
  1 | Battalion 20 | Battalion 20 copies, I have command.
  18 | Medic 62 | Medic 62 is clear.
