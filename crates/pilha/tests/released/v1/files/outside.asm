enter 0 1
load 1
printi
exit
return
