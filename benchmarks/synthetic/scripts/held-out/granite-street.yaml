radio: clean
profile:
  extends: generic
  dispatch: [Fire Alarm]
  units: [Engine 33, Engine 37, Ladder 15, Rescue 2, Car 4, Medic 12]
  places: [Granite Street, Maynard Avenue]
prompts: [wrong_unit Engine 37, no_ack Rescue 2, mayday Ladder 15, mayday Engine 33, mayday_unanswered Engine 33]
traffic: |
  1 | Car 4 | Car 4 on scene, three story wood frame, heavy smoke. Car 4 has Granite Command. | commands
  0.8 | Dispatch | Fire Alarm copies, Granite Command.
  3 | Engine 37 | Engine 37 is staged on Maynard Avenue. | near-miss
  2 | Command | Command to Engine 37, stretch a line to the top floor.
  0.5 | Engine 33 | Engine 33 copies, line to the top floor.
  19 | Command | Ladder 15 from Command, open up the roof.
  1 | Ladder 15 | Ladder 15, opening the roof. | clipped
  4 | Command | Rescue 2 from Command, check the cellar for extension.
  8 | Medic 12 | Medic 12 responding.
  13 | Ladder 15 | Ladder 15 to Command, we made a hole, heavy fire in the cockloft. | masked near-miss
  0.5 | Command | Command received.
  7 | Ladder 15 | Mayday, mayday, mayday! Ladder 15, a man fell off the roof. | mayday shouted
  0.7 | Ladder 15 | Mayday, mayday! Ladder 15, he's in the alley. | mayday
  1.5 | Command | Command to Ladder 15, I've got your mayday.
  17 | Command | Command to all companies, the mayday is cleared.
  6 | Engine 33 | Engine 33 to Command. | masked
  0.6 | Command | Go ahead, Engine 33.
  0.5 | Engine 33 | We have water on the fire. | masked
  1 | Command | Received.
  9 | Engine 33 | Mayday, Engine 33, we lost the stairs. | mayday masked
  3 | Medic 12 | Medic 12 is on scene.
  12 | Engine 33 | Mayday, mayday, mayday! Engine 33, top floor rear. | mayday
  1 | Command | Engine 33 from Command, copy your mayday, ladder's coming.
  16 | Command | All companies from Command, mayday is cleared.
  5 | Command | Command to Fire Alarm, notify the mayor's office. | near-miss
  1 | Dispatch | Fire Alarm copies.
  18 | Medic 12 | Medic 12 back in service.
