"""The health report, and the forms that it takes: metrics and terminal text."""
