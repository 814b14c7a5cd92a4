# The context is the repository's root. compose.yaml builds `servers` and `cstar`.

FROM debian:bookworm-slim AS base
COPY deploy/container-entry /usr/local/bin/

FROM base AS servers
RUN apt-get update \
    && apt-get install --yes --no-install-recommends mosquitto redis-server \
    && rm -rf /var/lib/apt/lists/* \
    && install -d -m 700 -o mosquitto /var/lib/cstar-mosquitto \
    && install -d -m 700 -o redis /var/lib/cstar-redis
COPY deploy/compact-redis /usr/local/bin/

FROM base AS cstar
RUN apt-get update \
    && apt-get install --yes --no-install-recommends python3-venv \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --user-group --home-dir /var/lib/cstar cstar \
    && install -d -m 700 -o cstar /var/lib/cstar /var/cache/cstar
COPY . /src
RUN python3 -m venv /opt/cstar \
    && /opt/cstar/bin/pip install --no-cache-dir --constraint /src/constraints.txt "/src[offline]"
ENV PATH=/opt/cstar/bin:$PATH \
    HOME=/var/lib/cstar \
    CSTAR_CONFIG=/etc/cstar/cstar.toml \
    CSTAR_STATE=/var/lib/cstar \
    XDG_CACHE_HOME=/var/cache/cstar
ENTRYPOINT ["container-entry", "cstar", "cstar"]
