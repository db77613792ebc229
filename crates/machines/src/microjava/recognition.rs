//! Which dialect a program is in. All have one magic, so the code itself must tell.

use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;

use super::dialect::Dialect;
use super::listing;
use super::object::{Decoded, Object};
use super::table::{Operand, Operation};

/// What is left in doubt once a dialect is chosen.
#[derive(Default)]
pub struct Doubt {
    pub warning: Option<Diagnostic>,
    /// A dialect that is not ruled out gives `bread` another answer at the end of the input.
    pub at_end_of_input: bool,
}

/// The dialects in which the code makes most sense, the best first. Never empty.
///
/// `tail_bytes` is how many bytes the file has after the code.
pub fn candidates(object: &mut Object, tail_bytes: usize) -> Vec<Dialect> {
    let data_bytes = 4 * object.data_size as usize;
    let mut readings = Vec::new();
    for dialect in Dialect::ALL {
        object.dialect = dialect;
        // Other dialects ignore a tail, but one of just this size is hardly an accident.
        let ignores_data = !dialect.has_data && tail_bytes == data_bytes && data_bytes > 0;
        let misfits_data = dialect.has_data && tail_bytes != data_bytes;
        let is_superseded = ignores_data && dialect == Dialect::JKU_SHORT;
        let lacks_data = dialect.has_data && tail_bytes == 0 && data_bytes > 0;
        if !is_superseded && !lacks_data {
            let flaws = flaws(object) + usize::from(ignores_data || misfits_data);
            readings.push((dialect, flaws, odd_traps(object)));
        }
    }
    readings.sort_by_key(|&(dialect, flaws, odd_traps)| {
        (flaws + odd_traps, dialect.has_data && tail_bytes < data_bytes)
    });
    let (best, fewest, _) = readings[0];
    object.dialect = best;
    // A compiler's mistakes are flaws too, so between flawed readings only a clear lead counts. And code with no
    // whole method is so far from a compiler's that one flaw less proves nothing.
    let most = if has_method_end(object) { 2 * fewest } else { (2 * fewest).max(fewest + 1) };
    readings.into_iter().filter(|&(_, flaws, _)| flaws <= most).map(|(dialect, ..)| dialect).collect()
}

/// Compilers write only `trap 1`. Any other is likely to be ETF's `print`, read in a dialect where that is `trap`.
fn odd_traps(object: &Object) -> usize {
    let is_odd = |decoded: Decoded| decoded.operation == Operation::Trap && decoded.operands[0] != 1;
    object.instructions().filter(|&(_, decoded)| is_odd(decoded)).count()
}

fn has_method_end(object: &Object) -> bool {
    let operations = || object.instructions().map(|(_, decoded)| decoded.operation);
    operations().zip(operations().skip(1)).any(|pair| pair == (Operation::Exit, Operation::Return))
}

/// Counts what no compiler means to write.
fn flaws(object: &Object) -> usize {
    let mut is_start = vec![false; object.code.len()];
    object.instructions().for_each(|(address, _)| is_start[address as usize] = true);
    let is_astray = |target: i32| is_start.get(target as usize) != Some(&true);
    let is_flawed = |&(address, decoded): &(u32, Decoded)| {
        use Operation::*;
        let runs_off =
            address + decoded.length() == object.size() && !matches!(decoded.operation, Return | Jmp | Trap);
        !decoded.operation.is_instruction()
            || decoded.operand(Operand::Target).is_some_and(is_astray)
            || runs_off
    };
    let starts_by_popping = match object.decode(object.entry) {
        first if first.operation == Operation::Enter => first.parameters() > 0,
        first => !first.operation.row().effect.starts_with('→'),
    };
    object.instructions().filter(is_flawed).count()
        + usize::from(starts_by_popping || is_astray(object.entry as i32))
}

/// Gives the object the likeliest of the candidates, of which the first wins a tie.
pub fn choose(object: &mut Object, candidates: &[Dialect], course_limits: bool) -> Doubt {
    object.dialect = candidates[0];
    let reads_otherwise = |object: &Object, other: Dialect| {
        let other = Object { dialect: other, ..object.clone() };
        object
            .instructions()
            .map(|(address, _)| address)
            .find(|&address| object.decode(address) != other.decode(address))
    };
    let has_twin = object.dialect == Dialect::ETF
        && candidates.contains(&Dialect::JKU)
        && reads_otherwise(object, Dialect::JKU).is_none();
    let sizes = has_twin.then(|| Sizes::of(object));
    if sizes.as_ref().is_some_and(Sizes::count_words) {
        object.dialect = Dialect::JKU;
    }
    let object = &*object;
    let others = candidates.iter().copied().filter(|&other| other != object.dialect);
    let assumed = |id, other: Dialect| {
        let warning = Diagnostic::warning(Code::DialectAssumed).saying(id);
        warning.with("dialect", object.dialect.name).with("other", other.name)
    };
    let at = |warning: Diagnostic, address| {
        warning.with("text", listing::text(object, address)).at_address(address)
    };
    let misread = || {
        let warn =
            |other| Some(at(assumed("microjava-dialect-assumed", other), reads_otherwise(object, other)?));
        others.clone().find_map(warn)
    };
    let overlapping = || {
        let sizes = sizes.as_ref().filter(|sizes| sizes.count_words() || sizes.lack_a_field_in_bytes())?;
        Some(at(assumed("microjava-unit-assumed", others.clone().next()?), sizes.too_small_in_bytes()?))
    };
    let limited = || {
        let other =
            others.clone().find(|other| course_limits && other.frame_cells != object.dialect.frame_cells)?;
        let (call, _) = object.instructions().find(|(_, decoded)| decoded.operation == Operation::Call)?;
        Some(
            assumed("microjava-limit-assumed", other)
                .with("size", object.dialect.frame_cells)
                .at_address(call),
        )
    };
    let warning = misread().or_else(overlapping).or_else(limited);
    let at_end_of_input =
        warning.is_none() && others.clone().any(|other| other.end_of_input != object.dialect.end_of_input);
    Doubt { warning, at_end_of_input }
}

/// What tells whether `new` counts bytes or words.
struct Sizes {
    /// The address and the operand of each `new`.
    news: Vec<(u32, i32)>,
    highest_field: Option<i32>,
}

impl Sizes {
    fn of(object: &Object) -> Self {
        let news =
            object.instructions().filter_map(|(address, decoded)| Some((address, decoded.object_size()?)));
        let highest_field = object.instructions().filter_map(|(_, decoded)| decoded.field()).max();
        Sizes { news: news.collect(), highest_field }
    }

    fn largest(&self) -> Option<i32> {
        self.news.iter().map(|&(_, size)| size).max().filter(|&size| size > 0)
    }

    /// Read as bytes, a size would be no whole number of words, or far too small for the fields in use.
    fn count_words(&self) -> bool {
        self.news.iter().any(|(_, size)| size % 4 != 0)
            || self.largest().is_some_and(|size| self.highest_field >= Some(size / 2))
    }

    /// A compiler that counts bytes may also have left out a field or two.
    fn lack_a_field_in_bytes(&self) -> bool {
        self.largest().is_some_and(|size| self.highest_field >= Some(Dialect::ETF.fields(size)))
    }

    /// A `new` that, counting bytes, would leave out a field that the program uses.
    fn too_small_in_bytes(&self) -> Option<u32> {
        let loses_field = |size: i32| size > 1 && self.highest_field >= Some(Dialect::ETF.fields(size));
        self.news.iter().find(|&&(_, size)| loses_field(size)).map(|&(address, _)| address)
    }
}
