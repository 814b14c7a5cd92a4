"""The recipes that make the models which the recogniser ships with."""
