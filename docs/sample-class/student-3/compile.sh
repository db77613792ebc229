#!/bin/sh
# Usage: compile.sh -o OBJECT SOURCE
# Stands in for a student's compiler in the tutorials. It is right, but takes its arguments in another order.
if [ "$1" != -o ]; then
    echo "usage: compile.sh -o OBJECT SOURCE" >&2
    exit 2
fi
exec pilha build "$3" -o "$2"
