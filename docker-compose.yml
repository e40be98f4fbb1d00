# echo "POSTGRES_PASSWORD=$(openssl rand -hex 24)" > .env
# docker compose up --detach --scale worker=2
name: locoplanner

x-locoplanner: &locoplanner
  build: .
  init: true
  restart: unless-stopped
  environment:
    LOCOPLANNER_DATABASE: Host=database;Database=locoplanner;Username=locoplanner
    PGPASSWORD: ${POSTGRES_PASSWORD:?Put a password in .env as POSTGRES_PASSWORD=...}
  depends_on:
    database:
      condition: service_healthy
  healthcheck:
    test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/health"]
    interval: 10s
    timeout: 5s
    start_period: 60s

services:
  app:
    <<: *locoplanner
    # A proxy on the host arrives from the gateway of Docker's network, and not from loopback.
    command: [serve, --urls, "http://0.0.0.0:8080", --workers, "0", --proxy, "${LOCOPLANNER_PROXY:-172.16.0.0/12}"]
    ports:
      - ${LOCOPLANNER_LISTEN:-127.0.0.1:5180}:8080
    volumes:
      - backups:/backups

  worker:
    <<: *locoplanner
    command: [worker, --urls, "http://127.0.0.1:8080"]

  database:
    image: postgres:17
    restart: unless-stopped
    # Each LocoPlanner process opens up to 24 connections.
    command: [postgres, -c, max_connections=300]
    environment:
      POSTGRES_USER: locoplanner
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put a password in .env as POSTGRES_PASSWORD=...}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, as the server that initialises the volume answers on the socket only.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, locoplanner]
      interval: 5s
      timeout: 5s
      start_period: 60s

volumes:
  database:
  backups:
