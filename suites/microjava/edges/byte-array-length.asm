/* It counts bytes, not words. */
_main_: enter 0 0
        const 6 newarray 0 arraylength const 12 print
        exit return
