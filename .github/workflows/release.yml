name: Release

# A tag makes a draft release, once each download has been tried on its own platform. Started by hand, it only tries them.
on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  make:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: dotnet run --project packaging
      - uses: actions/upload-artifact@v4
        with:
          name: downloads
          path: artifacts/release

  try:
    needs: make
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-latest, runtime: win-x64 }
          - { os: ubuntu-latest, runtime: linux-x64 }
          - { os: ubuntu-24.04-arm, runtime: linux-arm64 }
          - { os: macos-latest, runtime: osx-arm64 }
          - { os: macos-15-intel, runtime: osx-x64 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: actions/download-artifact@v4
        with:
          name: downloads
          path: artifacts/release
      - shell: bash
        run: dotnet run --project tests/LocoPlanner.Benchmarks -- download artifacts/release/*-${{ matrix.runtime }}.*

  publish:
    needs: try
    if: github.ref_type == 'tag'
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: downloads
      - run: gh release create "$GITHUB_REF_NAME" ./* --draft --generate-notes --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
