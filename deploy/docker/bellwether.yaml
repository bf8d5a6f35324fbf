# The configuration for compose.yaml. Entities and scorecards are made in the browser, or listed here.
version: 1

server:
  base_url: http://localhost:8080

database: postgres://bellwether@postgres/bellwether?sslmode=disable   # the password is in PGPASSWORD

sources:
  - {key: inbox, type: file, path: inbox/*, schedule: "@every 5m"}
