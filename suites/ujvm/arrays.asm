/* An array in a global: its length, its first zeros, and an element read from the input. */
_main_: enter 0 0
        const 4 newarray putstatic 1
        getstatic 1 const 3 scani astore
        getstatic 1 arraylength printi prints " "
        getstatic 1 const 0 aload printi prints " "
        getstatic 1 const 3 aload printi prints "\n"
        exit return
