# The firm's name, logo and colours. A site's copy needs only the keys that it changes.

firm:                 # shown on the cover, in the footer and on plans
logo:                 # a PNG or JPEG in the site's templates folder
accent: 1f5c63        # headings, table headers and links: choose a dark colour
plan_paper: A3        # A3 or A4

# Backgrounds. Every rating and class is also written out, so colour never carries a meaning alone.
shades:
  negligible: d5ecd4
  low: fff3b0
  medium: fbc27a
  high: ee8577
  acceptable: d5ecd4
  marginal: fbc27a
  unstable: ee8577
  unknown: d9cbee     # not surveyed, not recorded, not rated
  gap: f2c94c         # text that is still to be written
