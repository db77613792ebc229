// run: -m ujvm:up
// run: -m ujvm:uc
// steps: 0
trap 2              // fault: trap
