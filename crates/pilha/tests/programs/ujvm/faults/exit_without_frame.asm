exit                // fault: stack-underflow
