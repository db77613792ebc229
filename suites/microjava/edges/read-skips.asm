/* read skips to a digit, and takes one character after the number. */
_main_: enter 0 0
        read const 12 print
        bread const 12 print
        exit return
