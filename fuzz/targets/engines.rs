//! Native code and the fast interpreter against the reference one, on whatever program the bytes are.

#![no_main]

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../crates/pilha/tests/engines/agreement.rs"]
mod agreement;

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    agreement::compare("", file, file.len() as u64, &mut agreement::Tally::default());
});
