"""The colours of every map and chart. Blue and orange differ for colour-blind readers, and in grey."""

BLUE = "#0b5394"
LIGHT_BLUE = "#9dc3e6"
ORANGE = "#f0a030"
DARK = "#222222"
GREY = "#808080"
LIGHT_GREY = "#c4c4c4"
WHITE = "#ffffff"
# From few to many.
SHADES = ("#f4f1e8", "#e6dcc3", "#d4c29a", "#bda474", "#9c8050")
# For telling neighbouring groups apart: Okabe and Ito's colour-blind set, with indigo for its black and yellow.
GROUPS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#332288")
