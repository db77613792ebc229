// fault: bad-jump
// steps: 1
const 1
