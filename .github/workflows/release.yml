# Builds every package and tries it on each system. It publishes nothing: the packages are an artifact of the run.
name: Release

on:
  workflow_dispatch:
    inputs:
      version:
        description: Such as 1.2.0
        required: true

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  VERSION: ${{ inputs.version }}

jobs:
  window:
    strategy:
      matrix:
        include:
          # An old Ubuntu, since the window needs a C library at least as new as the one that built it. No runner stays that old.
          - { runner: ubuntu-latest, container: "buildpack-deps:jammy" }
          - { runner: macos-latest, container: "" }
          - { runner: windows-latest, container: "" }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - run: scripts/setup build
      # In a container the checkout has another owner, and Go asks git for the commit.
      - if: matrix.container
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: scripts/release-desktop "$VERSION" desktops
      - uses: actions/upload-artifact@v6
        with:
          name: window-${{ runner.os }}
          path: desktops

  packages:
    needs: window
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-go@v6
        with:
          go-version-file: go.mod
      - uses: actions/download-artifact@v7
        with:
          pattern: window-*
          merge-multiple: true
          path: ${{ runner.temp }}/desktops
      - run: scripts/release "$VERSION" "$RUNNER_TEMP/desktops"
      - uses: actions/upload-artifact@v6
        with:
          name: packages
          path: dist

  smoke:
    needs: packages
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          name: packages
          path: dist
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb xdotool imagemagick libgl1-mesa-dri ./dist/*.deb
          xvfb-run scripts/smoke-package dist
          scripts/smoke /usr/bin/mapview
      - if: runner.os == 'macOS'
        run: |
          scripts/smoke-package dist
          tar -xf dist/mapview-desktop-*-darwin-*.tar.gz
          open mapview-desktop-*/mapview.app --args --demo
          sleep 10
          pkill -x mapview
      # The runner has no graphics driver, so Mesa stands in for one.
      - if: runner.os == 'Windows'
        run: |
          /c/msys64/usr/bin/pacman -S --noconfirm mingw-w64-x86_64-mesa
          SOFTWARE_GL=/c/msys64/mingw64/bin GALLIUM_DRIVER=llvmpipe scripts/smoke-package dist
