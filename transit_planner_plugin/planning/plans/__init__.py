"""What the tools that make or value a bus plan share: its roads, its stops' names, its valuation and its layers."""
