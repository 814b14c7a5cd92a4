"""Faults during a replay. docs/faults.md gives the method."""
