/* The towers of Hanoi with three discs: recursion, parameters and a global.

   void move(int discs, int from, int to) {
       if (discs == 0) return;
       move(discs - 1, from, 6 - from - to);
       print the move, and count it;
       move(discs - 1, 6 - from - to, to);
   }
*/

move:   enter 3 4           // locals: 0 discs, 1 from, 2 to, 3 the spare peg
        load 0
        const 0
        jeq done

        const 6             // the pegs are 1, 2 and 3, which add up to 6
        load 1
        sub
        load 2
        sub
        store 3

        load 0              // arguments go on the expression stack, first one first
        const 1
        sub
        load 1
        load 3
        call move

        prints "disc "
        load 0
        printi
        prints ": "
        load 1
        printi
        prints " -> "
        load 2
        printi
        prints "\n"

        getstatic 0         // global 0 counts the moves
        const 1
        add
        putstatic 0

        load 0
        const 1
        sub
        load 3
        load 2
        call move
done:   exit                // drop the frame, which uncovers the return address
        return

_main_: enter 0 0
        const 3
        const 1
        const 3
        call move
        getstatic 0
        printi
        prints " moves\n"
        exit
        return
