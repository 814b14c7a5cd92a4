"""The 9221: Ariane-G5 in a process of its own, reached by HTTP. Standard library only."""
