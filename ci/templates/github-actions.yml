# Gates a release on several machines with GitHub Actions. Copy it into .github/workflows/.
# docs/releases.md in glgate's sources explains the rest.
#
# Each machine needs a runner that has glgate and is labelled with the machine's name, and a folder:
#   gl/<machine>/renderers.yaml  which renderers it must have
#   gl/<machine>/waivers.yaml    its known failures, or `waivers: []`
#   gl/<machine>/release.json    from `glgate capture`, at the last release
#   gl/<machine>/bench.json      from `glgate bench`, at the last release
#   gl/<machine>/no-bench        an empty file in place of that one, if it has no glgate-bench
# A board or phone needs only the probe. Its runner is the computer that reaches it through the
# `launcher` in its renderers.yaml.
# The report job runs on any self-hosted runner, which needs glgate too.

name: glgate

# Not on pull requests: one from a fork would run its renderers.yaml on your machines.
on: [push, workflow_dispatch]

permissions:
  contents: read

env:
  EXPECTATIONS: baseline spec
  BENCH_FLAGS: ""

defaults:
  run:
    shell: bash

jobs:
  machines:
    runs-on: ubuntu-latest
    outputs:
      names: ${{ steps.list.outputs.names }}
    steps:
      - uses: actions/checkout@v4
      - id: list
        run: |
          names=$(basename -a gl/*/ | sed 's/.*/"&"/' | paste -s -d ,)
          echo "names=[$names]" >> "$GITHUB_OUTPUT"

  check:
    needs: machines
    strategy:
      fail-fast: false
      matrix:
        machine: ${{ fromJSON(needs.machines.outputs.names) }}
        shard: [0, 1]
    runs-on: [self-hosted, "${{ matrix.machine }}"]
    env:
      MACHINE: ${{ matrix.machine }}
      GTEST_SHARD_INDEX: ${{ matrix.shard }}
      GTEST_TOTAL_SHARDS: 2
    steps:
      - uses: actions/checkout@v4
      - run: |
          glgate check $EXPECTATIONS \
            --renderers "gl/$MACHINE/renderers.yaml" --waivers "gl/$MACHINE/waivers.yaml" \
            --gtest_output="xml:results/$MACHINE/check-$GTEST_SHARD_INDEX.xml"
      - name: Upload the JUnit file
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: results-check-${{ matrix.machine }}-${{ matrix.shard }}
          path: results/
          overwrite: true

  diff:
    needs: machines
    strategy:
      fail-fast: false
      matrix:
        machine: ${{ fromJSON(needs.machines.outputs.names) }}
    runs-on: [self-hosted, "${{ matrix.machine }}"]
    env:
      MACHINE: ${{ matrix.machine }}
    steps:
      - uses: actions/checkout@v4
      - run: |
          mkdir -p "results/$MACHINE"
          glgate capture --renderers "gl/$MACHINE/renderers.yaml" -o "results/$MACHINE/release.json"
          glgate diff "gl/$MACHINE/release.json" "results/$MACHINE/release.json" --format markdown |
            tee -a "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: results-diff-${{ matrix.machine }}
          path: results/
          overwrite: true

  # After the others, so that they do not disturb its timings.
  bench:
    needs: [machines, check, diff]
    if: ${{ !cancelled() }}
    strategy:
      fail-fast: false
      matrix:
        machine: ${{ fromJSON(needs.machines.outputs.names) }}
    runs-on: [self-hosted, "${{ matrix.machine }}"]
    env:
      MACHINE: ${{ matrix.machine }}
    steps:
      - uses: actions/checkout@v4
      - run: |
          if [ -e "gl/$MACHINE/no-bench" ]; then echo "$MACHINE has no benchmarks"; exit 0; fi
          mkdir -p "results/$MACHINE"
          glgate bench $BENCH_FLAGS \
            --renderers "gl/$MACHINE/renderers.yaml" -o "results/$MACHINE/bench.json"
          glgate bench-diff "gl/$MACHINE/bench.json" "results/$MACHINE/bench.json"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: results-bench-${{ matrix.machine }}
          path: results/
          overwrite: true

  report:
    needs: [check, diff, bench]
    if: ${{ !cancelled() }}
    runs-on: self-hosted
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          pattern: results-*
          path: results/
          merge-multiple: true
      # It names the results that should be there, so that one that never arrived is an error.
      - run: |
          results=()
          for machine in $(basename -a gl/*/); do
            results+=("results/$machine"/check-*.xml)
            [ -e "gl/$machine/no-bench" ] || results+=("results/$machine/bench.json")
          done
          glgate report "${results[@]}" -o report.html -o report.md -o results.csv
      - if: ${{ !cancelled() }}
        run: cat report.md >> "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: glgate-report
          path: |
            report.html
            results.csv
          overwrite: true
