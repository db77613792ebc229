/* Division rounds toward zero, shr keeps the sign, and a shift count has five bits. */
_main_: enter 0 0
        const -7 const_2 div const_4 print
        const -7 const_2 rem const_4 print
        const_5 const_3 shl const_4 print
        const -7 const_1 shr const_4 print
        const_1 const 33 shl const_4 print
        const "\n" const_0 bprint
        exit return
