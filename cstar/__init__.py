"""The command line, and the processes that it starts to translate French speech."""
