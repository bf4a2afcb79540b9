extends: generic
description: Caller first; eight size-up elements; command passes only upward
dispatch: [Derby Fire Comm, Fire Comm, C-Med, Dispatch]
calling_order: caller first
units: [FD-1, FD-2, FD-3, FD-4]
# The chief, three assistants, other chiefs, then company officers. Apparatus rank below them all.
ranks: [FD-1, FD-2, FD-3, FD-4, "Chief *", "Battalion *", "???"]
rules:
  transfer_upward_only: true
  transfer_confirmed_to_dispatch: true
report:
  structure: [unit, location, construction, occupancy, conditions, actions]
  brush: &not-a-building [unit, location, description, actions]
  hazmat: *not-a-building
  casualties: *not-a-building
  other: *not-a-building
  if_any: [exposures, hazards]
