//! The chain of calls, with repeats folded.

use pilha_base::diagnostic::Message;

use crate::mapped::MappedLine;
use crate::place::Subject;
use crate::words::{Words, shortened};

const LONGEST_CYCLE: usize = 8;
const GROUPS_AT_EACH_END: usize = 6;

/// Calls that follow each other `times` times over.
#[derive(Debug, PartialEq, Eq)]
struct Group<'a> {
    calls: &'a [u32],
    times: usize,
}

fn fold(mut calls: &[u32]) -> Vec<Group<'_>> {
    let mut groups = Vec::new();
    while !calls.is_empty() {
        let cycles = (1..=LONGEST_CYCLE.min(calls.len())).map(|length| {
            let cycle = &calls[..length];
            Group { calls: cycle, times: calls.chunks(length).take_while(|&chunk| chunk == cycle).count() }
        });
        let longest = cycles
            .rev()
            .filter(|group| group.times > 1)
            .max_by_key(|group| group.calls.len() * (group.times - 1));
        let group = longest.unwrap_or(Group { calls: &calls[..1], times: 1 });
        calls = &calls[group.calls.len() * group.times..];
        groups.push(group);
    }
    groups
}

pub fn describe(calls: &[u32], subject: Subject<'_>, words: &Words) -> String {
    let groups = fold(calls);
    let hidden = GROUPS_AT_EACH_END..groups.len().saturating_sub(GROUPS_AT_EACH_END);
    let mut lines = vec![words.plain("chain-of-calls")];
    for (index, group) in groups.iter().enumerate() {
        if !hidden.contains(&index) {
            lines.extend(group.calls.iter().map(|&address| words.say(&mapped_call(address, subject, words))));
            let repeat =
                Message::new("calls-repeat").with("calls", group.calls.len()).with("times", group.times - 1);
            lines.extend((group.times > 1).then(|| words.say(&repeat)));
        } else if index == hidden.start {
            let count: usize =
                groups[hidden.clone()].iter().map(|group| group.calls.len() * group.times).sum();
            lines.push(words.say(&Message::new("calls-left-out").with("count", count)));
        }
    }
    lines.join("\n  ")
}

fn mapped_call(address: u32, subject: Subject<'_>, words: &Words) -> Message {
    let Some(mapped) = MappedLine::at(address, subject) else { return call(address, subject) };
    let mut place = format!("{}:{}", mapped.source_name, mapped.line());
    if let Some(function) = mapped.function {
        place += &format!(" {}", words.say(&Message::new("map-in-function").with("text", function)));
    }
    Message::new("map-call").with("call", call(address, subject)).with("place", place)
}

fn call(address: u32, subject: Subject<'_>) -> Message {
    let Some(program) = subject.program else {
        return Message::new("call-at-address").with("call", "").with("address", address);
    };
    let listed = program.machine().row(address).text;
    let Some((source, span)) = subject.source.zip(program.info().span_at(address)) else {
        return Message::new("call-at-address").with("call", listed).with("address", address);
    };
    // The text as written names the callee's label, unless it is a bare opcode.
    let written = source.text()[span.range()].split_whitespace().collect::<Vec<_>>().join(" ");
    let is_readable = subject.is_compiled() || written.starts_with(char::is_alphabetic);
    let call = if is_readable { shortened(&written) } else { listed };
    let in_function = |function| Message::new("source-call-at-line").with("text", function);
    subject
        .function_at(address)
        .map_or(Message::new("call-at-line"), in_function)
        .with("call", call)
        .with("address", address)
        .with("line", source.line_of(span.start))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn direct_and_mutual_recursion_fold() {
        let calls = [7, 7, 7, 7, 1, 2, 1, 2, 1, 2, 9];
        let expected = [
            Group { calls: &[7], times: 4 },
            Group { calls: &[1, 2], times: 3 },
            Group { calls: &[9], times: 1 },
        ];
        assert_eq!(fold(&calls), expected);
    }
}
