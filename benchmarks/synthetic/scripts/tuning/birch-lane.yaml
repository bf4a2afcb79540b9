radio: clean
profile:
  extends: generic
  units: [Engine 6, Engine 16, Truck 3, Rescue 8, Medic 21, Battalion 2]
  places: [Birch Lane]
prompts: [no_ack Engine 16, wrong_readback Truck 3, mayday Engine 6, mayday Truck 3, mayday_unanswered Truck 3]
traffic: |
  1 | Battalion 2 | Battalion 2 on scene, medium house, working fire, offensive. Battalion 2 is Birch Lane Command. | commands near-miss
  1 | Dispatch | Dispatch copies, Birch Lane Command, offensive.
  4 | Engine 6 | Engine 6 on scene.
  0.5 | Command | Command to Engine 6, fire attack in the basement.
  1 | Engine 6 | Engine 6 copies, attack in the basement. | clipped
  3 | Command | Command to Engine 16, catch the hydrant.
  7 | Medic 21 | Medic 21 en route.
  16 | Truck 3 | Truck 3 is level one.
  1 | Command | Command to Truck 3, search the second floor.
  0.5 | Truck 3 | Truck 3 copies, searching the first floor.
  19 | Engine 6 | Command from Engine 6. | masked
  1 | Command | Go ahead.
  0.8 | Engine 6 | We made a push down the stairs, water on the fire. | masked near-miss
  0.5 | Command | Copy.
  8 | Engine 6 | Mayday, mayday, mayday! Engine 6, basement, the stairs collapsed. | mayday masked
  0.6 | Engine 6 | Mayday! Engine 6, we need a ladder. | mayday shouted masked
  2 | Command | Engine 6 from Command, I copy your mayday.
  1 | Command | Command to Rescue 8, get a ladder into the basement.
  0.6 | Rescue 8 | Rescue 8 copies, basement.
  15 | Command | All units from Command, the mayday is cleared.
  10 | Truck 3 | Mayday! Truck 3, tangled in wires. | mayday shouted
  3 | Medic 21 | Medic 21 on scene.
  12 | Truck 3 | Mayday, mayday! Truck 3, I can't get free. | mayday masked
  1.5 | Command | Command to Truck 3, I have your mayday, stay put.
  14 | Command | All units from Command, mayday is cleared.
  6 | Command | Command to Dispatch, we may need the gas company. | near-miss
  1 | Dispatch | Dispatch copies.
  18 | Medic 21 | Medic 21 is clear.
