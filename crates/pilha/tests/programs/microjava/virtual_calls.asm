// Names match whole, and the first entry wins. One call may go to several tables.
// stack: [1, 2, 3, 2, 4, 2, 4]
one:    const_1 return
two:    const_2 return
three:  const_3 return
four:   const_4 return
any:    invokevirtual get
        return
_main_: .table 0 ge one getAll three get two get four
        .table 40 get four
        const_0 invokevirtual ge
        const_0 invokevirtual get
        const_0 invokevirtual getAll
        const_0 call any  const 40 call any  const_0 call any  const 40 call any
        return
