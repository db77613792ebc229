/* Even where an earlier call left a value. */
use:    enter 0 2 load 1 const 12 print
        const 9 store 1 exit return
_main_: enter 0 0
        call use call use
        exit return
