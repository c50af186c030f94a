apiVersion: 1
providers:
  - name: optex
    type: file
    options: {path: /etc/grafana/dashboards}
