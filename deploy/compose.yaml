name: authorsign
services:
  bot:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    env_file: .env
    volumes:
      - data:/data
      # For a Bot API server that runs with --local: its --dir, at the path that it has for the server.
      # - /var/lib/telegram-bot-api:/var/lib/telegram-bot-api:ro
    # In a container 127.0.0.1 is the container. This name reaches a proxy or a Bot API server on the host.
    extra_hosts: ["host.docker.internal:host-gateway"]
    # Behind a reverse proxy on this host: the web page, and a webhook.
    # ports:
    #   - "127.0.0.1:8084:8084"
    #   - "127.0.0.1:8080:8080"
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
