# Run with: promtool test rules rules_test.yml
rule_files: [rules.yml]
evaluation_interval: 1m

tests:
  - name: one replica stops, and then the other
    interval: 1m
    input_series:
      - {series: 'up{job="bellwether", instance="a"}', values: 0x60}
      - {series: 'up{job="bellwether", instance="b"}', values: 1x30 0x30}
    alert_rule_test:
      - {eval_time: 20m, alertname: BellwetherDown}
      - eval_time: 20m
        alertname: BellwetherReplicaDown
        exp_alerts:
          - exp_labels: {severity: warning, job: bellwether, instance: a}
            exp_annotations: {summary: a cannot be scraped.}
      - {eval_time: 55m, alertname: BellwetherReplicaDown}
      - eval_time: 55m
        alertname: BellwetherDown
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: &down
              summary: No Bellwether server can be scraped, so missed targets may go unreported.

  - name: the job is gone
    interval: 1m
    input_series:
      - {series: 'up{job="other"}', values: 1x10}
    alert_rule_test:
      - eval_time: 10m
        alertname: BellwetherDown
        exp_alerts:
          - exp_labels: {severity: critical, job: bellwether}
            exp_annotations: *down

  - name: the database blinks, and then stays away
    interval: 1m
    input_series:
      - {series: 'bellwether_database_up{instance="a"}', values: 1 0 0 1 1 0x10}
    alert_rule_test:
      - {eval_time: 2m, alertname: BellwetherDatabaseDown}
      - eval_time: 12m
        alertname: BellwetherDatabaseDown
        exp_alerts:
          - exp_labels: {severity: critical, instance: a}
            exp_annotations: {summary: "a cannot read its database, and shows old scores."}

  - name: a source that never worked, and one that did today
    interval: 1m
    input_series:
      - {series: 'bellwether_pulls_total{source="erp", outcome="failed"}', values: 0+1x60}
      - {series: 'bellwether_pulls_total{source="ledger", outcome="failed"}', values: 0+1x60}
      - {series: 'bellwether_source_last_success_timestamp_seconds{source="ledger"}', values: 60x60}
    alert_rule_test:
      - eval_time: 1h
        alertname: BellwetherSourceFailing
        exp_alerts:
          - exp_labels: {severity: warning, source: erp}
            exp_annotations: {summary: "The source erp fails, and has not succeeded for over a day."}

  - name: messages wait and fail
    interval: 1m
    input_series:
      - {series: 'bellwether_deliveries_unsent{channel="board", state="pending"}', values: 2x60}
      - {series: 'bellwether_channel_quiet{channel="board"}', values: 0x60}
      - {series: 'bellwether_deliveries_unsent{channel="asleep", state="pending"}', values: 2x60}
      - {series: 'bellwether_channel_quiet{channel="asleep"}', values: 1x60}
      - {series: 'bellwether_deliveries_unsent{channel="slack", state="pending"}', values: 1x20 0x40}
      - {series: 'bellwether_deliveries_unsent{channel="board", state="failed"}', values: 3x60}
      - {series: 'bellwether_deliveries_unsent{channel="slack", state="failed"}', values: 0x20 1x40}
    alert_rule_test:
      - eval_time: 40m
        alertname: BellwetherDeliveriesStuck
        exp_alerts:
          - exp_labels: {severity: warning, channel: board}
            exp_annotations: {summary: Messages to board have been waiting for half an hour.}
      - eval_time: 40m
        alertname: BellwetherDeliveryFailed
        exp_alerts:
          - exp_labels: {severity: critical, channel: slack}
            exp_annotations: {summary: "A message to slack has failed for good. Mend the channel, and retry it at /deliveries."}

  - name: health checks do not water down the share of errors
    interval: 1m
    input_series:
      - {series: 'bellwether_http_requests_total{route="/healthz", code="200"}', values: 0+600x60}
      - {series: 'bellwether_http_requests_total{route="/", code="200"}', values: 0+10x60}
      - {series: 'bellwether_http_requests_total{route="/", code="500"}', values: 0x30 0+2x30}
    alert_rule_test:
      - {eval_time: 30m, alertname: BellwetherServerErrors}
      - eval_time: 1h
        alertname: BellwetherServerErrors
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: Over 5% of requests fail. The server's log has the cause.}
