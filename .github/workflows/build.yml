name: Test and build
on: [push, pull_request]
permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: sudo apt-get update && sudo apt-get install -y --no-install-recommends $(grep -v '^#' .ci/packages | grep -vx chromium)
      # Electron's sandbox and the network tests need user namespaces, which this image restricts.
      - run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm ci
      # The Electron that package.json declares. The broadcast captures are not here, so their tests are skipped.
      - run: npx install-electron
      - run: npm run lint && npm run format:check && npm run typecheck && npm test

  package:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci
      # It is optional, so a failed download would otherwise give an installer that cannot play or export.
      - run: node -e "require('node:fs').accessSync(require('ffmpeg-static'))"
      - run: npm run package -- -c.extraMetadata.homepage=${{ github.server_url }}/${{ github.repository }}
        env: { CSC_IDENTITY_AUTO_DISCOVERY: 'false' }
      - uses: actions/upload-artifact@v4
        with:
          name: NowNext-${{ matrix.os }}
          if-no-files-found: error
          path: |
            dist/*.AppImage
            dist/*.deb
            dist/*.exe
            dist/*.dmg
