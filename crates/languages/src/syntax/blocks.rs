//! Blocks and their closing words: which one lacks its end, and which end has no block.

use std::collections::{HashMap, HashSet};

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};

use super::lexer::{END, Token};
use super::parser::Parser;
use super::{DEEPEST_NESTING, Grammar};

#[derive(Clone, Copy)]
struct Open {
    opener: Token,
    closer: &'static str,
}

#[derive(Default)]
pub struct Blocks {
    open: Vec<Open>,
    /// For each closing word, how many more blocks the whole text opens than it closes.
    unclosed: HashMap<&'static str, i64>,
    /// A block whose end is indented like an outer block's, which then finds none of its own.
    suspect: Option<(Open, Token)>,
    /// A closing word that is indented deeper than its block, and so may be the one too many.
    premature: Option<Token>,
    /// The opening word that a stray word lacks. The other words of that block are no new mistakes.
    absent: Option<&'static str>,
    /// Closing words that were reported as missing, but only come too late.
    overdue: Vec<&'static str>,
    misused: HashSet<&'static str>,
}

impl Blocks {
    pub fn new(tokens: &[Token], grammar: &Grammar) -> Self {
        let mut blocks = Blocks::default();
        tokens.iter().for_each(|token| blocks.count(token.symbol, 1, grammar));
        blocks
    }

    pub fn count(&mut self, symbol: &'static str, times: i64, grammar: &Grammar) {
        for &(opener, closer) in grammar.pairs {
            if symbol == opener {
                *self.unclosed.entry(closer).or_default() += times;
            }
        }
        if grammar.pairs.iter().any(|&(_, closer)| symbol == closer) {
            *self.unclosed.entry(symbol).or_default() -= times;
        }
    }

    /// Innermost first. Only a chain of `senao se` is longer, and searching that would take quadratic time.
    fn nearest(&self) -> impl Iterator<Item = &Open> {
        self.open.iter().rev().take(DEEPEST_NESTING + 1)
    }

    pub fn is_first_misuse(&mut self, keyword: &'static str) -> bool {
        self.misused.insert(keyword)
    }
}

impl Parser<'_, '_> {
    /// How many of this closing word the whole text lacks. A surplus is negative.
    pub fn lacking(&self, closer: &str) -> i64 {
        self.blocks.unclosed.get(closer).copied().unwrap_or(0)
    }

    /// Whether the whole text lacks the closing word of a block that is open now.
    pub fn lacks_an_end(&self) -> bool {
        self.blocks.nearest().any(|block| self.lacking(block.closer) > 0)
    }

    pub fn open_block(&mut self, opener: Token, closer: &'static str) {
        if self.blocks.open.is_empty() {
            (self.blocks.suspect, self.blocks.absent) = (None, None);
        }
        self.blocks.open.push(Open { opener, closer });
    }

    /// Takes the innermost block's closing word, or reports that it has none.
    pub fn close_block(&mut self) -> bool {
        let Some(block) = self.blocks.open.pop() else { return false };
        let token = self.peek();
        if !self.eat(block.closer) {
            self.report_unclosed(block);
            return false;
        }
        let is_its_end = |outer: &Open| outer.closer == block.closer && outer.opener.indent == token.indent;
        if token.starts_line && token.indent < block.opener.indent && self.blocks.nearest().any(is_its_end) {
            self.blocks.suspect.get_or_insert((block, token));
        }
        if token.starts_line && token.indent > block.opener.indent && self.lacking(block.closer) < 0 {
            self.blocks.premature.get_or_insert(token);
        }
        true
    }

    fn report_unclosed(&mut self, block: Open) {
        let suspect = self.blocks.suspect.take_if(|(suspect, _)| suspect.closer == block.closer);
        let (Open { opener, closer }, noticed) = suspect.unwrap_or((block, self.peek()));
        let id = if noticed.symbol == END { "source-closer-after" } else { "source-closer-before" };
        let place = if noticed.symbol == END { self.previous().span } else { noticed.span };
        let mistake = Diagnostic::error(Code::UnclosedBlock).with("text", self.spelling(opener));
        let mistake = mistake.with("closer", closer).at(opener.span);
        self.report(mistake.related(place, Message::new(id).with("closer", closer)));
        if self.lacking(closer) > 0 {
            self.blocks.count(closer, 1, self.grammar);
        } else {
            self.blocks.overdue.push(closer);
        }
    }

    /// The next word closes or continues a block that `opener` starts, but not the innermost one.
    /// Returns whether the innermost block ends here; if not, the word has been reported and skipped.
    pub fn ends_at_foreign_word(&mut self, opener: &'static str) -> bool {
        let word = self.peek().symbol;
        let is_surplus = self.lacking(word) < 0;
        if let Some(&Open { opener: innermost, closer }) = self.blocks.open.last() {
            if is_surplus && self.lacking(closer) > 0 {
                let mistake = self.mistake("source-wrong-closer").with("closer", closer);
                let mistake = mistake.with("opener", innermost.symbol);
                self.report(mistake.related(innermost.span, Message::new("source-opened-here")));
                self.read_as(closer);
                return true;
            }
            let is_closer = self.blocks.unclosed.contains_key(word);
            let is_awaited = self.blocks.nearest().skip(1).any(|block| block.opener.symbol == opener);
            if is_awaited && !is_surplus && (is_closer || self.lacking(closer) > 0) {
                return true;
            }
        }
        self.skip_stray(opener);
        false
    }

    /// Reports and skips a word that closes or continues a block where none is open.
    pub fn skip_stray(&mut self, opener: &'static str) {
        let word = self.peek().symbol;
        if self.blocks.overdue.pop_if(|overdue| *overdue == word).is_none() {
            let is_closer = self.blocks.unclosed.contains_key(word);
            if std::mem::replace(&mut self.blocks.absent, (!is_closer).then_some(opener)) != Some(opener) {
                self.report_surplus(word, opener);
            }
            self.blocks.count(word, -1, self.grammar);
        }
        self.advance();
    }

    /// Blames the closing word that the indentation shows to be one too many, or else the next such word.
    pub fn report_surplus(&mut self, word: &'static str, opener: &'static str) {
        let next = || self.tokens[self.position..].iter().copied().find(|token| token.symbol == word);
        let token =
            self.blocks.premature.take_if(|token| token.symbol == word).or_else(next).unwrap_or(self.peek());
        let mistake = self.mistake("source-stray-word").with("text", self.spelling(token));
        self.report(mistake.with("opener", opener).at(token.span));
    }
}
