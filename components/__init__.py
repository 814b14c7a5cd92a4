"""The workers of the whiteboard. None imports another."""
