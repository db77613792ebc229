cvm-about = CVM, the machine of a programming course at Ca' Foscari, Venice

cvm-space-registers = bank of registers

## Files

cvm-text-ignored = the text `{ $text }` was ignored
    .label = not a number
    .help = start a comment with `;`
cvm-numbers-ignored = only the first number of this line was loaded
    .label = ignored
    .help = write one number a line, and check the count at the top
cvm-wrong-count = the count says { $count }, but { $actual ->
        [one] one word follows
       *[other] { $actual } words follow
    }
    .label = should be { $actual }
    .help = all of them were loaded; another VM may load only as many as the count says
cvm-three-numbers = every line has three numbers, which is not how a CVM file looks
    .label = three numbers
    .help = if these are PL/0 instructions with the opcodes of the KIV/FJP handout, where 7 is RET and 8 is INT, use `-m pl0`; other courses' opcodes mean something else there
cvm-rows-of-numbers = every line has { $count } numbers, which is not how a CVM file looks
    .help = `pilha machines` lists the machines that pilha runs
cvm-expected-register = expected a register, but found `{ $text }`
    .label = registers are R0 to R31
cvm-mov-register = MOV takes a number, not the register `{ $text }`
    .label = must be a number
    .help = to copy a register, PUSH it and POP it into the other one
cvm-no-such-register = there is no register `{ $text }`
    .label = registers are R0 to R31
cvm-faults-when-reached = the program faults if it reaches this instruction

## Faults

cvm-empty-stack = `{ $instruction }` needs a value, but the stack is empty
    .label = nothing left to pop
    .help = JZ, JPOS and JNEG pop whether or not they jump, and RET needs the address that CALL pushed
cvm-bad-register = there is no register R{ $address }
    .label = registers are R0 to R31
    .help = a word may be missing above, or a jump may have landed inside an instruction
cvm-overflow = `{ $instruction }` overflows 32 bits
    .label = its operands are { $left } and { $right }
    .help = a result must be from -2147483648 to 2147483647
cvm-unknown-opcode = there is no instruction with the opcode { $opcode }
    .label = not an instruction
    .help = a word may be missing above, or a jump may have landed inside an instruction; addresses count words from 0, without the count
cvm-other-exam = there is no instruction with the opcode { $opcode }; opcodes 71 to 83 belong to another exam of this course
    .label = not an instruction of this machine
    .help = that exam's files are also called `.cvm`, but they are for a different machine

## Instructions, for `explain` and the manual

cvm-op-halt = Ends the run.
cvm-op-display = Prints the register and a newline.
cvm-op-print_stack = Prints the top n cells, the topmost first, and pops none.
cvm-op-push = Pushes the register.
cvm-op-pop = Pops into the register.
cvm-op-mov = Sets the register to the number n.
cvm-op-call = Pushes the next address, and jumps.
cvm-op-ret = Pops an address, and jumps there.
cvm-op-jmp = Jumps to the label.
cvm-op-jz = Pops a value in any case, and jumps if it is zero.
cvm-op-jpos = Pops a value in any case, and jumps if it is positive.
cvm-op-jneg = Pops a value in any case, and jumps if it is negative.
cvm-op-add = Pushes a + b, where a is the first register and b the second.
cvm-op-sub = Pushes a - b, where a is the first register and b the second.
cvm-op-mul = Pushes a × b, where a is the first register and b the second.
cvm-op-div = Pushes a / b, where a is the first register and b the second.
