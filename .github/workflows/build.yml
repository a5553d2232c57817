name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  linux:
    name: Linux, and every portable archive
    runs-on: ubuntu-latest
    # As root on Debian, the scripts install what they need.
    container: debian:12
    timeout-minutes: 60
    steps:
      - name: Install Git
        run: apt-get update && apt-get install -y git
      - uses: actions/checkout@v7
      - name: Let Git read a checkout that belongs to the runner
        run: git config --global --add safe.directory '*'
      - name: Lint and test
        run: scripts/test
      - name: Build the packages
        run: scripts/package
      - name: Run the packages
        run: scripts/check-packages
      - uses: actions/upload-artifact@v7
        with:
          name: linux-and-portable
          path: target/package/*
          if-no-files-found: error

  desktop:
    name: ${{ matrix.platform }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: windows-x86_64, runner: windows-2022, installer: msi }
          - { platform: macos-arm64, runner: macos-15, installer: dmg }
          - { platform: macos-x86_64, runner: macos-15-intel, installer: dmg }
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 21
          cache: maven
      - name: Build the packages
        run: scripts/package --this-platform
      - name: Export with the checkout's launcher and the image's
        env:
          PLATFORM: ${{ matrix.platform }}
        run: |
          name=skywright-$(./skywright --version | tr -d '\r' | cut -d' ' -f2)-$PLATFORM
          mkdir target/image
          if [ "$RUNNER_OS" = Windows ]; then
            (cd target/image && jar --extract --file "../package/$name.zip")
            image=$(echo target/image/*/skywright.cmd)
          else
            tar -C target/image -xzf "target/package/$name.tar.gz"
            image=target/image/Skywright.app/Contents/MacOS/skywright-cli
          fi
          # A picture needs no OpenGL, which these machines may lack.
          for launcher in ./skywright "$image"; do
            rm -rf target/bundle
            "$launcher" export sample-projects/lakeside/lakeside.jpg --preset bevy --size 64 --ibl-size 32 -o target/bundle
            test -s target/bundle/lakeside.ktx2
          done
      - name: See that there is an installer
        run: ls target/package/*.${{ matrix.installer }}
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.platform }}
          path: |
            target/package/*
            !target/package/*-portable-*
      # The other tests need OpenGL 3.3, or outside programs that scripts/test installs only on Debian.
      - name: Test
        run: mvn -B -ntp test -DexcludedGroups=window '-Dtest=**/core/**/*Test,**/cube/**/*Test,**/scene/**/*Test,LauncherTest'
