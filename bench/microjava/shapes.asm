/* c/shapes.c. A shape's fields are its table, its width and its height. */
square_area:    enter 1 1
                load_0 getfield 1  load_0 getfield 1  mul
                exit return
box_area:       enter 1 1
                load_0 getfield 1  load_0 getfield 2  mul
                exit return
triangle_area:  enter 1 1
                load_0 getfield 1  load_0 getfield 2  mul  const_2 div
                exit return
resize:         enter 2 2
                load_0  load_0 getfield 1  load_1 add  const 100 rem  putfield 1
                exit return

/* Locals: seed, total, i, round, s. */
_main_: enter 0 5
        .table 1 area square_area resize resize
        .table 16 area box_area resize resize
        .table 31 area triangle_area resize resize
        const 1000 newarray 1 putstatic 0
        const_1 store_0
make:   load_2 const 1000 jge rounds
        load_0 const 1103 mul const 12345 add const 65521 rem store_0
        new 12 store 4
        load 4  load_0 const_3 rem const 15 mul const_1 add  putfield 0
        load 4 load_2 putfield 2
        getstatic 0 load_2 load 4 astore
        inc 2,1
        jmp make
rounds: load_3 const 20000 jge done
        const_0 store_2
each:   load_2 const 1000 jge next
        getstatic 0 load_2 aload store 4
        load 4 load_2  load 4 getfield 0 invokevirtual resize
        load_1  load 4  load 4 getfield 0 invokevirtual area
        add const 1000003 rem store_1
        inc 2,1
        jmp each
next:   inc 3,1
        jmp rounds
done:   load_1 const_0 print  const 10 const_0 bprint
        exit return
