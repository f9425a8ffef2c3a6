name: Test

on:
  push:
    branches: ["**"]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        # 20.19 is the oldest version that package.json promises.
        node: ["20.19", "22", "24"]
    steps:
      - uses: actions/checkout@v6
        with:
          # Some checks compare with the last release, so they need the history and its tags.
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
      - run: bash .ci/run
      - name: Test against the real @std packages
        run: npx deno test -A --doc --parallel
