const 7
printi
return
