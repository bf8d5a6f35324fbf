apiVersion: 1
providers:
  - name: Bellwether
    type: file
    options:
      path: /var/lib/grafana/dashboards
