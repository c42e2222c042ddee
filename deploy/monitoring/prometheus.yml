global:
  scrape_interval: 5s
  scrape_timeout: 4s
  evaluation_interval: 5s

rule_files:
  - rules.yml

scrape_configs:
  # By name, so that each container of a scaled service is found.
  - job_name: freshet
    metrics_path: /q/metrics
    dns_sd_configs:
      - names: [ingest, moments, regional, simulation, report]
        type: A
        port: 8080
        refresh_interval: 10s
    # With FRESHET_READING=closed, mount a file that holds a token with the role read:
    # authorization: {credentials_file: /etc/prometheus/token}
