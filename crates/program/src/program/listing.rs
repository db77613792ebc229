//! A compiled program's listing, with each line of the source above its code.

use pilha_base::source::Source;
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

fn comment(source: &Source, line: usize) -> Option<String> {
    let text = source.text()[source.line(line).range()].trim_end();
    let printable = text.replace(|character: char| character.is_control() && character != '\t', " ");
    (!text.is_empty()).then(|| format!("// {line:>3} | {printable}\n"))
}
