// warning: course-limit
// steps: 1048576
f: call f           // fault: stack-overflow
