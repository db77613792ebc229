//! Strings, which may span lines, and telling those from a string that is never closed.

use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;
use pilha_base::text::is_double_quote;

use super::{Lexer, STRING, UNCLOSED};

impl Lexer<'_, '_> {
    /// Takes a character with its quotes, if one starts here. `'\'` and `'\\'` are both a backslash.
    pub(super) fn character(&mut self) -> bool {
        let mut ahead = self.text.rest().chars();
        let length = match [(); 4].map(|()| ahead.next().unwrap_or('\n')) {
            ['\'', '\\', 'n' | 'r' | 't' | '\\' | '\'', '\''] => 4,
            ['\'', inside, '\'', _] if inside != '\n' && inside.len_utf16() == 1 => inside.len_utf8() + 2,
            _ => return false,
        };
        self.text.take(length);
        true
    }

    /// A typographic quote closes only a string that one opened.
    pub(super) fn string(&mut self) -> &'static str {
        let open = self.text.take_character();
        let closes = |character: char| character == '"' || (open.text != "\"" && is_double_quote(character));
        let mut escaped = false;
        let may_span_lines = self.text.offset() >= self.searched;
        let end = self.text.rest().find(|character: char| {
            let ends = (!escaped && closes(character)) || (character == '\n' && !may_span_lines);
            escaped = !escaped && character == '\\';
            ends
        });
        let mut ahead = self.text;
        let content = ahead.take(end.unwrap_or(0));
        let close = ahead.take_character();
        let spans_lines = content.text.contains('\n');
        if end.is_none()
            || close.text == "\n"
            || (spans_lines && !is_whole_item(content.text, ahead.rest(), closes))
        {
            self.searched = self.searched.max(end.map_or(usize::MAX, |_| close.span.start as usize));
            let rest = self.text.take_while(|character| character != '\n');
            self.findings.add(Diagnostic::error(Code::UnclosedString).at(open.span.to(rest.span)));
            return UNCLOSED;
        }
        if spans_lines {
            self.findings.add(Diagnostic::warning(Code::StringSpansLines).at(open.span.to(close.span)));
        }
        self.text = ahead;
        STRING
    }
}

/// Whether a text of several lines is one string, not the gap from an unclosed string to the next.
fn is_whole_item(content: &str, after: &str, is_quote: impl Fn(char) -> bool) -> bool {
    let ends_statement = content.lines().next().is_some_and(|first| first.trim_end().ends_with(");"));
    let leaves_a_quote = || {
        let line = after.lines().next().unwrap_or_default();
        line.chars().filter(|&character| is_quote(character)).count() % 2 == 1
    };
    after.trim_start().starts_with([',', ')']) && !(ends_statement && leaves_a_quote())
}
