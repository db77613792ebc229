/* c/tree.c. A node's fields are its table, its two children and its number. Global 0 is the seed. */
leaf:    enter 2 2
         load_0 getfield 3 load_1 add
         exit return
sum:     enter 2 2
         load_0 getfield 1 load_1  load_0 getfield 1 getfield 0 invokevirtual value
         load_0 getfield 2 load_1  load_0 getfield 2 getfield 0 invokevirtual value
         add
         exit return
product: enter 2 2
         load_0 getfield 1 load_1  load_0 getfield 1 getfield 0 invokevirtual value
         const 1000 rem
         load_0 getfield 2 load_1  load_0 getfield 2 getfield 0 invokevirtual value
         const 1000 rem
         mul
         exit return

grow:    enter 1 2
         new 16 store_1
         getstatic 0 const 1103 mul const 12345 add const 65521 rem putstatic 0
         load_1 getstatic 0 putfield 3
         load_1 const_1 putfield 0
         load_0 const_0 jle grown
         load_1  getstatic 0 const_2 rem const 8 mul const 9 add  putfield 0
         load_1  load_0 const_1 sub call grow  putfield 1
         load_1  load_0 const_1 sub call grow  putfield 2
grown:   load_1
         exit return

/* Locals: root, total, x. */
_main_:  enter 0 3
         .table 1 value leaf
         .table 9 value sum
         .table 17 value product
         const_1 putstatic 0
         const 10 call grow store_0
again:   load_2 const 15000 jge done
         load_1  load_0 load_2  load_0 getfield 0 invokevirtual value
         add const 1000003 rem store_1
         inc 2,1
         jmp again
done:    load_1 const_0 print  const 10 const_0 bprint
         exit return
