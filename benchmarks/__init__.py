"""Speed and memory, measured beside other methods. Run `make bench`, or `make bench ARGS=flow_capture`."""
