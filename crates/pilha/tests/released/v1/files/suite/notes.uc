To do: more tests.
