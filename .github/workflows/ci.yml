name: CI

on:
  push:
    branches: [main]
  pull_request:
  merge_group:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: bash .ci/run

  # The committed bundle, with nothing installed.
  action:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
      - id: reprove
        uses: ./
        with:
          working-directory: fixtures/reader
      - run: test "$VERDICT" = proved
        env:
          VERDICT: ${{ steps.reprove.outputs.verdict }}
