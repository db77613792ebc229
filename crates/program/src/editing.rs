//! A machine's instructions in terms that all machines share.
//!
//! `why` builds its edits from these, so a machine that describes its table here gets all of them.

/// What an instruction is for. Two forms with one role and the same fields can stand for each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Role {
    Constant,
    /// Of a variable that the instruction names.
    Load,
    Store,
    /// Of a cell whose place is among the operands.
    LoadElement,
    StoreElement,
    /// Changes a variable in place.
    Increment,
    Unary,
    Operator,
    /// Leaves a truth on the stack.
    Comparison,
    Branch,
    Jump,
    Call,
    /// Leaves a procedure, or ends the run.
    Return,
    Enter,
    Exit,
    /// Claims cells of the stack, or gives them back.
    Reserve,
    Allocate,
    /// Copies or drops operands.
    Shuffle,
    Read,
    Print,
    Other,
}

/// What one of an instruction's numbers stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Field {
    Unused,
    Constant,
    /// A variable of a frame.
    Slot,
    /// A variable of the data area, or a register.
    Global,
    /// A field of an object.
    Member,
    Level,
    Count,
    /// An address in the code.
    Target,
    /// Only the machine knows. It can be copied, but not changed.
    Opaque,
}

/// A row of the instruction table.
#[derive(Clone, Copy, Debug)]
pub struct Form {
    pub name: &'static str,
    pub role: Role,
    /// Its operator or relation as in C, if it has one.
    pub symbol: &'static str,
    pub fields: [Field; 2],
    /// As in `a b → a+b`.
    pub effect: &'static str,
    /// The program's dialect has it, so an edit may bring it in.
    pub is_offered: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Statement {
    /// An index into the machine's forms.
    pub form: usize,
    pub operands: [i32; 2],
}

/// An instruction of an edited program. Its targets are addresses of the program before the edit.
#[derive(Clone, Copy, Debug)]
pub enum Line {
    /// The one at this address, spelled as it is.
    Kept(u32),
    New(Statement),
}

/// The fields of a table's row, from its operands.
pub fn fields<Operand: Copy>(operands: &[Operand], field: impl Fn(Operand) -> Field) -> [Field; 2] {
    [0, 1].map(|index| operands.get(index).map_or(Field::Unused, |&operand| field(operand)))
}
