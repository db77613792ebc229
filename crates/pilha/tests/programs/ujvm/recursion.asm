// run: -m ujvm:up
// run: -m ujvm:uc
// output: "6765"
fib: enter 1 1
load 0
const 2
jge more
load 0
exit
return
more: load 0
const 1
sub
call fib
load 0
const 2
sub
call fib
add
exit
return
_main_: enter 0 0
const 20
call fib
printi
exit
return
