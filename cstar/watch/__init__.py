"""A folder as a mailbox: recordings and lattices dropped in it are translated."""
