name: Test and build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-24.04
            app: /opt/TeC7 Workbench/tec7-workbench
          - os: windows-latest
            app: release/win-unpacked/tec7-workbench.exe
          - os: macos-latest
            app: release/mac-arm64/TeC7 Workbench.app/Contents/MacOS/TeC7 Workbench
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm

      # The runner has Chrome already.
      - name: Install the tests' system packages
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb xauth fonts-noto-cjk mtools dosfstools socat udev
          echo "CHROMIUM=$(which google-chrome)" >> "$GITHUB_ENV"
          # Ubuntu allows Chromium's sandbox only to installed programs, which a checkout's Electron is not.
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0

      - run: npm ci
      - name: Download Electron
        run: node -p "require('electron')"
      - run: npm run lint && npm run typecheck
        if: runner.os == 'Linux'
      - run: npm test
      - run: npm run test:window

      # A failed test still fails the job, but does not hide how the rest goes.
      - run: npm run test:install
        if: ${{ !cancelled() }}
      - id: dist
        run: npm run dist
        if: ${{ !cancelled() }}
        env:
          # Or a pull request's app is left unsigned, and Apple silicon will not run it. Ad hoc signing uses no secret.
          CSC_FOR_PULL_REQUEST: true
      - name: Check the signature
        if: ${{ !cancelled() && steps.dist.outcome == 'success' && runner.os == 'macOS' }}
        run: codesign --verify --deep --strict 'release/mac-arm64/TeC7 Workbench.app'
      - name: Install the deb
        if: ${{ !cancelled() && steps.dist.outcome == 'success' && runner.os == 'Linux' }}
        run: sudo apt-get install -y ./release/*.deb
      - name: Test the packaged app
        if: ${{ !cancelled() && steps.dist.outcome == 'success' }}
        run: npx playwright test --project electron
        env:
          TEC7_APP: ${{ matrix.app }}

      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() && steps.dist.outcome == 'success' }}
        with:
          name: tec7-workbench-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.deb
            release/*.tar.gz
