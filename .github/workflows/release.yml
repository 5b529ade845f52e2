# Builds and tries the archive of each system. For a tag such as v0.2.0, it also drafts a release with them.
name: Release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:
permissions:
  contents: read
defaults:
  run:
    shell: bash
jobs:
  archive:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-24.04, archive: linux-x64.tar.gz }
          - { runner: ubuntu-24.04-arm, archive: linux-arm64.tar.gz }
          - { runner: macos-15, archive: macos-arm64.tar.gz }
          - { runner: macos-15-intel, archive: macos-x64.tar.gz }
          - { runner: windows-2025, archive: windows-x64.zip }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    env:
      ARCHIVE: ${{ matrix.archive }}
    steps:
      - if: runner.os == 'Windows'
        run: git config --global core.longpaths true
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 25
      # The portable archive, which comes from Linux, needs esbuild for arm64 too.
      - run: mvn -B -ntp -T1C -P${{ runner.os == 'Linux' && 'runtime,linux-arm64' || 'runtime' }} -DskipTests package
      - name: Check that the tag names this version
        if: github.ref_type == 'tag'
        run: ls "distribution/target/sheaf-${GITHUB_REF_NAME#v}-$ARCHIVE"
      # Ubuntu lets only root make the mount namespace that hides the JDKs.
      - if: runner.os == 'Linux'
        run: sudo .ci/smoke --bare distribution/target/sheaf-*-"$ARCHIVE"
      - if: runner.os != 'Linux'
        run: .ci/smoke distribution/target/sheaf-*-"$ARCHIVE"
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.archive }}
          path: distribution/target/sheaf-*-${{ matrix.archive }}
          if-no-files-found: error
          compression-level: 0
      - if: matrix.archive == 'linux-x64.tar.gz'
        uses: actions/upload-artifact@v7
        with:
          name: portable
          path: |
            distribution/target/sheaf-*.tar.gz
            distribution/target/sheaf-*.zip
            !distribution/target/sheaf-*-linux-x64.tar.gz
          if-no-files-found: error
          compression-level: 0

  release:
    if: github.ref_type == 'tag'
    needs: archive
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - run: sha256sum sheaf-* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --title "Sheaf ${GITHUB_REF_NAME#v}" sheaf-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
