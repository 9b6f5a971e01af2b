# Gates a release on several machines with GitLab CI. Copy it to .gitlab-ci.yml, and list your
# machines under `.machines` and one of them as REPORT_RUNNER. docs/releases.md in glgate's sources
# explains the rest.
#
# Each machine needs a runner that has glgate and is tagged with the machine's name, and a folder:
#   gl/<machine>/renderers.yaml  which renderers it must have
#   gl/<machine>/waivers.yaml    its known failures, or `waivers: []`
#   gl/<machine>/release.json    from `glgate capture`, at the last release
#   gl/<machine>/bench.json      from `glgate bench`, at the last release
#   gl/<machine>/no-bench        an empty file in place of that one, if it has no glgate-bench
# A board or phone needs only the probe. Its runner is the computer that reaches it through the
# `launcher` in its renderers.yaml.

.machines: &machines [llvmpipe, softpipe]

variables:
  EXPECTATIONS: baseline spec
  BENCH_FLAGS: ""
  # The tag of any runner that has glgate. By default, a tagged runner refuses a job with no tags.
  REPORT_RUNNER: llvmpipe

stages: [test, bench, report]

.on-each-machine:
  stage: test
  tags: [$MACHINE]
  parallel:
    matrix:
      - MACHINE: *machines
  before_script:
    - mkdir -p "results/$MACHINE"
  artifacts:
    when: always
    paths: [results/]

check:
  extends: .on-each-machine
  parallel:
    matrix:
      - MACHINE: *machines
        GTEST_SHARD_INDEX: ["0", "1"]
  variables:
    GTEST_TOTAL_SHARDS: "2"
  script:
    - glgate check $EXPECTATIONS
      --renderers "gl/$MACHINE/renderers.yaml" --waivers "gl/$MACHINE/waivers.yaml"
      --gtest_output="xml:results/$MACHINE/check-$GTEST_SHARD_INDEX.xml"
  artifacts:
    reports:
      junit: results/*/check-*.xml

diff:
  extends: .on-each-machine
  script:
    - glgate capture --renderers "gl/$MACHINE/renderers.yaml" -o "results/$MACHINE/release.json"
    - glgate diff "gl/$MACHINE/release.json" "results/$MACHINE/release.json"

# In a later stage, so that the other jobs do not disturb its timings.
bench:
  extends: .on-each-machine
  stage: bench
  when: always
  dependencies: []
  resource_group: bench-$MACHINE
  script:
    - if [ -e "gl/$MACHINE/no-bench" ]; then echo "$MACHINE has no benchmarks"; exit 0; fi
    - glgate bench $BENCH_FLAGS
      --renderers "gl/$MACHINE/renderers.yaml" -o "results/$MACHINE/bench.json"
    - glgate bench-diff "gl/$MACHINE/bench.json" "results/$MACHINE/bench.json"

report:
  stage: report
  tags: [$REPORT_RUNNER]
  when: always
  script:
    # It names the results that should be there, so that one that never arrived is an error.
    - |
      set --
      for folder in gl/*/; do
        machine=$(basename "$folder")
        set -- "$@" "results/$machine"/check-*.xml
        [ -e "gl/$machine/no-bench" ] || set -- "$@" "results/$machine/bench.json"
      done
      glgate report "$@" -o report.html -o report.md -o results.csv
  artifacts:
    when: always
    expose_as: glgate report
    paths: [report.html, report.md, results.csv]
