"""Files and values as offices write them."""
