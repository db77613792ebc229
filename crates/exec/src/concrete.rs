//! What the engines that calculate with plain numbers have in common.

/// The part of `Engine` that is the same wherever values are plain numbers.
#[macro_export]
macro_rules! concrete_values {
    () => {
        type Value = u64;

        #[inline(always)]
        fn constant(&self, bits: u64) -> u64 {
            bits
        }

        #[inline(always)]
        fn unary(&self, operation: pilha_isa::meaning::Unary, value: u64) -> u64 {
            operation.apply(value)
        }

        #[inline(always)]
        fn binary(&self, operation: pilha_isa::meaning::Binary, left: u64, right: u64) -> u64 {
            operation.apply(left, right)
        }

        #[inline(always)]
        fn get(&self, register: pilha_isa::space::Register) -> u64 {
            pilha_isa::meaning::from_integer(self.registers[register.0])
        }

        #[inline(always)]
        fn set(&mut self, register: pilha_isa::space::Register, value: u64) {
            self.registers[register.0] = value as i32;
        }
    };
}
