# Bellwether with PostgreSQL, Prometheus and Grafana. Untried. In this folder:
#
#   printf 'POSTGRES_PASSWORD=%s\nGRAFANA_PASSWORD=%s\n' $(openssl rand -hex 16) $(openssl rand -hex 16) >.env
#   mkdir inbox && docker compose build
#   docker compose run --rm -T bellwether token create prometheus >bellwether_token
#   docker compose up -d && docker compose logs bellwether    # has the link that creates the first admin
#
# Bellwether is then at http://localhost:8080, and Grafana at http://localhost:3000 (user admin).
name: bellwether

services:
  bellwether:
    build: {context: ../.., dockerfile: deploy/docker/Dockerfile}
    restart: unless-stopped
    stop_grace_period: 30s
    depends_on:
      postgres: {condition: service_healthy}
    environment:
      BELLWETHER_CONFIG: /etc/bellwether/bellwether.yaml
      PGPASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - ./bellwether.yaml:/etc/bellwether/bellwether.yaml:ro
      - ./inbox:/etc/bellwether/inbox:ro
    ports: ["127.0.0.1:8080:8080"]
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: bellwether
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, bellwether]
      interval: 3s
      retries: 20

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    secrets: [bellwether_token]
    volumes:
      - ../prometheus:/etc/prometheus:ro
      - prometheus:/prometheus

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?set it in .env}
    volumes:
      - ../grafana/provisioning:/etc/grafana/provisioning:ro
      - ../grafana/dashboards:/var/lib/grafana/dashboards:ro
      - grafana:/var/lib/grafana
    ports: ["127.0.0.1:3000:3000"]

secrets:
  bellwether_token: {file: ./bellwether_token}

volumes:
  postgres:
  prometheus:
  grafana:
