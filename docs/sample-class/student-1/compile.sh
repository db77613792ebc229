#!/bin/sh
# Usage: compile.sh SOURCE OBJECT
# Stands in for a student's compiler in the tutorials. This one is right.
exec pilha build "$1" -o "$2"
