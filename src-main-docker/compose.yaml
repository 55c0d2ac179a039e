# DATABASE_PASSWORD=... docker compose -f src-main-docker/compose.yaml up --build
name: ridgeline

services:
  ridgeline:
    build:
      context: ..
      dockerfile: src-main-docker/Dockerfile
    environment:
      RIDGELINE_DATABASE_URL: postgresql://ridgeline@database/ridgeline
      RIDGELINE_DATABASE_PASSWORD: ${DATABASE_PASSWORD:?Choose a password for the database}
      RIDGELINE_ADMIN_TOKEN: ${RIDGELINE_ADMIN_TOKEN:-}
    ports:
      - "127.0.0.1:8080:8080"
    volumes:
      - data:/data
    depends_on:
      database:
        condition: service_healthy
    restart: unless-stopped

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: ridgeline
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=ridgeline"]
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  data:
  database:
