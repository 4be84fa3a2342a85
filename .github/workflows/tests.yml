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
    container:
      image: python:3.14-trixie
      # The ESPHome test makes a network namespace.
      options: --cap-add SYS_ADMIN --security-opt apparmor=unconfined
    timeout-minutes: 25
    strategy:
      fail-fast: false
      matrix:
        suite: ${{ github.event_name == 'schedule' && fromJSON('["--all", "--newest"]') || fromJSON('["--all"]') }}
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - run: scripts/test ${{ matrix.suite }}
