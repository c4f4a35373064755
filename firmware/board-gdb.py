"""Give this to GDB with -x. It does what the remote protocol and the compiler's frame tables cannot."""

import gdb
from gdb.FrameDecorator import FrameDecorator
from gdb.unwinder import Unwinder, register_unwinder

REGISTERS = "d0 d1 d2 d3 d4 d5 d6 d7 a0 a1 a2 a3 a4 a5 fp sp".split()
RTS, RTE = 0x4E75, 0x4E73
VECTORS_WITH_SHORT_FRAME = range(4, 48)


def read(address, size, signed=False):
    return int.from_bytes(gdb.selected_inferior().read_memory(address, size), "big", signed=signed)


def function_at(pc):
    block = gdb.block_for_pc(pc)
    while block is not None and block.superblock is not None and not block.superblock.is_static:
        block = block.superblock
    return block if block is not None and block.function is not None else None


def follows_call(pc):
    return (read(pc - 6, 2) == 0x4EB9  # jsr long
            or read(pc - 4, 2) in (0x4EB8, 0x4EBA, 0x6100)  # jsr word, jsr d(pc), bsr.w
            or read(pc - 2, 2) & 0xFFF8 == 0x4E90  # jsr (An)
            or read(pc - 2, 1) == 0x61)  # bsr.s


def is_interrupted_at_start(level, pc):
    """A call that ends the function before, such as that of abort, leaves the same address."""
    function = function_at(pc)
    return level > 0 and function is not None and function.start == pc and not follows_call(pc)


class Exit:
    """Plays a function's way out on a copy of its registers."""

    def __init__(self, frame):
        self.frame = frame
        self.changed = {"sp": int(frame.read_register("sp"))}

    def pop(self, name):
        self.changed[name] = read(self.changed["sp"], 4)
        self.changed["sp"] += 4

    def play_epilogue(self, pc):
        """Gives the RTS or RTE that it comes to, or None if the code at pc is no epilogue."""
        while True:
            opcode = read(pc, 2)
            number = opcode >> 9 & 7
            pc += 2
            if opcode in (RTS, RTE):
                return opcode
            if opcode & 0xF1BF == 0x201F:  # move.l (sp)+,Rn
                self.pop(REGISTERS[number + (8 if opcode & 0x40 else 0)])
            elif opcode == 0x4CDF:  # movem.l (sp)+
                for bit, name in enumerate(REGISTERS):
                    if read(pc, 2) >> bit & 1:
                        self.pop(name)
                pc += 2
            elif opcode & 0xF1FF in (0x504F, 0x508F):  # addq to sp
                self.changed["sp"] += number or 8
            elif opcode in (0x4FEF, 0xDEFC, 0xDFFC):  # lea d(sp),sp; adda.w and adda.l of a constant
                size = 4 if opcode == 0xDFFC else 2
                self.changed["sp"] += read(pc, size, signed=True)
                pc += size
            elif opcode == 0x4E5E and "fp" not in self.changed:  # unlk fp
                self.changed["sp"] = int(self.frame.read_register("fp"))
                self.pop("fp")
            else:
                return None

    def to_caller(self, function, opcode):
        frame = self.frame
        identity = FrameId(self.value("sp", self.changed["sp"] + 4), self.value("pc", function.start))
        self.changed["sp"] += 2 if opcode == RTE else 0
        self.pop("pc")
        caller = frame.create_unwind_info(identity)
        for name in REGISTERS + ["ps", "pc", "cycles", "usp", "ssp"]:
            known = name in self.changed
            caller.add_saved_register(name, self.value(name, self.changed[name]) if known else frame.read_register(name))
        return caller

    def value(self, name, number):
        return gdb.Value(number).cast(self.frame.read_register(name).type)


class FrameId:
    def __init__(self, sp, pc):
        self.sp = sp
        self.pc = pc


class EndsOfFunctions(Unwinder):
    """The compiler describes no epilogue, and GDB looks for a caller one byte before its address."""

    def __call__(self, frame):
        try:
            pc = int(frame.read_register("pc"))
            function = function_at(pc)
            if function is None:
                return None
            way_out = Exit(frame)
            if is_interrupted_at_start(frame.level(), pc):
                is_handler = any(read(4 * vector, 4) == pc for vector in VECTORS_WITH_SHORT_FRAME)
                return way_out.to_caller(function, RTE if is_handler else RTS)
            opcode = None if pc == function.start else way_out.play_epilogue(pc)
            return None if opcode is None else way_out.to_caller(function, opcode)
        except gdb.error:  # memory that cannot be read: GDB's own unwinders will say so
            return None


def is_innermost(frame):
    """Whether the processor stands in this frame, or in something that is inlined into it."""
    inner = frame.newer()
    return inner is None or (inner.type() == gdb.INLINE_FRAME and is_innermost(inner))


class AtItsStart(FrameDecorator):
    def function(self):
        return function_at(self.address()).function.name

    def filename(self):
        return gdb.find_pc_line(self.address()).symtab.filename

    def line(self):
        return gdb.find_pc_line(self.address()).line

    def frame_args(self):
        return None

    def frame_locals(self):
        return None


class RightNames:
    """In a backtrace, a function that has not begun would bear the name of the one before it."""

    name, priority, enabled = "flyspot", 100, True

    def filter(self, frames):
        for each in frames:
            frame = each.inferior_frame()
            if not is_interrupted_at_start(frame.level(), frame.pc()) or is_innermost(frame):
                yield each
            elif frame.type() != gdb.INLINE_FRAME:  # What is inlined there belongs to the function before.
                yield AtItsStart(each)


register_unwinder(None, EndsOfFunctions("flyspot"), replace=True)
gdb.frame_filters[RightNames.name] = RightNames()

# GDB would also take a function that has not begun for main, if main lies before it, and stop there.
gdb.execute("set backtrace past-main on")

# The board has no way to tell GDB that a reset has changed the registers.
for command in ("load", "monitor"):
    gdb.execute(f"define hookpost-{command}\nmaintenance flush register-cache\nend")
