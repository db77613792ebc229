/* read skips to a digit, and takes one character after the number. */
_main_: enter 0 0
        read const_0 print
        read const_3 print
        bread const_2 bprint
        const "\n" const_0 bprint
        exit return
