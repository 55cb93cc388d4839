name: Build

on:
  push:
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # The 2022 Windows image has WiX 3, which jpackage 17 needs.
        os: [ubuntu-22.04, windows-2022, macos-14]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      - name: Install the system's packages
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y fakeroot rpm xvfb libgtk-3-0 fonts-dejavu-core

      - name: Test, and build the installers
        run: mvn -B -ntp -Pinstaller verify

      - name: Try the .deb and the portable archive
        if: runner.os == 'Linux'
        run: |
          test "$(stat -c %s target/installer/*.deb)" -le 60000000
          sudo apt-get install -y ./target/installer/*.deb
          xvfb-run -a java packaging/tools/SmokeTest.java /usr/bin/taryfik-cli /usr/bin/taryfik
          sudo apt-get purge -y taryfik
          test ! -e /opt/taryfik
          tar -xf target/installer/*.tar.gz -C target
          xvfb-run -a java packaging/tools/SmokeTest.java target/Taryfik/bin/taryfik-cli target/Taryfik/bin/Taryfik

      - name: Try the .msi
        if: runner.os == 'Windows'
        run: |
          $msi = (Get-Item target/installer/*.msi).FullName
          $setup = Start-Process msiexec -ArgumentList '/i', "`"$msi`"", '/qn' -Wait -PassThru
          if ($setup.ExitCode -ne 0) { exit $setup.ExitCode }
          java packaging/tools/SmokeTest.java "$env:ProgramFiles/Taryfik/taryfik-cli.exe" "$env:ProgramFiles/Taryfik/Taryfik.exe"

      - name: Try the .dmg
        if: runner.os == 'macOS'
        run: |
          hdiutil attach -nobrowse -mountpoint target/dmg target/installer/*.dmg
          launchers=target/dmg/Taryfik.app/Contents/MacOS
          java packaging/tools/SmokeTest.java $launchers/taryfik-cli $launchers/Taryfik

      - uses: actions/upload-artifact@v4
        with:
          name: taryfik-${{ runner.os }}
          path: target/installer/*
