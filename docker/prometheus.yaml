global:
  scrape_interval: 5s

scrape_configs:
  - job_name: optex
    static_configs:
      - targets: ["exchange:9802"]
