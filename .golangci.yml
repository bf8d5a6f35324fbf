version: "2"
run:
  timeout: 20m
linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - errname
    - errorlint
    - gocognit
    - gocritic
    - intrange
    - misspell
    - modernize
    - nilerr
    - nolintlint
    - revive
    - rowserrcheck
    - sloglint
    - thelper
    - unconvert
    - unparam
    - usestdlibvars
    - usetesting
    - wastedassign
  settings:
    thelper:
      test: {begin: false} # test bodies are passed around as functions, and their lines must show
    gocognit:
      min-complexity: 30
    nolintlint:
      require-explanation: true
      require-specific: true
    errcheck:
      exclude-functions:
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
    depguard:
      rules:
        kpi:
          files: ["${base-path}/kpi/**", "!$test"]
          deny:
            - {pkg: github.com/bellwether-bsc/bellwether/scorecard, desc: figures know nothing of targets}
            - {pkg: github.com/bellwether-bsc/bellwether/notify, desc: figures know nothing of alerts}
        kpi-core:
          files: ["${base-path}/kpi/*.go", "${base-path}/kpi/formula/**", "${base-path}/kpi/catalog/**", "${base-path}/kpi/analysis/**", "!$test"]
          deny:
            - {pkg: os, desc: the core does no I/O}
            - {pkg: net, desc: the core does no I/O}
            - {pkg: database/sql, desc: the core does no I/O}
            - {pkg: gorm.io, desc: the core does no I/O}
            - {pkg: github.com/bellwether-bsc/bellwether/kpi/ingest, desc: the core imports no adapter}
            - {pkg: github.com/bellwether-bsc/bellwether/kpi/source, desc: the core imports no adapter}
            - {pkg: github.com/bellwether-bsc/bellwether/kpi/store, desc: the core imports no adapter}
        scorecard:
          files: ["${base-path}/scorecard/**", "!$test"]
          deny:
            - {pkg: github.com/bellwether-bsc/bellwether/notify, desc: the monitor turns results into findings}
        notify:
          files: ["${base-path}/notify/**", "!$test"]
          deny:
            - {pkg: github.com/bellwether-bsc/bellwether/kpi, desc: notify is handed findings}
            - {pkg: github.com/bellwether-bsc/bellwether/scorecard, desc: notify is handed findings}
        domain:
          files: ["${base-path}/kpi/**", "${base-path}/scorecard/**", "${base-path}/notify/**", "!$test"]
          deny:
            - {pkg: github.com/bellwether-bsc/bellwether/config, desc: "config fills the domain's types, never the reverse"}
            - {pkg: github.com/bellwether-bsc/bellwether/web, desc: web is the outermost layer}
            - {pkg: github.com/bellwether-bsc/bellwether/internal/workspace, desc: the workspace joins the domain's packages}
            - {pkg: github.com/bellwether-bsc/bellwether/internal/monitor, desc: the monitor joins the domain's packages}
        config:
          files: ["${base-path}/config/**", "!$test"]
          deny:
            - {pkg: github.com/bellwether-bsc/bellwether/web, desc: web is the outermost layer}
            - {pkg: github.com/bellwether-bsc/bellwether/internal/workspace, desc: config only fills types}
            - {pkg: github.com/bellwether-bsc/bellwether/internal/monitor, desc: config only fills types}
        migrations:
          files: ["${base-path}/migrations/**", "!$test"]
          list-mode: strict
          allow: [$gostd]
        fiber:
          files: ["!${base-path}/web/**"]
          deny:
            - {pkg: github.com/gofiber, desc: Fiber stays inside web}
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/bellwether-bsc/bellwether]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
