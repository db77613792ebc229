/* The callee takes two values and leaves one. */
sum: enter 2 2
load 0
load 1
add
exit
return
_main_: const 1
const 2
call sum
printi
return
