# What each synthetic clip says. Made by: python -m benchmarks.synthetic.samples
arrival: Battalion 1 on scene, two story house, smoke showing. Battalion 1 is Maple Street Command.
order: Command to Engine 7, take a line to the Charlie side.
readback: Engine 7 copies, line to the Charlie side.
wrong-readback: Engine 7 copies, line to the Delta side.
wrong-unit: Engine 17 copies, line to the Charlie side.
copy: Copy.
mayday: Mayday, mayday, mayday! Ladder 5, second floor, trapped and low on air.
masked-mayday: Mayday, mayday, mayday! Ladder 5, lost in the basement.
near-miss: Engine 17 on scene, medium warehouse, nothing showing.
termination: Command to Dispatch, Maple Street Command is terminated.
