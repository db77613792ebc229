/* Each group is printed from the top down. */
_main_: enter 0 0
        const_1 const_2 dup2
        const_0 print const_0 print const_0 print const_0 print
        const_1 const_2 dup_x1
        const_2 print const_0 print const_0 print
        const_1 const_2 const_3 dup_x2
        const_2 print const_0 print const_0 print const_0 print
        const "\n" const_0 bprint
        exit return
