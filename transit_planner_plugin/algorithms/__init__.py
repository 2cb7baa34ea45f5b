"""One Processing algorithm per module: its name, help and parameters, and one call to a tool."""
