# promtool test rules deploy/alerts.test.yml
rule_files: [alerts.yml]
tests:
  - name: only the venue with a slow disk is reported, after five minutes
    interval: 1m
    input_series:
      - series: cierzo_stage_seconds_bucket{instance="slow",stage="commit",le="0.025"}
        values: 0+90x10
      - series: cierzo_stage_seconds_bucket{instance="slow",stage="commit",le="0.05"}
        values: 0+100x10
      - series: cierzo_stage_seconds_bucket{instance="slow",stage="commit",le="+Inf"}
        values: 0+100x10
      - series: cierzo_stage_seconds_bucket{instance="fast",stage="commit",le="0.025"}
        values: 0+100x10
      - series: cierzo_stage_seconds_bucket{instance="fast",stage="commit",le="0.05"}
        values: 0+100x10
      - series: cierzo_stage_seconds_bucket{instance="fast",stage="commit",le="+Inf"}
        values: 0+100x10
    alert_rule_test:
      - { eval_time: 3m, alertname: CierzoCommitsSlow, exp_alerts: [] }
      - eval_time: 8m
        alertname: CierzoCommitsSlow
        exp_alerts:
          - exp_labels: { instance: slow, severity: warning }
            exp_annotations:
              summary: One commit in a hundred takes over 25 ms. See what else uses the disk.
  - name: a disk that runs low is reported
    interval: 1m
    input_series:
      - series: cierzo_disk_free_bytes{instance="venue"}
        values: 6e9 6e9 4e9 4e9 4e9
    alert_rule_test:
      - { eval_time: 1m, alertname: CierzoDiskLow, exp_alerts: [] }
      - eval_time: 4m
        alertname: CierzoDiskLow
        exp_alerts:
          - exp_labels: { instance: venue, severity: critical }
            exp_annotations:
              summary: Under 5 GB is free. The venue stops when a commit fails, so make room.
