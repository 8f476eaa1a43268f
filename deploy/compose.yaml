# DOMAIN=advent.example.org docker compose -f deploy/compose.yaml up -d
# The name must lead to this machine, and ports 80 and 443 must be open, for Caddy to get a certificate.

services:
  lincal:
    build: ..
    restart: unless-stopped
    # Time to record the notifications that are on their way, which else would be sent again.
    stop_grace_period: 60s
    environment:
      LINCAL_PUBLIC_URL: https://${DOMAIN:?Set DOMAIN to this server's name, like advent.example.org}
    volumes:
      - data:/data

  caddy:
    image: caddy:2
    restart: unless-stopped
    command: caddy reverse-proxy --from ${DOMAIN} --to lincal:8080
    ports:
      - "80:80"
      - "443:443"
    volumes:
      - certificates:/data

volumes:
  # Named in full, so that they are found wherever this file is moved.
  data:
    name: lincal-data
  certificates:
    name: lincal-certificates
