  number_prefix: A8.1
  max_part_mb: 1.5
