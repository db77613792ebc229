// run: -m microjava:klagenfurt
// run:
.data 0 "four" 7
.data 3 1214849313 0
sprint 0                        // output: "four"
sprint 1                        // output: ""
getstatic 2 const_2 print       // output: " 7"
sprint 3                        // output: "Hi!!"
const 1090519040 putstatic 0
sprint 0                        // output: "A"
const -469762048 putstatic 0
sprint 0                        // output: "\uFFE4"
return
