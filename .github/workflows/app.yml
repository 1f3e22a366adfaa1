# Builds the self-contained app on each system. The Windows and macOS jobs have never been run.
name: app

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-22.04 # the app needs a C library at least as new as its builder's
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: make app app-check
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: dist/Rastrum-*

  others:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: windows-latest, program: Rastrum/rastrum.exe }
          - { system: macos-latest, program: Rastrum/Rastrum.app/Contents/MacOS/rastrum }
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: python scripts/install_torch.py
      - run: python -m pip install ".[app]"
      - run: python app/build.py
      - name: Segment on all cores, and learn a collection
        working-directory: build/app/dist
        run: |
          ${{ matrix.program }} demo demo --no-window
          ${{ matrix.program }} train lines demo -o lines.safetensors --steps 2
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: dist/Rastrum-*
