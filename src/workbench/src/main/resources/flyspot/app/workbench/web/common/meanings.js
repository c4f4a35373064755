/**
 * What the pages' terms mean. docs/glossary.md is the manual's list.
 * @type {Record<string, string>}
 */
export const MEANINGS = {
  paper: "The method as it was published, kept for study. Where the text is silent, we chose.",
  tuned: "Our own method, as accurate as we could make it. It reads the same hardware's signals.",
  "paper and tuned":
    "The two methods. paper is the algorithm as it was published. tuned is our own, more accurate one, on the same hardware's signals.",
  reject: "The answer “I cannot tell”, given in place of a guess. A question mark stands for it.",

  "flying spot":
    "A spot of light that moves over the paper. The scanner measures how much of it is reflected.",
  cell: "One black or white point of a scan. The detector sees two side by side: g_prev in the previous column, and g_cur in this one.",
  frame: "One whole scan: the paper as a grid of black and white cells.",
  "extremal point":
    "A place where, from one column to the next, the ink begins (Q), branches (W), joins (U) or ends (R).",
  h: "How many pieces of ink lie above a point in its column. It tells an upper branch from a lower one.",
  "state machine":
    "A circuit that remembers one of a few states. At each clock, the state and the inputs decide the outputs and the next state.",
  latched: "Held in a flip-flop, which passes a value on at the next clock.",
  tree: "The dictionary of method paper. Each extremal point in turn chooses a branch, and the leaf names the digit.",
  "spot size":
    "The width of the spot of light. A large spot smooths ragged edges, but closes small gaps.",
  threshold: "How dark a cell must be to count as ink.",
  "false point":
    "An extremal point that the scan with the usual optics does not have. A lost point is one that only that scan has.",

  proof:
    "A check of every possible sequence of inputs, not only of some. It also checks that a reset works from every state, and that the circuit acts on one edge of the clock alone.",
  counterexample:
    "A shortest sequence of inputs, from reset, at whose end an output is wrong. Each row sets the inputs and reads the outputs; then the clock moves.",
  "state table":
    "A list that gives, for each state and input, the outputs and the next state. Flyspot reads it from a text file in the KISS2 format.",
  Moore:
    "Expects each output one clock later than the table or reference gives it, as when the outputs pass through flip-flops.",
  pins: "Pins are found by their labels. If yours are named otherwise, say so here, as in g_cur=video, clk=tick. A spare input is held with enable=1.",
  bus: "A wire of several bits. Its value stands beside it as a number, in hexadecimal above 16 bits.",
  floating: "Nothing drives the wire, so it is neither 0 nor 1. It is written x.",
  "error value":
    "Two parts drive the wire against each other, or a gate cannot tell its result because an input is undefined. It is written E.",
  "clashing widths": "The wire joins ports with different numbers of bits, and carries nothing.",
  "not simulated":
    "If a drawing has a part that Flyspot does not know, only the parts with a path to a checked output are run. The other wires have no value here.",
  feeders:
    "In the last row, a band marks the wires and parts that give the wrong output its value, back to the inputs and flip-flops. Inputs that do not matter just then, such as a 1 beside a 0 at an AND gate, are left out. The fault is in the band, or it has put a wrong value into one of those flip-flops earlier.",
  repair:
    "One changed gate, inversion or wire after which the circuit is proved right. The search runs only if you ask, since finding the fault may be your exercise, as in lab 3.",

  68000: "Motorola's 16-bit processor of 1979. Flyspot simulates it clock by clock.",
  figure: "A shape in a sketch, such as a box, a gate or an arrow.",
  "clean copy": "The sketch drawn again, with each figure that was recognized in its exact shape.",
  cutting:
    "Finding which segments belong to one figure. HPC, the published way, tries only segments that were drawn one after the other. “all subsets” tries every choice of the latest 12, which is much slower.",
  HPC: "The published way of cutting, “fast extraction of partial patterns”. It tries the waiting segments in the order of their drawing, and drops some from either end until the rest match a figure.",
  segment: "A straight or curved piece of a stroke. Figures are matched by their segments.",
  report: "The five bytes in which the tablet sends one position of the pen.",
  F: "How much a set of segments differs from a figure of the dictionary, by the angles between them. 0 is a perfect match.",
  profile: "How many of the processor's cycles each stage of the recognizer took.",

  clock:
    "One tick of the processor's clock, also called a cycle. At 8 MHz it lasts 125 ns. An instruction takes 4 or more.",
  "bus cycle":
    "One transfer of a word or a byte between the processor and memory or a device. It takes 4 clocks, or more with a slow device.",
  "uses of a clock":
    "A fetch brings a word of the program, and a read or a write moves data. In internal clocks the bus rests. An acknowledge asks which handler an interrupt wants. It and the serial port must wait for E, a clock ten times slower.",
  "prefetch queue":
    "The next two words of the program, which the 68000 has fetched ahead. An opcode is an instruction's first word, and extension words hold its constants and addresses. A jump throws the queue away.",
  registers:
    "d0 to d7 hold data, and a0 to a7 addresses; a7 is the stack pointer, sp, and usp or ssp is that of the other mode. pc is the instruction's address. sr holds the mode, the interrupt mask and the flags: extend, negative, zero, overflow and carry. Marked are those that the last step changed.",
  "interrupt mask": "Interrupts of this level and below must wait.",
  supervisor: "The mode in which all instructions are allowed. The other is user mode.",
  disassembly:
    "Machine code written as instructions. A line has the address, the first word, the instruction, and the clocks that it took when it last ran. Addresses, words and numbers after $ are hexadecimal.",
  "flame graph":
    "Where the time went. Each box is a function: it stands on its caller, and is as wide as its cycles. An interrupt handler stands on its own, and sleep is left out. Left to right is by name, not by time.",
  image:
    "A program as a file: ELF, S-records or a raw ROM image, of up to 4 MiB. Only ELF has the names of functions. Here it runs for up to 100 million cycles.",

  "Jōyō kanji": "Japan's list of kanji for everyday use, here as it stood in 1981.",
  skeleton: "The ink of a scan, thinned to lines one cell wide.",
  "standard form": "A kanji's strokes as the dictionary holds them.",
  node: "A place where a line of the skeleton ends, bends or crosses another.",
  "corner code":
    "Four digits that say what lies nearest to each corner of a kanji. Several kanji share a code.",
  primitive:
    "One of a set of numbered stroke shapes, with which method paper spells every character. An s after the number means small. Above it stands the stroke's form: A to H are the directions → ↗ ↑ ↖ ← ↙ ↓ ↘, and RT and LT are right and left turns.",
  "back stroke":
    "The pen's move through the air, from the end of one stroke to the next one's start.",
  template: "A sample of a character in the dictionary, with all its strokes.",

  key: "A word from your teacher. With your id, it gives you a task of your own in labs 1, 2, 3 and 5.",
  "needs review":
    "Flyspot could not read or decide part of the work, so the points are only those earned so far. Mend the cause if you can; otherwise your teacher marks it by hand.",
  "flyspot.lab":
    "A small file among the starter files. It names the lab, your teacher's rules and your own task, if you have one.",
};
