// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
// stack: [3, 0, -9, 5, -56, 127, 0, 1, -931200769, 0]
enter 0 2
const_3 newarray 7 store_0
load_0 const_2 const -9 astore
load_0 arraylength  load_0 const_0 aload  load_0 const_2 aload

const_5 newarray 0 store_1
load_1 const_1 const_m1 bastore
load_1 const_0 const 200 bastore
load_1 const_1 const 383 bastore
load_1 const_3 const_m1 bastore
load_1 const_4 const_1 bastore
load_1 arraylength  load_1 const_0 baload  load_1 const_1 baload  load_1 const_2 baload  load_1 const_4 baload
load_1 const_0 aload    // C8 7F 00 FF, since the first byte is on top
const_0 newarray 0 arraylength
exit return
