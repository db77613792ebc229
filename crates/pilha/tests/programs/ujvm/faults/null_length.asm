const 0
arraylength         // fault: null-reference
