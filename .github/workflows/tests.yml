name: Tests

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  tests:
    runs-on: ubuntu-latest
    # The kernel and browser tests use Debian's packages.
    container: python:3.14-trixie
    timeout-minutes: 25
    strategy:
      fail-fast: false
      matrix:
        suite: ${{ github.event_name == 'schedule' && fromJSON('["--all", "--newest"]') || fromJSON('["--all"]') }}
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - run: scripts/test ${{ matrix.suite }}
