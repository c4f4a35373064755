package flyspot.m68k.internal.instructions;

import static flyspot.m68k.internal.core.Registers.SP;

import flyspot.m68k.internal.core.Access;
import flyspot.m68k.internal.core.Core;
import flyspot.m68k.internal.core.Size;

/** Branches, jumps, calls and returns. */
final class Branches {
  private Branches() {}

  /** The displacement in a branch's opcode; if it is 0, the next word holds the real one. */
  record Displacement(int inOpcode) {
    int target(Core core) {
      return core.pc + (inOpcode != 0 ? inOpcode : (short) core.irc);
    }

    boolean hasWord() {
      return inOpcode == 0;
    }

    String text(Listing listing, String name) {
      int target = listing.position() + (hasWord() ? (short) listing.nextWord() : inOpcode);
      return Listing.line(name + (hasWord() ? ".w" : ".s"), listing.address(target));
    }
  }

  /** Bcc and BRA. */
  record Branch(Condition condition, Displacement displacement) implements Instruction {
    @Override
    public void execute(Core core) {
      core.idle(2);
      if (condition.holds(core)) {
        core.beginJump(displacement.target(core));
      } else {
        core.idle(2);
        if (displacement.hasWord()) {
          core.nextWord();
        }
      }
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      return displacement.text(listing, condition.code() == 0 ? "bra" : "b" + condition.name());
    }
  }

  /** BSR. */
  record BranchToSubroutine(Displacement displacement) implements Instruction {
    @Override
    public void execute(Core core) {
      int target = displacement.target(core);
      core.idle(2);
      core.push(displacement.hasWord() ? core.pc + 2 : core.pc);
      core.latchedPc = target;
      core.jump(target);
      core.flowObserver.called(target);
    }

    @Override
    public String text(Listing listing) {
      return displacement.text(listing, "bsr");
    }
  }

  /** DBcc. It fetches from the target before it knows whether the count has run out. */
  record DecrementAndBranch(Condition condition, int counter) implements Instruction {
    @Override
    public void execute(Core core) {
      int next = core.pc + 2;
      core.idle(2);
      if (condition.holds(core)) {
        core.idle(2);
        core.nextWord();
      } else {
        core.latchPc(2);
        core.beginJump(core.pc + (short) core.irc);
        int count = (short) core.d(counter);
        core.setD(counter, Size.WORD, count - 1);
        if (count == 0) {
          core.beginJump(next);
        }
      }
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      int target = listing.position() + (short) listing.nextWord();
      return Listing.line(
          "db" + condition.name(), listing.register(counter), listing.address(target));
    }
  }

  /** JMP. */
  record Jump(MemoryOperand target) implements Instruction {
    @Override
    public void execute(Core core) {
      core.jump(target.jumpTarget(core));
    }

    @Override
    public String text(Listing listing) {
      return Listing.line("jmp", listing.reading(0, target));
    }
  }

  /** JSR. It pushes between its two fetches, so an odd target leaves the stack alone. */
  record JumpToSubroutine(MemoryOperand target) implements Instruction {
    @Override
    public void execute(Core core) {
      int returnAddress = core.pc + 2 * target.extensionWords();
      int address = target.jumpTarget(core);
      core.latchedPc = returnAddress;
      core.beginJump(address);
      core.push(returnAddress);
      core.prefetch();
      core.flowObserver.called(address);
    }

    @Override
    public String text(Listing listing) {
      return Listing.line("jsr", listing.reading(0, target));
    }
  }

  /** RTS. */
  record Return() implements Instruction {
    @Override
    public void execute(Core core) {
      int target = core.pop();
      core.jump(target);
      core.flowObserver.returned(target);
    }

    @Override
    public String text(Listing listing) {
      return "rts";
    }
  }

  /** RTR. */
  record ReturnAndRestore() implements Instruction {
    @Override
    public void execute(Core core) {
      int ccr = popWord(core);
      int target = core.pop();
      core.setCcr(ccr);
      core.jump(target);
      core.flowObserver.returned(target);
    }

    @Override
    public String text(Listing listing) {
      return "rtr";
    }
  }

  /** RTE. */
  record ReturnFromException() implements Instruction {
    @Override
    public void execute(Core core) {
      int sr = popWord(core);
      int target = core.pop();
      core.setSr(sr);
      core.jump(target);
      core.flowObserver.leftHandler(target);
    }

    @Override
    public String text(Listing listing) {
      return "rte";
    }
  }

  private static int popWord(Core core) {
    int word = core.readWord(Access.READ, core.a(SP));
    core.setA(SP, core.a(SP) + 2);
    return word;
  }
}
