//! The codes of diagnostics. Scripts match their names, so a released one never changes.

use std::fmt;

macro_rules! codes {
    ($($code:ident $name:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Code { $($code),* }

        impl Code {
            pub const ALL: &[Code] = &[$(Code::$code),*];

            pub const fn name(self) -> &'static str {
                match self { $(Code::$code => $name),* }
            }
        }
    };
}

codes! {
    // Faults
    DivisionByZero "division-by-zero",
    IntegerOverflow "integer-overflow",
    StackOverflow "stack-overflow",
    StackUnderflow "stack-underflow",
    HeapExhausted "heap-exhausted",
    NullReference "null-reference",
    IndexOutOfBounds "index-out-of-bounds",
    NegativeArraySize "negative-array-size",
    BadAddress "bad-address",
    BadJump "bad-jump",
    BadRegister "bad-register",
    BadFree "bad-free",
    BadOperand "bad-operand",
    UnknownInstruction "unknown-instruction",
    UnknownMethod "unknown-method",
    TypeMismatch "type-mismatch",
    BadInput "bad-input",
    EndOfInput "end-of-input",
    MissingReturn "missing-return",
    Trap "trap",
    AssertionFailed "assertion-failed",

    // Limits and warnings of a run
    StepLimit "step-limit",
    TimeLimit "time-limit",
    OutputLimit "output-limit",
    CourseLimit "course-limit",
    RanPastEnd "ran-past-end",
    InputReadAsZero "input-read-as-zero",
    RealDivisionByZero "real-division-by-zero",
    WrongResult "wrong-result",

    // Findings of `check` and the sanitizer
    DepthMismatch "depth-mismatch",
    UnbalancedLoop "unbalanced-loop",
    PopsVariable "pops-variable",
    UnusedValue "unused-value",
    TooFewArguments "too-few-arguments",
    JumpIntoOperand "jump-into-operand",
    JumpOffByOne "jump-off-by-one",
    EndlessLoop "endless-loop",
    CallToZero "call-to-zero",
    UnsetOperand "unset-operand",
    NoReturnAddress "no-return-address",
    UnbalancedFrame "unbalanced-frame",
    OutsideFrame "outside-frame",
    LinkOverwritten "link-overwritten",
    LevelTooDeep "level-too-deep",
    InconsistentLevel "inconsistent-level",
    WrongCellType "wrong-cell-type",
    NotAnArray "not-an-array",
    WrongElementSize "wrong-element-size",
    NotAString "not-a-string",
    UnreachableCode "unreachable-code",
    UninitializedValue "uninitialized-value",
    UseAfterFree "use-after-free",
    HeaderOverwritten "header-overwritten",
    OutsideBlock "outside-block",
    MemoryLeak "memory-leak",
    CheckIncomplete "check-incomplete",

    // Files, listings and assembly
    EmptyProgram "empty-program",
    FileTooLarge "file-too-large",
    NotAProgram "not-a-program",
    UnknownFormat "unknown-format",
    WrongMachine "wrong-machine",
    DialectAssumed "dialect-assumed",
    DialectIgnored "dialect-ignored",
    TruncatedObject "truncated-object",
    TrailingBytes "trailing-bytes",
    BadHeader "bad-header",
    BadEntry "bad-entry",
    UnknownMnemonic "unknown-mnemonic",
    MissingOperand "missing-operand",
    InvalidOperand "invalid-operand",
    UnexpectedText "unexpected-text",
    NumberOutOfRange "number-out-of-range",
    MissingLabel "missing-label",
    DuplicateLabel "duplicate-label",
    UnpatchedJump "unpatched-jump",
    BadNumbering "bad-numbering",
    WrongAddress "wrong-address",
    WrongCount "wrong-count",
    TextIgnored "text-ignored",
    BadMap "bad-map",
    UnknownDirective "unknown-directive",
    UnclosedString "unclosed-string",
    UnclosedComment "unclosed-comment",
    MoreFindings "more-findings",

    // Source
    SyntaxError "syntax-error",
    UnclosedBlock "unclosed-block",
    NotInLanguage "not-in-language",
    UndeclaredName "undeclared-name",
    DuplicateName "duplicate-name",
    MisusedName "misused-name",
    WrongArgumentCount "wrong-argument-count",
    BadReturn "bad-return",
    MissingMain "missing-main",
    BadMain "bad-main",
    DuplicateCase "duplicate-case",
    ZeroStep "zero-step",
    StringSpansLines "string-spans-lines",
    NoInput "no-input",
    NestingTooDeep "nesting-too-deep",
    ProgramTooLarge "program-too-large",

    // Commands, settings and suites
    Usage "usage",
    UnknownMachine "unknown-machine",
    CannotRead "cannot-read",
    CannotWrite "cannot-write",
    WouldOverwrite "would-overwrite",
    BadSettings "bad-settings",
    UnknownSetting "unknown-setting",
    Interrupted "interrupted",
    Directive "directive",
    BadSuite "bad-suite",
    BadClass "bad-class",
    BadCommand "bad-command",
    BadResults "bad-results",
}

impl Code {
    /// The faults of instructions, which are the same on every machine. A suite can expect them.
    pub const FAULTS: &[Code] = Code::ALL.split_at(Code::StepLimit as usize).0;
}

impl fmt::Display for Code {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.name())
    }
}
