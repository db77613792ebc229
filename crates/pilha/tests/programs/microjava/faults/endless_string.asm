.data 0 1094861636
sprint 0 // fault: bad-address
return
