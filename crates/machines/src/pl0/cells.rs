//! The instructions whose meaning follows from what a cell holds.

use pilha_base::datum::Datum;
use pilha_base::text::parse_integer;
use pilha_isa::meaning::{
    Arithmetic, Binary, Engine, Hint, Relation, Role, Unary, divide, from_integer, remainder,
};
use pilha_isa::space::{Register, Space, SpaceLayout};
use pilha_isa::stack::Stack;
use pilha_isa::state::{State, Texts, World};

use super::table::{Operator, Statement};

pub type Done<E> = Result<(), <E as Engine>::Stop>;
pub type Computed<E> = Result<<E as Engine>::Value, <E as Engine>::Stop>;

pub const TOP: Register = Register(0);

/// The defaults are those of a machine of 32-bit integers whose first cell is 1.
pub trait Cells: Sized + 'static {
    const STACK: Stack = Stack::topped(Space::Stack, TOP, 1);
    const SPACES: &'static [(Space, SpaceLayout)];
    /// Where NEW allocates.
    const HEAP: Space = Space::Heap;
    /// RET at base 0 ends the program; otherwise any jump to address 0 does.
    const ENDS_AT_BASE_ZERO: bool = false;
    /// Even the last step along the static links may not land on base 0.
    const REFUSES_BASE_ZERO: bool = false;
    /// A store into a frame's links gives a warning.
    const WARNS_OF_LINKS: bool = false;

    fn literal(text: &str) -> Option<u64> {
        i32::try_from(parse_integer(text)?).ok().map(from_integer)
    }

    /// The cell as LIT would take it.
    fn literal_text(cell: u64, _texts: &Texts) -> String {
        Self::datum(cell).to_string()
    }

    /// The cell as a number.
    fn datum(cell: u64) -> Datum;

    /// The cell as a number, or as one of the program's strings.
    fn datum_among(cell: u64, _texts: &Texts) -> Datum {
        Self::datum(cell)
    }

    fn boot(_world: &mut World) {}

    /// Whether the statement is sure to write nothing but integers, if it reads nothing else.
    fn makes_only_integers(_statement: &Statement) -> bool {
        false
    }

    /// The address and the cells of each heap block in use.
    fn heap_blocks(state: &State) -> Vec<(u32, Vec<u64>)>;

    fn heap_blocks_total(world: &World) -> u64;

    /// The cell as an address, a level or an integer operand.
    fn integer<E: Engine>(e: &mut E, cell: E::Value) -> Computed<E>;

    /// The cell as the base of an outer frame.
    #[inline(always)]
    fn static_link<E: Engine>(e: &mut E, cell: E::Value) -> Computed<E> {
        Self::integer(e, cell)
    }

    /// What a store leaves in memory.
    #[inline(always)]
    fn stored<E: Engine>(_: &mut E, cell: E::Value) -> E::Value {
        cell
    }

    fn is_zero<E: Engine>(e: &mut E, cell: E::Value) -> E::Value;

    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn pop_integer<E: Engine>(e: &mut E) -> Computed<E> {
        let cell = Self::STACK.pop(e)?;
        Self::integer(e, cell)
    }

    /// OPR.
    fn operate<E: Engine>(e: &mut E, operator: Operator) -> Done<E>;
    /// OPF.
    fn operate_on_reals<E: Engine>(e: &mut E, operator: Operator) -> Done<E>;
    fn integer_to_real<E: Engine>(e: &mut E) -> Done<E>;
    fn real_to_integer<E: Engine>(e: &mut E, operand: i32) -> Done<E>;

    /// REA's cell.
    fn read<E: Engine>(e: &mut E) -> Computed<E>;
    fn write<E: Engine>(e: &mut E, cell: E::Value) -> Done<E>;

    /// NEW's cell. The stack has room for it.
    fn allocate<E: Engine>(e: &mut E) -> Computed<E>;
    fn free<E: Engine>(e: &mut E, address: E::Value) -> Done<E>;

    #[inline(always)]
    fn single_cell<E: Engine>(e: &mut E, address: E::Value) -> E::Value {
        e.annotate(address, Role::Block { space: Self::HEAP, address, cells: e.integer(1), header: 0 })
    }

    /// The cell as the address that LDA, STA or DEL goes to.
    #[inline(always)]
    fn heap_address<E: Engine>(e: &mut E, cell: E::Value) -> Computed<E> {
        Self::integer(e, cell)
    }

    #[inline(always)]
    fn follow<E: Engine>(e: &mut E, address: E::Value, writes: bool) -> Done<E> {
        e.hint(Hint::Follows { space: Self::HEAP, address, writes })
    }

    /// LDA's cell.
    fn load_absolute<E: Engine>(e: &mut E, address: E::Value) -> Computed<E>;
    /// STA, with its operands as they lay on the stack.
    fn store_absolute<E: Engine>(e: &mut E, deeper: E::Value, top: E::Value) -> Done<E>;
}

/// An operator by the kind of operation that it needs.
#[derive(Clone, Copy)]
pub enum Kind {
    Negate,
    Odd,
    Remainder,
    Arithmetic(Arithmetic),
    Comparison(Relation),
}

impl Operator {
    #[inline(always)]
    pub fn kind(self) -> Kind {
        match self {
            Operator::Negate => Kind::Negate,
            Operator::Odd => Kind::Odd,
            Operator::Remainder => Kind::Remainder,
            Operator::Add => Kind::Arithmetic(Arithmetic::Add),
            Operator::Subtract => Kind::Arithmetic(Arithmetic::Subtract),
            Operator::Multiply => Kind::Arithmetic(Arithmetic::Multiply),
            Operator::Divide => Kind::Arithmetic(Arithmetic::Divide),
            Operator::Equal => Kind::Comparison(Relation::Equal),
            Operator::NotEqual => Kind::Comparison(Relation::NotEqual),
            Operator::Less => Kind::Comparison(Relation::Less),
            Operator::GreaterOrEqual => Kind::Comparison(Relation::GreaterOrEqual),
            Operator::Greater => Kind::Comparison(Relation::Greater),
            Operator::LessOrEqual => Kind::Comparison(Relation::LessOrEqual),
        }
    }
}

/// OPR on 32-bit integers. With `signed_odd`, odd of -7 is -1, as C's `%` has it.
#[cfg_attr(not(target_family = "wasm"), inline(always))]
pub fn operate_on_integers<C: Cells, E: Engine>(e: &mut E, operator: Operator, signed_odd: bool) -> Done<E> {
    let right = C::pop_integer(e)?;
    let result = match operator.kind() {
        Kind::Negate => e.negate(right),
        Kind::Odd if signed_odd => e.binary(Binary::Remainder, right, e.integer(2)),
        Kind::Odd => e.binary(Binary::And, right, e.integer(1)),
        kind => {
            let left = C::pop_integer(e)?;
            match kind {
                Kind::Arithmetic(Arithmetic::Add) => e.binary(Binary::Add, left, right),
                Kind::Arithmetic(Arithmetic::Subtract) => e.binary(Binary::Subtract, left, right),
                Kind::Arithmetic(Arithmetic::Multiply) => e.binary(Binary::Multiply, left, right),
                Kind::Arithmetic(Arithmetic::Divide) => divide(e, left, right)?,
                Kind::Comparison(relation) => e.binary(Binary::Compare(relation), left, right),
                Kind::Negate | Kind::Odd | Kind::Remainder => remainder(e, left, right)?,
            }
        }
    };
    C::STACK.push(e, e.unary(Unary::Low, result))
}

/// Leaves the instruction to the reference interpreter unless the condition holds.
pub fn expect<E: Engine>(e: &mut E, condition: E::Value) -> Done<E> {
    if e.likely(condition) { Ok(()) } else { e.concretize(condition).map(drop) }
}
