.data 2
getstatic 1
putstatic 2         // fault: bad-address
