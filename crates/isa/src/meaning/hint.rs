//! What a meaning tells the checker and the sanitizer. Every other engine ignores it.

use crate::space::Space;

/// Why a cell is read or written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// The machine's own business, such as a link. This is the purpose unless a hint gives another.
    Bookkeeping,
    Push,
    Pop,
    /// A variable that the instruction names.
    Variable,
    /// A cell of a frame whose place the program computed.
    Element,
    /// Any cell, through an address that the program holds.
    Pointee,
}

#[derive(Clone, Copy, Debug)]
pub enum Hint<V> {
    /// The purpose of the very next load or store.
    Access(Purpose),
    /// The top has moved by this many cells, and nothing was written.
    Moved(i32),
    /// The next fill creates variables. Bit `n` is set if they may hold values with the tag `n`.
    Declares {
        accepted_tags: u8,
    },
    /// A frame is opened on the stack of frames, after its parameters were popped.
    Entered {
        parameters: i32,
        cells: i32,
    },
    Exits,
    /// The value is about to be used as an array.
    Dereferences(V),
    /// An element of this array is about to be used, as a byte or as a word.
    Indexes {
        array: V,
        as_bytes: bool,
    },
    /// A field of the value is about to be used.
    Selects {
        object: V,
        field: i32,
    },
    /// The address is about to be followed into a space that holds allocated blocks.
    Follows {
        space: Space,
        address: V,
        writes: bool,
    },
    Freed {
        space: Space,
        address: V,
    },
}

/// What a value stands for, which its bits do not show.
#[derive(Clone, Copy, Debug)]
pub enum Role<V> {
    /// A new array, which is never freed.
    Reference,
    /// The same, with several bytes in each cell.
    Bytes,
    /// A new object, which is never freed. One instruction's objects all have the same size.
    Object { fields: i32 },
    /// A pointer to a new block, which the program must free. `header` cells precede its address.
    Block { space: Space, address: V, cells: V, header: i32 },
    /// The base of the frame that encloses the frame `of`.
    OuterFrame { of: V },
}
