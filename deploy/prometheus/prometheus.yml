global:
  scrape_interval: 30s
  evaluation_interval: 30s

rule_files:
  - rules.yml

scrape_configs:
  - job_name: bellwether
    authorization:
      # Make it with: bellwether token create prometheus > bellwether_token
      credentials_file: /run/secrets/bellwether_token
    static_configs:
      # List each replica, not the load balancer: counters belong to one process.
      - targets: ["bellwether:8080"]
