"""French to German by multilevel transfer, on an Ariane-G5 shell."""
