radio: digital
profile:
  extends: generic
  units: [Engine 105, Engine 107, Truck 102, Squad 18, Battalion 10, Medic 53]
  places: [Harbor Plaza]
prompts: [bad_transfer Battalion 10, no_answer Truck 102, mayday Squad 18, wrong_unit Engine 107, no_ack Command]
traffic: |
  1 | Battalion 10 | Battalion 10 en route.
  3 | Engine 105 | Engine 105 on scene, smoke from the payday loan store. Engine 105 is Harbor Command. | commands near-miss
  1 | Dispatch | Dispatch copies, Harbor Command.
  3 | Squad 18 | Squad 18 on scene.
  0.5 | Command | Command to Squad 18, force the rear door and search.
  1 | Squad 18 | Squad 18 copies, rear door and search.
  4 | Command | Command to Truck 102.
  19 | Medic 53 | Medic 53 is level one. | clipped
  5 | Command | Command to Engine 107, lay a supply line.
  0.7 | Medic 53 | Medic 53 copies, supply line.
  19 | Squad 18 | Squad 18 to Command, heavy heat, we may need another line. | masked near-miss
  20 | Squad 18 | Command from Squad 18. | masked
  1 | Command | Go ahead, Squad 18.
  0.5 | Squad 18 | We have a primary all clear. | masked
  0.8 | Command | Command copies, all clear.
  10 | Squad 18 | Mayday, mayday, mayday! Squad 18, ceiling collapse. | mayday shouted clipped
  0.6 | Squad 18 | Mayday, mayday, Squad 18, by the back door. | mayday
  1 | Command | Command to Squad 18, I copy the mayday.
  18 | Command | All units from Command, the mayday is cleared.
  5 | Truck 102 | Truck 102 on scene.
  1 | Command | Command to Truck 102, secure the utilities.
  0.5 | Truck 102 | Truck 102 copies.
  8 | Engine 105 | Engine 105 to Battalion 10, I'm passing command to you.
  1 | Battalion 10 | Battalion 10 copies, taking command.
  18 | Medic 53 | Medic 53 is clear.
