# Upper limits of the peat depth classes in tables and plans. The last class has no limit.
depth_limits_m: [0.5, 1, 2, 3.5]

# Likewise for slope.
slope_limits_deg: [2, 5, 10, 15]
