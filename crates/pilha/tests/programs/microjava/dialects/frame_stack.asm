// The recursion needs 903 cells.
// run: -m microjava:etf
//   warning: course-limit
// run: -m microjava:jku --course-limits
// run: -m microjava:jku-short --course-limits
//   fault: stack-overflow
down:   enter 1 1
        load_0 const_0 jeq end
        load_0 const_1 sub call down
end:    exit return
_main_: const 300 call down return
