"""The pages and the HTTP API of `cstar serve`. See docs/serve.md and docs/http.md."""
