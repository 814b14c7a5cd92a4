"""The lexical database that both translation engines share. See docs/lexicon.md."""
