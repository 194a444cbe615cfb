name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 100
    container:
      # .ci/run installs the browsers from Debian's packages, which Ubuntu lacks.
      image: node:20-bookworm
      # Chromium needs more than Docker's 64 MB of shared memory. --init reaps exited browsers.
      options: --shm-size=2g --init
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      # The checkout belongs to the runner's user, and the tests clone it as root.
      - name: Let git read the checkout
        run: |
          git config --system --add safe.directory "$GITHUB_WORKSPACE"
          git config --system --add safe.directory "$GITHUB_WORKSPACE/.git"
      # Firefox refuses to run as root with a home folder that belongs to another user.
      - name: Test and check
        run: HOME=/root .ci/run
