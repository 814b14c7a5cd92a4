"""The Ariane-G5 shell: four rule languages and their engines, with no knowledge of any language."""
