# Bellwether alerts on missed targets by itself. These rules watch the watcher.
groups:
  - name: bellwether
    rules:
      - alert: BellwetherDown
        expr: max(up{job="bellwether"}) == 0 or absent(up{job="bellwether"})
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No Bellwether server can be scraped, so missed targets may go unreported.

      - alert: BellwetherReplicaDown
        expr: up{job="bellwether"} == 0 and on () max(up{job="bellwether"}) == 1
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} cannot be scraped."

      - alert: BellwetherDatabaseDown
        expr: bellwether_database_up == 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} cannot read its database, and shows old scores."

      - alert: BellwetherSourceFailing
        # The window suits daily pulls. Widen it for a source that runs less often.
        expr: |
          sum by (source) (increase(bellwether_pulls_total{outcome="failed"}[26h])) > 0
          unless on (source)
          max by (source) (bellwether_source_last_success_timestamp_seconds) > time() - 26 * 3600
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: "The source {{ $labels.source }} fails, and has not succeeded for over a day."

      - alert: BellwetherDeliveriesStuck
        expr: |
          max by (channel) (bellwether_deliveries_unsent{state="pending"}) > 0
          unless on (channel) bellwether_channel_quiet == 1
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: "Messages to {{ $labels.channel }} have been waiting for half an hour."

      - alert: BellwetherDeliveryFailed
        expr: |
          max by (channel) (bellwether_deliveries_unsent{state="failed"})
          > max by (channel) (min_over_time(bellwether_deliveries_unsent{state="failed"}[6h]))
        labels: {severity: critical}
        annotations:
          summary: "A message to {{ $labels.channel }} has failed for good. Mend the channel, and retry it at /deliveries."

      - alert: BellwetherServerErrors
        expr: |
          sum(rate(bellwether_http_requests_total{route!~"/healthz|/readyz|/metrics", code=~"5.."}[10m]))
          / sum(rate(bellwether_http_requests_total{route!~"/healthz|/readyz|/metrics"}[10m])) > 0.05
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Over 5% of requests fail. The server's log has the cause.
