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
        # The 2022 Windows image has WiX 3, which jpackage needs. Each Mac builds for its own processor.
        os: [ubuntu-24.04, windows-2022, macos-15, macos-15-intel]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          # The last one runs Maven; the installers' runtime is cut from the first.
          java-version: |
            25
            17
          cache: maven

      - name: Install the system's packages
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y fakeroot rpm xvfb libgtk-3-0t64 fonts-dejavu-core

      - name: Test, and build the installers
        shell: bash
        run: mvn -B -ntp -Pinstaller "-Djdk=${JAVA_HOME_25_X64:-$JAVA_HOME_25_ARM64}" verify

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
          $entries = @(Get-ChildItem "$env:ProgramData/Microsoft/Windows/Start Menu/Programs/Taryfik")
          if ($entries.Count -ne 1) { throw "The Start menu should hold one entry, not: $entries" }
          java packaging/tools/SmokeTest.java "$env:ProgramFiles/Taryfik/taryfik-cli.exe" "$env:ProgramFiles/Taryfik/Taryfik.exe"

      - name: Try the .dmg
        if: runner.os == 'macOS'
        run: |
          hdiutil attach -nobrowse -mountpoint target/dmg target/installer/*.dmg
          launchers=target/dmg/Taryfik.app/Contents/MacOS
          java packaging/tools/SmokeTest.java $launchers/taryfik-cli $launchers/Taryfik
          # As a double click does. An opened case is listed among the recent ones.
          $launchers/taryfik-cli bill --sale enea-2007 --distribution enea-2007 --area V --group G12 --phases 3 \
            --from 2007-01-01 --to 2007-02-28 --kwh day=310 --kwh night=240 --save target/launch.taryfik
          cp target/launch.taryfik target/running.taryfik
          for name in launch running; do
            open -a "$PWD/target/dmg/Taryfik.app" target/$name.taryfik
            sleep 20
            grep $name.taryfik ~/"Library/Application Support/Taryfik/preferences.json"
          done

      - uses: actions/upload-artifact@v6
        with:
          name: taryfik-${{ runner.os }}-${{ runner.arch }}
          path: target/installer/*
