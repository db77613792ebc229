#![no_main]

libfuzzer_sys::fuzz_target!(|file: &[u8]| pilha_fuzz_targets::description(file));
