//! From a map's rows to the program as its source sees it, if they fit the code and the source.

use std::collections::BTreeMap;
use std::sync::Arc;

use pilha_base::diagnostic::Message;
use pilha_base::source::{Source, Span};
use pilha_isa::debug_info::DebugInfo;
use pilha_isa::inspect::Inspect;
use pilha_isa::line_map::{LineMap, LineRow};
use pilha_isa::source_map::{Function, SourceMap, Variable};

use super::Mistake;
use super::rows::{Entry, Name, Row};
use crate::program::Program;

pub fn resolve(
    program: &Program,
    rows: &[Row],
    source_name: String,
    source: Source,
) -> Result<DebugInfo, Mistake> {
    let machine: &dyn Inspect = &**program.machine();
    let addresses = machine.addresses();
    check_addresses(rows, &addresses, machine.layout().code.end)?;
    let lines = LineMap { source_name, rows: line_rows(rows, &source)? };
    let mut names = SourceMap { functions: functions(rows, machine, &lines), ..SourceMap::default() };
    add_variables(rows, machine, &mut names)?;
    // A jump may enter a line anywhere, so a step can stop at any instruction but one that opens a frame.
    let opens_frame = |address: u32| {
        names.function_at(address).is_some_and(|function| function.code.start == address)
            && machine
                .frame_size(address)
                .is_some_and(|cells| cells > 0 || machine.boundary(address).is_some())
    };
    let has_line = |address: u32| lines.row_at(address).is_some_and(|row| row.span.is_some());
    names.statements = addresses.into_iter().filter(|&own| has_line(own) && !opens_frame(own)).collect();
    Ok(DebugInfo {
        source: Some(Arc::new(source)),
        spans: Vec::new(),
        labels: program.info().labels.clone(),
        source_map: Some(names),
        line_map: Some(lines),
    })
}

fn check_addresses(rows: &[Row], addresses: &[u32], end: u32) -> Result<(), Mistake> {
    for row in rows {
        match row.entry {
            Entry::End(address) if address != end => {
                return Err(
                    row.mistake(Message::new("map-other-end").with("address", address).with("end", end))
                );
            }
            // A compiler that notes the address after each construct also notes the end of the code.
            Entry::Line { address, .. } | Entry::Function { address, .. } | Entry::Local { address, .. }
                if address != end && addresses.binary_search(&address).is_err() =>
            {
                return Err(row.mistake(Message::new("map-no-instruction").with("address", address)));
            }
            _ => {}
        }
    }
    Ok(())
}

/// Of the rows for one address, the last counts: the earlier ones were for constructs without code.
fn line_rows(rows: &[Row], source: &Source) -> Result<Vec<LineRow>, Mistake> {
    let count = source.text().lines().count();
    let mut by_address = BTreeMap::new();
    for row in rows {
        let Entry::Line { address, line, ref note } = row.entry else { continue };
        // A scanner puts the end of the file on the line after the last.
        if line > count + 1 {
            return Err(row.mistake(Message::new("map-no-such-line").with("line", line).with("count", count)));
        }
        let span = (line > 0).then(|| trimmed_line(source, line.min(count)));
        by_address.insert(address, LineRow { address, span, note: note.clone() });
    }
    if by_address.values().all(|row| row.span.is_none()) {
        return Err(Message::new("map-no-lines").into());
    }
    Ok(by_address.into_values().collect())
}

fn trimmed_line(source: &Source, line: usize) -> Span {
    let whole = source.line(line).range();
    let text = source.text()[whole.clone()].trim_end();
    let end = whole.start + text.len();
    Span::new(end - text.trim_start().len(), end)
}

/// Each reaches to the next one.
fn functions(rows: &[Row], machine: &dyn Inspect, lines: &LineMap) -> Vec<Function> {
    let mut starts = BTreeMap::new();
    for row in rows {
        if let Entry::Function { address, name } = &row.entry {
            starts.insert(*address, name);
        }
    }
    let ends = starts.keys().skip(1).copied().chain([machine.layout().code.end]);
    let main = machine.main_entry();
    let function = |((&start, &name), end): ((&u32, &&String), u32)| Function {
        name: name.clone(),
        span: Some(lines.row_at(start).and_then(|row| row.span).unwrap_or_default()),
        code: start..end,
        level: u32::from(!(start..end).contains(&main)),
        parameters: 0,
        variables: Vec::new(),
    };
    starts.iter().zip(ends).map(function).collect()
}

fn add_variables(rows: &[Row], machine: &dyn Inspect, names: &mut SourceMap) -> Result<(), Mistake> {
    // Without frames an instruction names a global by its address, and not by its distance from the stack's floor.
    let first_global = if machine.layout().frames.is_none() { machine.layout().stack.floor } else { 0 };
    for row in rows {
        match &row.entry {
            Entry::Global(name) => names.globals.push(variable(name, first_global)),
            Entry::Local { address, name, is_parameter } => {
                let after = names.functions.partition_point(|function| function.code.start <= *address);
                let Some(function) = names.functions[..after].last_mut() else {
                    return Err(row.mistake(Message::new("map-no-function").with("address", *address)));
                };
                function.variables.push(variable(name, 0));
                function.parameters += usize::from(*is_parameter && name.slot >= 0);
            }
            _ => {}
        }
    }
    Ok(())
}

fn variable(name: &Name, first_slot: i32) -> Variable {
    Variable {
        name: name.name.clone(),
        span: Span::default(),
        offset: name.slot.wrapping_sub(first_slot).cast_unsigned(),
        is_array: name.is_array,
    }
}
