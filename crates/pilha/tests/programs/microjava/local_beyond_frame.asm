// A local beyond the frame is plain memory, which the next call overwrites with its return address.
// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
// stack: [7, 15]
f:      return
_main_: enter 0 0
        const 7 store 0
        load_0
        call f
        load_0
        exit return
