"""Sizes past which the whiteboard refuses, the same in every process."""

CHUNK_BYTES = 256 * 1024
# Mosquitto disconnects a client for a packet over 2,000,000 bytes.
MESSAGE_BYTES = 1_900_000
# More than an envelope and a reply add to an answer.
ENVELOPE_BYTES = 1_000
# Of JSON, in a message to the coordinator. A million wrong ones would take gigabytes to refuse.
MESSAGE_VALUES = 100_000
HEARTBEAT_BYTES = 16_000
DETAIL_LEVELS = 8
ACCOUNT_WORKERS = 128
GUEST_LANGUAGES = 8
# Of one rendering.
FRENCH_CHARACTERS = 50_000
# Leaves room in a message for the paths that travel beside a lattice.
LATTICE_BYTES = 1_500_000
AUDIO_BYTES = 128 * 1024 * 1024
# All the audio that one process holds for unfinished transfers, or for open turns.
HELD_AUDIO_BYTES = 4 * AUDIO_BYTES
# A long recording is not sent again while a link this slow could still be carrying it.
SLOW_BYTES_PER_SECOND = 2_000_000
TEXT_CHARACTERS = 2_000
INTERCHANGE_CHARACTERS = 20_000
# Of memory: how many a turn is given, and the size of one as JSON.
RECORDS = 8
RECORD_BYTES = 4_096
OPEN_TURNS = 1_000
CONVERSATION_TURNS = 500
# Of its entries, as JSON.
CONVERSATION_BYTES = 8_000_000
READINGS = 5
# Of those, the places kept for rivals that differ in a critical word, such as a number.
CRITICAL_RIVALS = 3
# Readings that differ from the first in a word's sense, and the longest turn that gets any.
SENSE_RIVALS = 3
SENSE_WORDS = 30
# Live audio is mono, 16-bit and little-endian.
LIVE_RATE = 16_000
LIVE_BYTES_PER_SECOND = 2 * LIVE_RATE
LIVE_SECONDS = 15 * 60
LIVE_IDLE_SECONDS = 10
