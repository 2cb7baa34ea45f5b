"""Choose the sites that the most travellers pass."""
