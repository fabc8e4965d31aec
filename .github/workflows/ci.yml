name: CI

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

# Each job runs in Debian 12, whose provers are the versions that the docs name.
jobs:
  test:
    runs-on: ubuntu-latest
    container: rust:1-bookworm
    steps:
      - uses: actions/checkout@v6
      - run: .ci/run

  # The newest provers change with no commit of ours, so they hold up no pull request.
  sid:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    container: rust:1-bookworm
    steps:
      - uses: actions/checkout@v6
      - run: scripts/prove-on sid

  proofs:
    runs-on: ubuntu-latest
    container: rust:1-bookworm
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v6
      - run: >
          scripts/regenerate --shard ${{ matrix.shard }}/2 --coq-dir certificates
          --junit junit-${{ matrix.shard }}.xml --summary "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: shard-${{ matrix.shard }}
          path: |
            certificates
            junit-*.xml

  certificates:
    needs: proofs
    runs-on: ubuntu-latest
    container: rust:1-bookworm
    steps:
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          merge-multiple: true
      # The shards' folders were merged by copying, so every case is in the cache.
      - run: scripts/regenerate --coq-dir certificates
      - uses: actions/upload-artifact@v7
        with:
          name: certificates
          path: certificates
