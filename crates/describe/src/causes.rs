//! The faults of described machines.

use std::sync::LazyLock;

use pilha_base::code::Code;
use pilha_isa::fault::Cause;

pub const BAD_ADDRESS: Cause = Cause::new(Code::BadAddress, "described-bad-address");
pub const BAD_LINK: Cause = BAD_ADDRESS.following_link();
pub const BAD_REGISTER: Cause = Cause::new(Code::BadRegister, "described-bad-register");
pub const OVERFLOW: Cause =
    Cause::new(Code::IntegerOverflow, "described-overflow").integers(&["left", "right"]);
pub const WRONG_TYPE: Cause = Cause::new(Code::TypeMismatch, "described-wrong-type").cells(&["value"]);
pub const UNKNOWN: Cause = Cause::new(Code::UnknownInstruction, "described-unknown-instruction");
pub const ENDLESS: Cause = Cause::new(Code::BadOperand, "described-endless").integers(&["limit"]);

/// The fault of a `require` or a `fault`. Its one value is the description's own words, or else the condition.
pub fn declared(code: Code, has_words: bool) -> &'static Cause {
    static CAUSES: LazyLock<Vec<[Cause; 2]>> = LazyLock::new(|| {
        let both =
            |&code| ["described-requires", "described-fault"].map(|id| Cause::new(code, id).cells(&["text"]));
        Code::FAULTS.iter().map(both).collect()
    });
    &CAUSES[code as usize][usize::from(has_words)]
}
