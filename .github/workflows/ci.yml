name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # The script installs what it needs, as root on Debian.
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
