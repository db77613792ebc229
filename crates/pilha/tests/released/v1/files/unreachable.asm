const 1
printi
return
const 2
printi
return
