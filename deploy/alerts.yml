# Example Prometheus rules. Set the thresholds from what your own venue measures.
groups:
  - name: cierzo
    rules:
      - alert: CierzoDown
        expr: up{job="cierzo"} == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: The venue does not answer. Look at its process and its log.
      - alert: CierzoRestarted
        expr: changes(process_start_time_seconds{job="cierzo"}[10m]) > 0
        for: 0m
        labels: { severity: warning }
        annotations:
          summary: The venue restarted. If nobody asked for it, read the end of its log.
      - alert: CierzoDiskLow
        expr: cierzo_disk_free_bytes < 5e9
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: Under 5 GB is free. The venue stops when a commit fails, so make room.
      - alert: CierzoDiskFilling
        expr: predict_linear(cierzo_disk_free_bytes[1h], 86400) < 0
        for: 30m
        labels: { severity: warning }
        annotations:
          summary: At this rate the disk is full within a day.
      - alert: CierzoCommitStuck
        expr: cierzo_waiting_commands > 0 and increase(cierzo_batch_commands_count[1m]) == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: Commands wait and no batch ends. Look at the disk.
      - alert: CierzoAnswersSlow
        expr: histogram_quantile(0.99, sum by (le, instance) (rate(cierzo_stage_seconds_bucket{stage="total"}[5m]))) > 0.05
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: One answer in a hundred takes over 50 ms. See which stage has grown.
      - alert: CierzoCommitsSlow
        expr: histogram_quantile(0.99, sum by (le, instance) (rate(cierzo_stage_seconds_bucket{stage="commit"}[5m]))) > 0.025
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: One commit in a hundred takes over 25 ms. See what else uses the disk.
      - alert: CierzoEventLoopLate
        expr: histogram_quantile(0.99, sum by (le, instance) (rate(cierzo_event_loop_delay_seconds_bucket[5m]))) > 0.05
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: The trading thread is held up. Look at processor use and collector pauses.
      - alert: CierzoSlowReaderDropped
        expr: increase(cierzo_slow_readers_dropped_total[5m]) > 0
        for: 0m
        labels: { severity: warning }
        annotations:
          summary: A client was dropped for reading too slowly. The log names it.
      - alert: CierzoLogLinesDropped
        expr: increase(cierzo_log_lines_dropped_total[5m]) > 0
        for: 0m
        labels: { severity: warning }
        annotations:
          summary: The log is flooded, or its reader has stalled.
