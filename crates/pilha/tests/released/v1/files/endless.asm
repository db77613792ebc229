again: const 7
printi
jmp again
