//! Comments, and telling them from PL/0's operators `#` and `{`.

use pilha_base::code::Code;
use pilha_base::diagnostic::Diagnostic;

use super::{Lexer, NAME, NUMBER};
use crate::syntax::Ancestor;

impl Lexer<'_, '_> {
    /// Skips a comment if one starts here, and says whether it is closed.
    pub(super) fn comment(&mut self) -> Option<bool> {
        let rest = self.text.rest();
        let is_pascal = self.grammar.ancestor == Ancestor::Pascal;
        let follows_operand = matches!(self.previous, NAME | NUMBER | ")");
        if rest.starts_with("//")
            || (is_pascal && rest.starts_with('#') && !self.is_unequal_sign(follows_operand))
        {
            self.text.take_while(|character| character != '\n');
            return Some(true);
        }
        match rest.as_bytes() {
            [b'(', b'*', ..] if is_pascal => Some(self.plain_comment("(*", "*)")),
            [b'{', ..] if follows_operand && self.awaits_relation && !is_comment_before_operator(rest) => {
                None
            }
            [b'{', ..] if is_pascal => Some(self.plain_comment("{", "}")),
            [b'/', b'*', ..] if is_pascal => Some(self.plain_comment("/*", "*/")),
            [b'/', b'*', ..] => Some(self.nested_comment()),
            // The course's compiler prints its symbol table at this pragma.
            _ => (self.grammar.ancestor == Ancestor::C && self.text.eat("$d")).then_some(true),
        }
    }

    /// Whether the `#` here is PL/0's operator, rightly placed or not, and starts no comment.
    fn is_unequal_sign(&self, follows_operand: bool) -> bool {
        if self.starts_line {
            return follows_operand && self.awaits_relation;
        }
        // Two words in a row are prose: no expression goes on like that.
        let is_word = |word: &str| word.chars().all(char::is_alphabetic) && self.keyword(word).is_none();
        let start = &self.text.rest()[1..self.text.rest().floor_char_boundary(80)];
        let words = start.lines().next().unwrap_or_default().split_whitespace();
        self.awaits_relation || (follows_operand && words.take(2).filter(|word| is_word(word)).count() < 2)
    }

    fn plain_comment(&mut self, open: &str, close: &str) -> bool {
        let span = self.text.take(open.len()).span;
        let end = self.text.rest().find(close);
        self.text.take(end.map_or(self.text.rest().len(), |end| end + close.len()));
        if end.is_none() {
            let mistake = Diagnostic::error(Code::UnclosedComment).saying("source-unclosed-comment");
            self.findings.add(mistake.with("closer", close).at(span));
        }
        end.is_some()
    }

    fn nested_comment(&mut self) -> bool {
        let (span, mut depth) = (self.text.take(2).span, 1_usize);
        while depth > 0 {
            self.text.take_while(|character| !matches!(character, '/' | '*'));
            if self.text.eat("/*") {
                depth += 1;
            } else if self.text.eat("*/") {
                depth -= 1;
            } else if self.text.take_character().text.is_empty() {
                self.findings.add(Diagnostic::error(Code::UnclosedComment).at(span));
                return false;
            }
        }
        true
    }
}

/// Some versions of Wirth's compiler write `<=` as `{`. Where it could be that, a comment needs an operator after it.
fn is_comment_before_operator(text: &str) -> bool {
    const LONGEST_COMMENT: usize = 1000;
    let start = &text[..text.floor_char_boundary(LONGEST_COMMENT)];
    start.split_once('}').is_some_and(|(inside, after)| {
        let ends_condition =
            |word: &str| word.eq_ignore_ascii_case("then") || word.eq_ignore_ascii_case("do");
        after.trim_start().starts_with(['=', '#', '<', '>', '!', '[', ']', '*', '/', ')', '+', '-'])
            && !inside.split_whitespace().any(ends_condition)
    })
}
