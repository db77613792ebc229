// Arguments keep their order, and a reused frame's locals are zero again.
// run: -m ujvm:up
// run: -m ujvm:uc
// stack: [0, 7, 0, -1, 5]
f: enter 2 3
load 2
const 9
store 2
load 0
load 1
sub
exit
return
_main_: enter 0, 1
const 5
store 0
const 10
const 3
call f
const 1
const 2
call f
load 0
exit
return
