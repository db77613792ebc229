// run: -m ujvm:up
// run: -m ujvm:uc
f: enter 0 0
trap 1              // fault: missing-return
_main_: call f
return
