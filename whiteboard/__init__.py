"""The coordinator, and all that a worker or a client needs to talk to it."""
