#!/bin/sh
# Usage: compile.sh SOURCE OBJECT
# Stands in for a student's compiler in the tutorials. It borrows pilha's code generator, and plants one bug.

# The jump that is taken when `a <= b` is false.
jump=jge

assembly=$(pilha list --labels "$1") || exit 1
printf '%s\n' "$assembly" | sed "s/^ *jgt / $jump /" | pilha build - -o "$2"
