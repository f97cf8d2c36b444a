name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  # The runner's chromium has no usable sandbox.
  ER_TEST_BROWSER: /usr/bin/google-chrome

jobs:
  embedded:
    name: Embedded engine
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: .ci/run

  sql-server:
    name: SQL Server ${{ matrix.version }}
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        version: [2017, 2019, 2022, 2025]
    env:
      ER_TEST_IMAGE: mcr.microsoft.com/mssql/server:${{ matrix.version }}-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: Unpack tSQLt, if the repository's variable TSQLT_ZIP_URL names a release
        if: vars.TSQLT_ZIP_URL != ''
        env:
          TSQLT_ZIP_URL: ${{ vars.TSQLT_ZIP_URL }}
        run: |
          curl --fail --location --output "$RUNNER_TEMP/tsqlt.zip" "$TSQLT_ZIP_URL"
          unzip -j "$RUNNER_TEMP/tsqlt.zip" -d "$RUNNER_TEMP/tsqlt"
          echo "ER_TEST_TSQLT=$RUNNER_TEMP/tsqlt" >> "$GITHUB_ENV"
      - run: scripts/test
