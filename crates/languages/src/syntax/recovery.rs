//! Going on after a mistake, so that the next real one shows and no false one does.

use pilha_base::diagnostic::{Message, closest};

use super::Ancestor;
use super::lexer::{END, NAME, Token, UNCLOSED, composed};
use super::parser::Parser;

/// How far a guess looks ahead, which keeps the reading linear.
const HORIZON: usize = 64;

impl Parser<'_, '_> {
    fn is_assigned(&self, distance: usize) -> bool {
        matches!(self.ahead(distance + 1).symbol, "=" | ":=" | "[" | "++" | "--" | "+=" | "-=" | "*=" | "/=")
    }

    fn at_landmark(&self) -> bool {
        let is_in_new = matches!(self.previous().symbol, "new" | "novo");
        self.at(END) || (self.grammar.landmarks.contains(&self.peek().symbol) && !is_in_new)
    }

    /// Whether a statement or a declaration seems to start here, or a list of them to end.
    pub fn at_statement(&self) -> bool {
        let (token, next) = (self.peek(), self.ahead(1));
        let opens_line = token.starts_line && (self.is_assigned(0) || matches!(next.symbol, "(" | NAME));
        // An unknown name alone on its line is most likely a misspelt keyword.
        let is_alone = token.starts_line && !self.declared.contains(self.spelling(token)) && next.starts_line;
        self.at_landmark()
            || (self.at(NAME) && (opens_line || is_alone || next.symbol == self.grammar.assign))
    }

    /// Whether this reads as `name(…);` with nothing that only a statement's header has.
    fn at_plain_call(&self) -> bool {
        let mut tokens = (1..HORIZON).map(|distance| self.ahead(distance));
        let stop = tokens.position(|token| token.is_relation() || matches!(token.symbol, ";" | "{" | END));
        self.ahead(1).symbol == "(" && stop.is_none_or(|index| self.ahead(index + 1).symbol == ";")
    }

    /// Reports a name that is meant as one of these keywords, and turns it into that keyword.
    pub fn correct_keyword(&mut self, keywords: &[&'static str]) {
        const LIKE_A_CALL: [&str; 6] = ["printf", "scanf", "return", "escreva", "leia", "retorne"];
        let is_java = self.grammar.ancestor == Ancestor::Java;
        let word = self.spelling(self.peek());
        if !self.at(NAME) || self.is_assigned(0) || self.declared.contains(word) || word.len() < 2 {
            return;
        }
        let is_call = self.at_plain_call();
        let fits = |keyword: &&str| {
            keyword.starts_with(char::is_alphabetic)
                && keywords.contains(keyword)
                && (!is_call
                    || LIKE_A_CALL.contains(keyword)
                    || (is_java && matches!(*keyword, "print" | "read")))
        };
        let word = composed(word).to_lowercase();
        let plain = keywords.iter().map(|&keyword| (keyword, keyword));
        let spellings: Vec<_> = plain.chain(self.grammar.spellings.iter().copied()).collect();
        let spellings = || spellings.iter().filter(|(_, keyword)| fits(keyword));
        let friend =
            self.grammar.false_friends.iter().find(|(friend, keyword)| *friend == word && fits(keyword));
        let meant = friend.or_else(|| {
            let nearest = closest(&word, spellings().map(|&(spelling, _)| spelling))?;
            spellings().find(|&&(spelling, _)| spelling == nearest)
        });
        if let Some(&(_, keyword)) = meant {
            if self.peek().starts_line {
                self.resume();
            }
            let mistake = self.mistake("source-unknown-keyword").with("language", self.grammar.name);
            self.report(mistake.help(Message::new("did-you-mean").with("name", keyword)));
            self.read_as(keyword);
        }
    }

    /// Takes the next token for another symbol.
    pub fn read_as(&mut self, symbol: &'static str) {
        self.blocks.count(self.peek().symbol, -1, self.grammar);
        self.blocks.count(symbol, 1, self.grammar);
        self.tokens[self.position].symbol = symbol;
    }

    /// Goes on as if this word, which opens a block, had been written.
    pub fn supply(&mut self, opener: &'static str) {
        self.blocks.count(opener, 1, self.grammar);
    }

    /// The next token is a keyword that the program declares as a name. Its later uses are no new mistakes.
    pub(super) fn allow_as_name(&mut self) {
        let (keyword, word) = (self.peek().symbol, self.spelling(self.peek()));
        self.read_as(NAME);
        if !self.blocks.is_first_misuse(keyword) {
            return;
        }
        let start = self.position;
        while !self.at(END) {
            let (before, after) = (self.previous(), self.ahead(1));
            let is_operand = before.is_relation()
                || matches!(before.symbol, "(" | "[" | "," | "+" | "-" | "*" | "/" | "%" | ":=" | "!" | "?")
                || matches!(before.symbol, "se" | "enquanto" | "ate" | "retorne" | "return" | "call")
                || after.is_relation()
                || matches!(after.symbol, ":=" | "[");
            if self.at(keyword) && self.spelling(self.peek()) == word && is_operand {
                self.read_as(NAME);
            }
            self.position += 1;
        }
        self.position = start;
    }

    /// The text from the token at `start` to here was not understood, so it may have declared its names.
    pub fn excuse_since(&mut self, start: usize) {
        let names = self.tokens[start..self.position].iter().filter(|token| token.symbol == NAME);
        self.excused.extend(names.map(|token| &self.text[token.span.range()]));
    }

    pub fn excuse_name_at(&mut self, position: usize) {
        self.excused.insert(self.spelling(self.tokens[position]));
    }

    pub fn parentheses_open_since(&self, start: usize) -> i64 {
        let change = |token: &Token| i64::from(token.symbol == "(") - i64::from(token.symbol == ")");
        self.tokens[start..self.position].iter().map(change).sum()
    }

    pub fn excuse_words_of(&mut self, token: Token) {
        self.excused
            .extend(self.spelling(token).split(|letter: char| !letter.is_alphanumeric() && letter != '_'));
    }

    /// Skips to one of `symbols`, to a semicolon, or to the next statement. The broken one began at `start`.
    pub fn skip_to(&mut self, start: usize, symbols: &[&str]) {
        let indent = self.tokens[start].indent;
        loop {
            let token = self.peek();
            let follows_break = token.indent <= indent || self.previous().symbol == UNCLOSED;
            let is_next = self.at_landmark() || (token.starts_line && follows_break && self.at_statement());
            if self.at_list_of_values() {
                while !matches!(self.peek().symbol, ";" | END) && self.advance().symbol != "}" {}
            } else if matches!(token.symbol, END | ";")
                || symbols.contains(&token.symbol)
                || (is_next && self.position > start && !is_midline_sign(token))
            {
                break;
            } else {
                self.advance();
            }
        }
    }

    fn at_list_of_values(&self) -> bool {
        self.at("{") && matches!(self.previous().symbol, "int" | "inteiro" | "=" | "]" | "new" | "novo")
    }

    /// Skips the rest of a statement or a declaration that began at `start`, but not its semicolon.
    pub fn skip_statement(&mut self, start: usize) {
        self.skip_to(start, &[]);
        self.echo();
        if self.tokens[start..self.position].windows(2).any(|pair| may_declare(pair[0], pair[1])) {
            self.excuse_since(start);
        }
    }
}

/// A type or a sign in the middle of a line, as in a cast or in `a ! b`, starts nothing.
fn is_midline_sign(token: Token) -> bool {
    matches!(token.symbol, "int" | "void" | "!" | "?") && !token.starts_line
}

fn may_declare(first: Token, second: Token) -> bool {
    let declares = |symbol| {
        matches!(symbol, "int" | "void" | "const" | "var" | "variavel" | "constante" | "inteiro" | ":")
    };
    declares(first.symbol)
        || declares(second.symbol)
        || (first.symbol == NAME && matches!(second.symbol, NAME | ","))
}
