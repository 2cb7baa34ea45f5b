"""The value of any plan of hubs and routes, alone or beside a baseline."""
