//! What every machine tells of a loaded program, besides the meaning of its instructions.

use pilha_base::datum::Datum;
use pilha_base::diagnostic::{Diagnostic, Message};

use crate::fault::Fault;
use crate::layout::Layout;
use crate::state::State;

/// Run options that change what an instruction does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Switches {
    pub print_stores: bool,
}

/// One instruction as a person reads it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub text: String,
    pub next: u32,
    /// What it takes from the stack and leaves there, as in `a b → a+b`.
    pub effect: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    Before,
    After,
}

/// A program loaded for one machine.
pub trait Machine: Send + Sync + 'static {
    fn layout(&self) -> &Layout;

    /// Puts the program's constants into a fresh state.
    fn boot(&self, _state: &mut State) {}

    /// About how many steps of a machine in Rust take as long to interpret as one of this program's.
    fn step_cost(&self) -> u64 {
        1
    }

    fn row(&self, address: u32) -> Row;

    /// The course's layout for one line of the listing.
    fn listed(&self, address: u32) -> String;

    fn listing(&self) -> String {
        self.addresses().into_iter().map(|address| self.listed(address) + "\n").collect()
    }

    /// Assembly that loads as the same program, without the line that names the machine.
    fn assembly(&self) -> String;

    /// The file that the course's own VM loads.
    fn object(&self) -> Vec<u8>;

    fn datum(&self, cell: u64, _state: &State) -> Datum {
        Datum::Integer(cell as i32)
    }

    /// Whether [`Switches::print_stores`] changes anything.
    fn heeds_print_stores(&self) -> bool {
        false
    }

    fn heap_in_use(&self, _state: &State) -> u64 {
        0
    }

    /// What else is worth knowing about a fault.
    fn explain(&self, _fault: &Fault, _state: &State) -> Option<Message> {
        None
    }

    /// What is wrong with an instruction's operands, beyond what its meaning shows.
    fn lint(&self, _address: u32) -> Option<Diagnostic> {
        None
    }

    /// Why compilers for this machine call address 0 by mistake, if they are known to.
    fn cause_of_calls_to_zero(&self) -> Option<Message> {
        None
    }

    /// Every procedure that a call with a computed target may reach.
    fn callees(&self, _address: u32) -> Vec<u32> {
        Vec::new()
    }

    /// Whether [`Machine::run_directives`] has work at this address. Fast engines leave such instructions alone.
    fn has_directive(&self, _address: u32) -> bool {
        false
    }

    /// Runs debugging directives, which look at the state but are no instructions.
    fn run_directives(&self, _address: u32, _moment: Moment, _state: &mut State) {}

    /// The fault of a run that has reached its end, if something on the way has let it go on until then.
    fn deferred_fault(&self, _state: &State) -> Option<Diagnostic> {
        None
    }

    /// Where instructions start when the code is read from its beginning.
    fn addresses(&self) -> Vec<u32> {
        self.layout().code.clone().collect()
    }
}

/// The addresses from `start` to `end`, stepping by `next`.
pub fn sweep(start: u32, end: u32, next: impl Fn(u32) -> u32) -> Vec<u32> {
    let within = |address: u32| (address < end).then_some(address);
    std::iter::successors(within(start), |&address| within(next(address))).collect()
}
