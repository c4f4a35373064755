# Marks the lab at every push. The feedback is in the run's summary.
# 'flyspot lab github' replaces this file, and a required check may name its job, so keep both names.
name: Autograding Tests
on:
  - push
  - workflow_dispatch
  - repository_dispatch
permissions:
  contents: read
jobs:
  run-autograding-tests:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "21"
      - name: Install Yosys, which reads Verilog
        if: @NEEDS_YOSYS@
        run: sudo apt-get update && sudo apt-get install -y --no-install-recommends yosys
      - name: Mark the lab
        run: bash .github/flyspot/check.sh
