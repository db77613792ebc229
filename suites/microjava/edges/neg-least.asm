/* The least integer is its own negation. */
_main_: enter 0 0
        const -2147483648 neg const 12 print
        exit return
