// run: -m microjava:etf
// run: -m microjava:jku
// run: -m microjava:jku-short
// stack: [5, 4, 3, 2, 1, 0, 9]
enter 0 6
const_1 store_0  const_2 store_1  const_3 store_2  const_4 store_3  const_5 store 4
load 4 load_3 load_2 load_1 load_0 load 5
const 9 putstatic 300  getstatic 300
exit return
