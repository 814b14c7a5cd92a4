# cstar on one Docker host, with TLS and the access list between its containers. In this folder:
#
#     ./make_secrets.py secrets localhost --mosquitto mosquitto --redis redis --node node
#     docker compose up --build --detach
#
# The parts wait for each other, so none has `depends_on`. See docs/deployment.md.
name: cstar

x-confined: &confined
  restart: unless-stopped
  init: true
  read_only: true
  tmpfs: [/etc/cstar, /tmp]
  security_opt: ["no-new-privileges:true"]
  cap_drop: [ALL]
  # For container-entry and for the init that passes signals on. The part itself has none.
  cap_add: [CHOWN, DAC_OVERRIDE, KILL, SETGID, SETUID]

x-server: &server
  <<: *confined
  build: { context: .., dockerfile: deploy/Dockerfile, target: servers }

x-part: &part
  <<: *confined
  build: { context: .., dockerfile: deploy/Dockerfile, target: cstar }
  volumes:
    - &settings ./secrets/cstar.toml:/secrets/cstar.toml:ro
    - &authority ./secrets/ca.pem:/secrets/ca.pem:ro
    - &cache /var/cache/cstar

services:
  mosquitto:
    <<: *server
    command: container-entry mosquitto mosquitto -c /etc/cstar/mosquitto/mosquitto.conf
    ports: ["${CSTAR_PUBLISH:-127.0.0.1}:8883:8883"]
    volumes:
      - ./secrets/mosquitto:/secrets/mosquitto:ro
      - mosquitto:/var/lib/cstar-mosquitto

  redis:
    <<: *server
    command:
      - container-entry
      - redis
      - sh
      - -c
      - (while sleep 300; do compact-redis; done) & exec redis-server /etc/cstar/redis/redis.conf
    networks: [store]
    volumes:
      - ./secrets/redis:/secrets/redis:ro
      - redis:/var/lib/cstar-redis

  coordinator:
    <<: *part
    command: coordinator
    env_file: secrets/coordinator.env
    networks: [default, store]

  asr:
    <<: *part
    command: worker asr
    env_file: secrets/asr.env

  its2:
    <<: *part
    command: worker its2
    env_file: secrets/its2.env

  ariane:
    <<: *part
    command: worker ariane
    env_file: secrets/ariane.env

  interchange:
    <<: *part
    command: worker interchange
    env_file: secrets/interchange.env

  tts:
    <<: *part
    command: worker tts
    env_file: secrets/tts.env

  node:
    <<: *part
    command: node
    env_file: secrets/node.env
    volumes:
      - *settings
      - *authority
      - *cache
      - ./secrets/node:/secrets/node:ro
      - node:/var/lib/cstar

  pages:
    <<: *part
    command: serve --join
    env_file: secrets/pages.env
    ports: ["${CSTAR_PUBLISH:-127.0.0.1}:1997:1997"]
    volumes:
      - *settings
      - *authority
      - *cache
      - ./secrets/pages:/secrets/pages:ro
      - pages:/var/lib/cstar

networks:
  default:
  store:
    internal: true

volumes:
  mosquitto:
  redis:
  node:
  pages:
