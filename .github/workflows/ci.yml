name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call: # The release workflow waits for these jobs.

permissions:
  contents: read

# Ubuntu's version is pinned, so that a new compiler cannot suddenly block a release.
jobs:
  check:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        python: ["3.11", "3.12", "3.13", "3.14"]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: ${{ matrix.python }}
      - uses: actions/setup-java@v5 # for Spark
        with:
          distribution: temurin
          java-version: "17"
      - run: python scripts/get_excel_values.py
      - run: bash .ci/run

  newest: # Some of the tests' libraries have no wheels for these Pythons.
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        python: ["3.14t", "3.15", "3.15t"]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: ${{ matrix.python }}
      - run: python scripts/get_excel_values.py
      - run: scripts/check_builds.sh "python3 gcc holidays pandas"

  systems:
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - runner: macos-latest
          - runner: windows-latest # with zig's clang, as the release builds it
            windows-python: "1"
    env:
      DAYFRAC_REQUIRE_EXTENSIONS: "1"
      DAYFRAC_WINDOWS_PYTHON: ${{ matrix.windows-python }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.13"
      - run: python scripts/get_excel_values.py
      - run: python -m pip install ".[test]"
      - run: python -W error::RuntimeWarning tests/check_wheel.py
      - run: python -m pytest -n auto

  builds:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        command:
          - scripts/sanitize.sh
          - scripts/check_builds.sh "python3 clang numpy==1.24.0 pandas==2.0.3 pyarrow==18.1.0 polars==1.33.1 duckdb==1.4.0 dask[array,dataframe]==2025.1.0 holidays==0.60"
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - run: python scripts/get_excel_values.py
      - run: bash -c "$COMMAND"
        env:
          COMMAND: ${{ matrix.command }}
          PYTEST_ADDOPTS: -m "not exhaustive and not spark"
