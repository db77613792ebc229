//! Virtual calls.
//!
//! Searching a table is a loop, which only the reference interpreter runs. So what it finds is kept in
//! `Space::Marks`, where a later call needs two loads, until a global that a search has read changes:
//!
//! | Cells | Hold |
//! |---|---|
//! | 0 | The epoch. It is odd once an answer has been kept in it. |
//! | One for each global | Whether a search has read that global. |
//! | A row for each name, with a cell for each global | The method in the table that starts there, tagged with its epoch. |

use std::collections::HashMap;

use pilha_base::code::Code;
use pilha_isa::fault::Cause;
use pilha_isa::meaning::{Binary, Engine, Relation, Transfer, Unary};
use pilha_isa::space::Space;

use super::names;
use super::object::Object;
use super::table::Operation;
use crate::bytecode::meaning::{self as common, BAD_GLOBAL, Done, FRAMES, STACK};

/// The word after a table's last entry.
pub const END_OF_TABLE: i32 = -2;
/// No `putstatic` reaches further, so no table does.
pub const MOST_GLOBALS: i32 = 1 << 16;
/// A name with this row is searched for at every call.
pub const NO_ROW: i32 = 0;
const EPOCH: i32 = 0;
const FIRST_FLAG: i32 = 1;
const MOST_CELLS: u32 = 1 << 22;

const BAD_TABLE: Cause = Cause::new(Code::BadAddress, "microjava-bad-table");
const ENDLESS_TABLE: Cause = Cause::new(Code::BadAddress, "microjava-endless-table").integers(&["table"]);
pub const UNKNOWN_METHOD: Cause =
    Cause::new(Code::UnknownMethod, "microjava-unknown-method").integers(&["table"]);

/// Where a program's answers are kept.
#[derive(Default)]
pub struct Cache {
    rows: HashMap<Vec<u16>, i32>,
    /// How many of the marks it takes.
    pub cells: u32,
}

impl Cache {
    pub fn of(object: &Object) -> Self {
        let (width, mut cache) = (object.data_size, Cache::default());
        let calls = object.instructions().filter(|(_, call)| call.operation == Operation::InvokeVirtual);
        for (address, _) in calls.take_while(|_| width <= MOST_GLOBALS as u32) {
            let row = cache.cells.max(FIRST_FLAG as u32 + width);
            if row + width <= MOST_CELLS {
                cache.rows.entry(object.name_at(address)).or_insert_with(|| {
                    cache.cells = row + width;
                    row as i32
                });
            }
        }
        cache
    }

    pub fn row(&self, name: &[u16]) -> i32 {
        self.rows.get(name).copied().unwrap_or(NO_ROW)
    }
}

/// `putstatic` in a program that keeps answers.
#[inline(always)]
pub fn put_static<E: Engine>(e: &mut E, global: i32) -> Done<E> {
    let value = STACK.pop(e)?;
    let was_read = e.load(Space::Marks, e.integer(FIRST_FLAG + global), &BAD_GLOBAL)?;
    if !e.likely(e.equals(e.unary(Unary::Low, was_read), 0)) {
        let old = e.load(Space::Globals, e.integer(global), &BAD_GLOBAL)?;
        let epoch = e.load(Space::Marks, e.integer(EPOCH), &BAD_GLOBAL)?;
        let changes = e.binary(Binary::Compare(Relation::NotEqual), old, value);
        let next = e.binary(Binary::Add, epoch, e.binary(Binary::And, epoch, changes));
        e.store(Space::Marks, e.integer(EPOCH), next, &BAD_GLOBAL)?;
    }
    e.store(Space::Globals, e.integer(global), value, &BAD_GLOBAL)
}

/// The call at `address`, which returns to `back`.
#[inline(always)]
pub fn invoke<E: Engine>(e: &mut E, address: i32, back: i32, row: i32) -> Done<E> {
    let table = STACK.pop(e)?;
    e.reach(Space::Globals, table, &BAD_TABLE)?;
    let epoch = e.load(Space::Marks, e.integer(EPOCH), &BAD_TABLE)?;
    let stamp = e.binary(Binary::Or, epoch, e.integer(1));
    if row != NO_ROW {
        let kept = e.load(Space::Marks, e.plus(table, row), &BAD_TABLE)?;
        if e.likely(e.binary(Binary::Compare(Relation::Equal), e.unary(Unary::High, kept), stamp)) {
            return common::call(e, e.unary(Unary::Low, kept), back);
        }
    }
    let first = e.concretize(table)? as i32;
    let (method, last) = search(e, address, first)?;
    FRAMES.reserve(e, 1)?;
    // Like the line above, this only makes sure that the call cannot fail after the stores.
    e.go(Transfer::Jump, method)?;
    if row != NO_ROW {
        for global in first..=last {
            e.store(Space::Marks, e.integer(FIRST_FLAG + global), e.integer(1), &BAD_TABLE)?;
        }
        e.store(Space::Marks, e.integer(EPOCH), stamp, &BAD_TABLE)?;
        e.store(Space::Marks, e.plus(table, row), e.binary(Binary::Join, method, stamp), &BAD_TABLE)?;
    }
    common::call(e, method, back)
}

/// The address of the method that the call at `address` names, and the global that holds it.
#[inline(always)]
fn search<E: Engine>(e: &mut E, address: i32, table: i32) -> Result<(E::Value, i32), E::Stop> {
    let mut wanted = Vec::new();
    e.host(|world| {
        let code = world.literals.get(address as usize + 1..).unwrap_or_default();
        wanted.extend(names::characters(code).map(i32::from));
        Ok(())
    })?;
    let (mut name, mut global) = (Vec::new(), table);
    while global < MOST_GLOBALS {
        let cell = e.load(Space::Globals, e.integer(global), &BAD_TABLE)?;
        global += 1;
        match e.concretize(cell)? as i32 {
            END_OF_TABLE if name.is_empty() => return Err(e.fault(&UNKNOWN_METHOD, &[e.integer(table)])),
            names::END if name == wanted => {
                return Ok((e.load(Space::Globals, e.integer(global), &BAD_TABLE)?, global));
            }
            names::END => (name, global) = (Vec::new(), global + 1),
            character => name.push(character),
        }
    }
    Err(e.fault(&ENDLESS_TABLE, &[e.integer(table)]))
}
