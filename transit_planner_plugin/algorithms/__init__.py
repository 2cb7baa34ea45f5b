"""One algorithm per file: its name, help and parameters, and one call to a tool. Processing and `frames` run them."""
