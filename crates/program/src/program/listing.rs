//! A compiled program's listing, with each line of the source above its code.

use pilha_base::source::Source;
use pilha_isa::debug_info::DebugInfo;
use pilha_isa::source_map::SourceMap;

use super::Program;

/// The source goes in as comments, so the result still loads as a listing.
pub fn interleaved(program: &Program, source: &Source, map: &SourceMap) -> String {
    let machine = program.machine();
    let last_line = source.text().lines().count();
    let mut out = String::new();
    let mut shown = 0;
    let mut show_through = |line: usize, out: &mut String| {
        out.extend((shown + 1..=line).filter_map(|line| comment(source, line)));
        shown = shown.max(line);
    };
    let mut addresses = machine.addresses().into_iter().peekable();
    for listed in machine.listing().lines() {
        if let Some(address) = addresses.next_if(|&address| machine.listed(address) == listed) {
            let line = program.info().span_at(address).map_or(last_line, |span| source.line_of(span.start));
            show_through(line, &mut out);
            let added = map.function_at(address).filter(|function| function.span.is_none());
            if let Some(routine) = added.filter(|routine| routine.code.start == address) {
                out.push_str(&format!("// {}\n", routine.name));
            }
        }
        out.push_str(listed);
        out.push('\n');
    }
    out
}

/// A student's compiler may emit lines in any order, so each is shown wherever its code starts again.
pub fn mapped(program: &Program, info: &DebugInfo) -> String {
    let machine = program.machine();
    let (Some(source), Some(map)) = (&info.source, &info.line_map) else { return machine.listing() };
    let mut out = String::new();
    let (mut shown_line, mut shown_note) = (None, None);
    let mut addresses = machine.addresses().into_iter().peekable();
    for listed in machine.listing().lines() {
        if let Some(address) = addresses.next_if(|&address| machine.listed(address) == listed) {
            if let Some(function) = info.function_at(address).filter(|own| own.code.start == address) {
                out.push_str(&format!("// <{}>\n", function.name));
            }
            let line = info.span_at(address).map(|span| source.line_of(span.start));
            let note = map.row_at(address).and_then(|row| row.note.as_ref());
            if line != shown_line {
                out.push_str(&line.and_then(|line| comment(source, line)).unwrap_or("//     |\n".to_owned()));
            }
            if let Some(note) = note.filter(|_| note != shown_note || line != shown_line) {
                out.push_str(&format!("//     = {note}\n"));
            }
            (shown_line, shown_note) = (line, note);
        }
        out.push_str(listed);
        out.push('\n');
    }
    out
}

fn comment(source: &Source, line: usize) -> Option<String> {
    let text = source.text()[source.line(line).range()].trim_end();
    let printable = text.replace(|character: char| character.is_control() && character != '\t', " ");
    (!text.is_empty()).then(|| format!("// {line:>3} | {printable}\n"))
}
