extends: generic
units: [Engine 7, Engine 12, Ladder 5, Rescue 3, Battalion 1]
places: [Maple Street]
