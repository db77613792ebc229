_main_: enter 0 0 const_1 const_0 print const "\n" const_0 bprint
        const_3 newarray 0 const_3 baload pop exit return
