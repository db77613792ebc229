const -1
newarray            // fault: negative-array-size
