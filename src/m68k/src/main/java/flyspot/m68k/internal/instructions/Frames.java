package flyspot.m68k.internal.instructions;

import static flyspot.m68k.internal.core.Registers.SP;

import flyspot.m68k.internal.core.Access;
import flyspot.m68k.internal.core.Core;
import flyspot.m68k.internal.core.Size;
import flyspot.m68k.internal.instructions.MemoryOperand.PostIncrement;
import flyspot.m68k.internal.instructions.MemoryOperand.PreDecrement;

/** The instructions that build and remove stack frames: MOVEM, LINK and UNLK. */
final class Frames {
  private Frames() {}

  /** MOVEM to registers. It reads one word more than it needs. */
  record LoadRegisters(Size size, MemoryOperand source) implements Instruction {
    @Override
    public void execute(Core core) {
      int list = core.nextWord();
      int address = source.address(core, size);
      core.latchPc(2);
      core.lookAtPins();
      for (; list != 0; list &= list - 1) {
        int value = size.signExtend(core.read(source.access(), size, address));
        core.setRegister(Integer.numberOfTrailingZeros(list), value);
        address += size.bytes();
      }
      core.readWord(source.access(), address);
      if (source instanceof PostIncrement stack) {
        core.setA(stack.register(), address);
      } else {
        core.lookAtPins();
      }
      core.prefetchAfterLook();
    }

    @Override
    public String text(Listing listing) {
      int list = listing.nextWord();
      String from = listing.reading(size.words() * Integer.bitCount(list) + 1, source);
      return Listing.line("movem" + size.suffix(), from, listing.registerList(list, size));
    }
  }

  /** MOVEM to rising addresses. */
  record StoreRegisters(Size size, MemoryOperand destination) implements Instruction {
    @Override
    public void execute(Core core) {
      int list = core.nextWord();
      int address = destination.address(core, size);
      core.latchPc(2);
      for (; list != 0; list &= list - 1) {
        core.write(size, address, core.register(Integer.numberOfTrailingZeros(list)));
        address += size.bytes();
      }
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      String list = listing.registerList(listing.nextWord(), size);
      return Listing.line("movem" + size.suffix(), list, destination.text(listing, size));
    }
  }

  /** MOVEM to -(An), whose list runs from A7 down to D0. */
  record PushRegisters(Size size, PreDecrement stack) implements Instruction {
    @Override
    public void execute(Core core) {
      int list = core.nextWord();
      int address = core.a(stack.register());
      core.latchPc(2);
      for (; list != 0; list &= list - 1) {
        address -= size.bytes();
        core.writeDownward(size, address, core.register(15 - Integer.numberOfTrailingZeros(list)));
      }
      core.setA(stack.register(), address);
      core.prefetch();
    }

    @Override
    public String text(Listing listing) {
      String list = listing.registerList(Integer.reverse(listing.nextWord()) >>> 16, size);
      return Listing.line("movem" + size.suffix(), list, stack.text(listing, size));
    }
  }

  /** LINK. */
  record Link(int register) implements Instruction {
    @Override
    public void execute(Core core) {
      int displacement = (short) core.nextWord();
      core.latchPc(0);
      core.lookAtPins();
      core.push(core.a(register));
      core.setA(register, core.a(SP));
      core.setA(SP, core.a(SP) + displacement);
      core.prefetchAfterLook();
    }

    @Override
    public String text(Listing listing) {
      int displacement = (short) listing.nextWord();
      return Listing.line(
          "link",
          listing.register(8 + register),
          listing.constant(displacement, Listing.signed(displacement)));
    }
  }

  /** UNLK. */
  record Unlink(int register) implements Instruction {
    @Override
    public void execute(Core core) {
      core.latchPc(2);
      int frame = core.a(register);
      int high = core.readWord(Access.READ, frame);
      core.lookAtPins();
      int outerFrame = high << 16 | core.readWord(Access.READ, frame + 2);
      core.setA(SP, frame + 4);
      core.setA(register, outerFrame);
      core.prefetchAfterLook();
    }

    @Override
    public String text(Listing listing) {
      return Listing.line("unlk", listing.register(8 + register));
    }
  }
}
