"""A toy component that adds word-for-word Italian to every menu. See docs/protocol.md."""

import json
import os
import re
import time
import uuid
from urllib.parse import unquote, urlsplit

import paho.mqtt.client as mqtt
from paho.mqtt.enums import CallbackAPIVersion

WORDS = {"bonjour": "buongiorno", "merci": "grazie", "oui": "sì", "non": "no", "une": "una"}
WORDS |= {"chambre": "camera", "avec": "con", "sans": "senza", "douche": "doccia", "pour": "per"}
WORDS |= {"deux": "due", "trois": "tre", "nuits": "notti", "jours": "giorni", "et": "e"}
WORD = re.compile(r"[^\W\d]+(?:['’-]\w+)*")

url = urlsplit(os.environ["CSTAR_MQTT_URL"])
account, space = unquote(url.username or "anonymous"), os.getenv("CSTAR_NAMESPACE", "cstar")
me = f"worker/{account}/{uuid.uuid4().hex}"


def send(**message: object) -> None:
    client.publish(f"{space}/from/{me}", json.dumps({"version": 1, "message": message}))


def on_connect(_client: object, _data: object, _flags: object, reason: object, *_: object) -> None:
    print(f"Connection to {url.hostname}: {reason}", flush=True)
    client.subscribe(f"{space}/to/{me}")


def on_task(_client: object, _data: object, packet: mqtt.MQTTMessage) -> None:
    task = json.loads(packet.payload)["message"]
    french = task["job"]["text"]
    italian = WORD.sub(lambda word: WORDS.get(word[0].lower(), f"⟨{word[0]}⟩"), french)
    unknown = [word for word in WORD.findall(french) if word.lower() not in WORDS]
    # A glossary analyses nothing, so it never claims to be complete.
    rendering = {"french": french, "translation": italian, "unknown": unknown, "complete": False}
    send(kind="done", id=task["id"], result={"kind": "translation", "renderings": [rendering]})


client = mqtt.Client(CallbackAPIVersion.VERSION2)
client.on_connect, client.on_message = on_connect, on_task
client.suppress_exceptions = True  # A malformed message must not end the connection.
client.username_pw_set(url.username and account, url.password and unquote(url.password))
if url.scheme == "mqtts":
    client.tls_set(os.getenv("CSTAR_MQTT_CA_FILE"))
client.connect(str(url.hostname), url.port or (8883 if url.scheme == "mqtts" else 1883))
client.loop_start()
while True:
    send(kind="heartbeat", name="italian", capability={"job": "translate", "languages": ["it"]})
    time.sleep(0.5)
