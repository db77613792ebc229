## Things, as a sentence names them

mj-a-method = a method
mj-a-method-heading = a method's result type or `void`
mj-a-type = a type
mj-a-class = a class
mj-an-interface = an interface
mj-an-object = an object
mj-an-object-of-a-class = an object of a class
mj-a-literal = a number, a character, `true` or `false`
mj-a-simple-value = `int`, `char` or `bool`

## Grammar

mj-way-not = use the opposite comparison, or compare with `false`: `ok == false`
mj-no-strings = strings are not supported
    .help = only the course of 2014/15 had `string`; print one character at a time, or use an array of `char`
mj-no-vector-operations = vector operations are not supported
    .label = a whole array
    .help = only July of 2017/18 had them; to use one element, add an index, as in `v[0]`
mj-bad-character = this is not one character in single quotes
    .help = write one character between straight quotes, as in `'a'`
mj-misplaced-minus = a minus sign can only start an expression
    .help = write `a * (-b)`; a constant, a `case` and a width cannot be negative
mj-step-as-value = `{ $text }` cannot stand here
    .help = `i++;` and `i--;` are statements of their own, and have no value
mj-condition-as-value = a condition has no value
    .label = a condition
    .help = it stands only in `if`, in a loop's heading and before `?`, with no parentheses around it or its parts
mj-misplaced-arrow = `=>` belongs only in `foreach`, `map` and `findAndReplace`
mj-text-after-end = `{ $text }` comes after the end of the program
    .help = the declarations come first, and then all methods in one pair of braces

## Declarations

mj-late-namespace = a namespace must come before all other declarations
mj-late-declaration = a declaration cannot stand among the statements
    .help = local variables come between the method's `)` and its first brace
mj-variable-among-methods = a variable cannot be declared among the methods
    .help = move it above the brace that opens the methods
mj-method-among-fields = a method cannot stand among the fields
    .help = a class's methods follow its fields, in a pair of braces of their own
mj-only-fields = a record or a singleton has only fields
mj-no-body = this method has no body
    .help = there are no prototypes: write each method whole, above its first call
mj-default-not-last = this parameter needs a default value, since the one before it has one
mj-enum-value-twice = `{ $text }` has the value { $value }, which `{ $name }` already has
mj-where-main-is = a MicroJava program starts at `void main()`, which is in no class and no namespace

## Classes

mj-no-member = `{ $name }` has no `{ $text }`
    .label = unknown name
mj-members-in-order = a method is known only from its declaration on, also inside its class
mj-no-namespace = there is no namespace `{ $text }` above this line
mj-private = `{ $text }` is private, so only `{ $name }` can use it
mj-protected = `{ $text }` is protected, so only `{ $name }` and its subclasses can use it
mj-needs-object = `{ $text }` belongs to an object, and there is none here
    .label = not static
mj-not-own-static = a static block can use only its class's static fields, and `{ $text }` is not one
mj-extends-itself = `{ $text }` cannot extend itself
mj-extends-record = `{ $text }` is a record, which cannot be extended
mj-other-signature = `{ $text }` has another signature than the method that it stands for
    .help = there is no overloading: write `{ $example }`, or choose another name
mj-method-not-defined = `{ $name }` does not define `{ $text }`
    .help = a class that is not abstract gives a body to each abstract method, and to each method of its interfaces
mj-misplaced-abstract = `{ $text }` cannot be abstract
    .help = only the virtual methods of an `abstract class` can
mj-new-abstract = `{ $text }` is abstract or an interface, so `new` cannot make one
    .help = make an object of a class that defines all its methods
mj-no-constructor = no constructor of `{ $name }` takes `({ $text })`
mj-several-constructors = several constructors of `{ $name }` take `({ $text })` equally well
mj-no-super = `super` has nothing to call here
    .help = it belongs in a subclass's constructor, or in a method that overrides one with a body

## Types and statements

mj-convert = `chr(i)` makes a `char` of an `int`, and `ord(c)` an `int` of a `char`
mj-compare-with-zero = a number is neither true nor false; to ask whether it is not zero, test `!= 0`
mj-ordered-references = references can be compared only with `==` and `!=`
    .label = { $actual }
mj-read-only = `{ $text }` cannot be changed while it goes through an array
mj-wrong-element-count = the array's size is { $expected }, but its list has { $actual }
mj-map-needs = `map` needs a method of the form `int { $text }(int x)`
mj-array-method-form = these are not the arguments of `{ $text }`
    .help = write it as in `{ $example }`
mj-misplaced-break = `break` is in no loop and no `switch` statement
mj-misplaced-continue = `continue` is in no loop
mj-misplaced-yield = `yield` is in no `switch` expression
mj-misplaced-return = `return` is in no method
mj-no-yield = this `switch` is used as a value, but has no `yield`
mj-case-twice = this `switch` already has `{ $text }`
mj-label-twice = this method already has a label `{ $text }`
mj-no-label = this method has no label `{ $text }`
mj-goto-across-switch = going to `{ $text }` would enter or leave a `switch` expression

## The machine's limits

mj-too-many-locals = a method can have only { $most } parameters and local variables
    .help = `enter` counts them in one byte, with `this` and a few cells for intermediate values; use an array, or split the method
mj-too-many-globals = the global variables and the classes' tables need more than { $most } cells
mj-too-many-fields = an object can have only { $most } cells
mj-too-many-bases = a class can have only { $most } classes above it
mj-too-many-constructors = a class can have only { $most } constructors
mj-too-many-operands = this leaves a `switch` expression around which more than { $most } values are waiting
mj-name-too-long = a virtual method's name can have only { $most } characters
mj-too-much-code = the code takes { $size } bytes, but a jump or a call reaches only { $most }
    .help = replace repeated code with loops and methods
mj-no-virtual-calls = the `{ $dialect }` dialect has no tables of methods, which this needs
    .help = use `-m microjava:etf`
mj-dialect-assumed = this is JKU's syntax, but the object is written for ETF's VM
    .help = choose with `-m microjava:jku`, `-m microjava:jku-short` or `-m microjava:etf`

## Presets

mj-not-in-preset = `{ $preset }` does not have the construct `{ $construct }`
    .label = first used here
    .help = if your course has it, add it: `--preset { $preset },{ $construct }`
mj-presets-with-it = these have it: { $names }
mj-access-required = with `{ $preset },access` each member needs `public`, `protected` or `private`
mj-unknown-preset = there is no preset `{ $text }`
    .help = choose from { $names }; add `-a`, `-b` or `-c` to a year for its level
mj-unknown-construct = MicroJava has no construct `{ $text }`
    .help = choose from { $names }
