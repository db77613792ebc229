// A field's number is not checked, so one beyond an object is a cell of the next.
// run: -m microjava:etf
//   stack: [0, 7, 9]
// run: -m microjava:jku
//   stack: [0, 7, 0]
// run: -m microjava:jku-short
//   stack: [0, 7, 0]
enter 0 2
new 8 store_0  new 8 store_1
load_0 const 7 putfield 1
load_1 const 9 putfield 0
load_0 getfield 0  load_0 getfield 1  load_0 getfield 2
exit return
