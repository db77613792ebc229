trap 2
