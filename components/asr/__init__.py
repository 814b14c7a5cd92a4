"""Speech recognition: French audio in, a phonetic word lattice out."""
