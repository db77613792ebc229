prints 500          // fault: bad-address
return
