name: authorsign
services:
  bot:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    env_file: .env
    volumes:
      - data:/data
    # For a webhook behind a reverse proxy on this host:
    # ports: ["127.0.0.1:8080:8080"]
    restart: unless-stopped
    stop_grace_period: 20s
    init: true
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    healthcheck:
      test: [CMD, authorsign, health]
      interval: 60s
      timeout: 20s
      start_period: 60s
    logging:
      driver: local
volumes:
  data:
