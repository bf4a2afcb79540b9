# The clips in tests/voices, in the order of the names in samples.py.
radio: clean
speed: [1.0, 1.08]
cast: {Command: am_fenrir, Engine 7: am_eric, Engine 17: af_bella, Ladder 5: am_adam, Battalion 1: am_fenrir}
profile:
  extends: generic
  units: [Engine 7, Engine 17, Ladder 5, Battalion 1]
  places: [Maple Street]
prompts: []
traffic: |
  0.3 | Battalion 1 | Battalion 1 on scene, two story house, smoke showing. Battalion 1 is Maple Street Command.
  0.3 | Command | Command to Engine 7, take a line to the Charlie side.
  0.3 | Engine 7 | Engine 7 copies, line to the Charlie side.
  0.3 | Engine 7 | Engine 7 copies, line to the Delta side.
  0.3 | Engine 17 | Engine 17 copies, line to the Charlie side.
  0.3 | Engine 7 | Copy.
  0.3 | Ladder 5 | Mayday, mayday, mayday! Ladder 5, second floor, trapped and low on air. | mayday
  0.3 | Ladder 5 | Mayday, mayday, mayday! Ladder 5, lost in the basement. | mayday masked
  0.3 | Engine 17 | Engine 17 on scene, medium warehouse, nothing showing. | near-miss
  0.3 | Command | Command to Dispatch, Maple Street Command is terminated.
