//! The variants of the machine, as data.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dialect {
    pub name: &'static str,
    /// Its column in the instruction table.
    pub column: usize,
    /// A jump's operand counts from its opcode, not from the start of the code.
    pub jumps_are_relative: bool,
    /// How many of the units that `new` counts make a word.
    pub units_in_word: i32,
    /// How far from an array's reference its length is.
    pub length_at: i32,
    /// What `bread` gives at the end of the input.
    pub end_of_input: i32,
    /// The size of the frame stack in the course's VM.
    pub frame_cells: u32,
    /// The object file has the globals' first values after its code.
    pub has_data: bool,
}

impl Dialect {
    pub const ETF: Dialect = Dialect {
        name: "etf",
        column: 0,
        jumps_are_relative: true,
        units_in_word: 4,
        length_at: -1,
        end_of_input: -1,
        frame_cells: 400,
        has_data: false,
    };
    pub const JKU: Dialect = Dialect {
        name: "jku",
        column: 1,
        units_in_word: 1,
        end_of_input: 0,
        frame_cells: 4000,
        ..Dialect::ETF
    };
    pub const JKU_SHORT: Dialect = Dialect {
        name: "jku-short",
        column: 2,
        jumps_are_relative: false,
        units_in_word: 1,
        length_at: 0,
        ..Dialect::ETF
    };
    pub const KLAGENFURT: Dialect =
        Dialect { name: "klagenfurt", column: 3, has_data: true, ..Dialect::JKU_SHORT };
    /// The default is first.
    pub const ALL: [Dialect; 4] = [Dialect::ETF, Dialect::JKU, Dialect::JKU_SHORT, Dialect::KLAGENFURT];

    pub fn named(name: Option<&str>) -> Option<Dialect> {
        Dialect::ALL.into_iter().find(|dialect| Some(dialect.name) == name)
    }

    /// The size of the object that `new` makes with this operand.
    pub fn fields(self, size: i32) -> i32 {
        (size + self.units_in_word - 1) / self.units_in_word
    }
}
