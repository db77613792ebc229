const 5
const 1
const 0
div
printi
return
