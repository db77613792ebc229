const -4
arraylength         // fault: bad-address
