"""Choose the sites that serve the residents best."""
