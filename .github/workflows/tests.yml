name: Tests

on:
  push:
    branches: [main]
  pull_request:
  # GitHub switches this off after 60 quiet days. See docs/testing.md.
  schedule:
    - cron: "17 4 1 * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # Every check, with the long tests too: Pyodide's official release, and Colab's versions.
  everything:
    if: github.event_name != 'schedule'
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - uses: ./.github/actions/pyodide
      - run: .ci/run
        env:
          LVCOURSE_EVERY_NOTEBOOK: "1"

  tested-versions:
    if: github.event_name != 'schedule'
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.11", "3.15"]  # The oldest and the newest that course.py allows.
        exclude:
          - os: ubuntu-latest
            python: "3.11"
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - run: pip install --constraint constraints.txt --editable ".[test,lint]"
      - run: pytest
        env:
          LVCOURSE_REQUIRE_BROWSER: "1"

  # Early warning of what the next renewal of constraints.txt will meet.
  newest-versions:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.x"
      - run: pip install uv
      - run: uv run --extra test pytest
        env:
          LVCOURSE_REQUIRE_BROWSER: "1"

  # The lower bounds in pyproject.toml must stay true.
  oldest-versions:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: pip install uv
      - run: uv pip install --system --resolution lowest-direct --upgrade --editable ".[test]"
      - run: pytest
        env:
          LVCOURSE_REQUIRE_BROWSER: "1"
