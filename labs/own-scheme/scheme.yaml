# A synthetic example. Try it: flyspot grade scheme.yaml class --out marks
flyspot-scheme: 1
title: An ALU and a tiny processor
hand-in: [alu.circ, cpu.circ]
starter: starter
forbid: [ROM, RAM]
items:
  - {name: add, points: 10, file: alu.circ, prove: reference/alu.circ, when: Op == 0, outputs: [Y]}
  - {name: subtract, points: 10, file: alu.circ, prove: reference/alu.circ, when: Op == 1, outputs: [Y]}
  - {name: and, points: 10, file: alu.circ, prove: reference/alu.circ, when: Op == 2, outputs: [Y]}
  - {name: xor, points: 10, file: alu.circ, prove: reference/alu.circ, when: Op == 3, outputs: [Y]}
  - {name: zero, points: 10, file: alu.circ, prove: reference/alu.circ, when: Op < 3, outputs: [Zero]}
  - name: arithmetic
    points: 15
    run: tests/bench.circ
    load: tests/arithmetic.hex
    into: program
    expect: tests/arithmetic.csv
  - name: countdown
    points: 15
    run: tests/bench.circ
    load: tests/countdown.hex
    into: program
    expect: tests/countdown.csv
  - name: jumps
    points: 20
    hidden: true
    run: tests/bench.circ
    load: tests/jumps.hex
    into: program
    expect: tests/jumps.csv
