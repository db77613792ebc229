//! What students bring from other languages, and how to say it in these.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Message};
use pilha_base::text::is_single_quote;

use super::lexer::{DIRECTIVE, NAME, NUMBER, STRING, UNKNOWN};
use super::parser::{Parsed, Parser};
use super::{Ancestor, composed};

/// What keyboards and word processors give to those who look for `"`.
const LIKE_QUOTES: [char; 11] = ['¨', '«', '»', '‹', '›', '″', '＂', '˝', '〝', '`', '´'];

impl Parser<'_, '_> {
    /// The language lacks the next token, and `way` says what to write instead.
    pub fn lacks(&self, way: Message) -> Diagnostic {
        let word = self.spelling(self.peek()).split([' ', '<']).next().filter(|_| self.at(DIRECTIVE));
        let mistake = Diagnostic::error(Code::NotInLanguage).with("language", self.grammar.name);
        mistake.with("text", word.unwrap_or(self.spelling(self.peek()))).at(self.peek().span).help(way)
    }

    /// The next token stands where this language writes `symbol`.
    pub fn wrong_symbol(&self, symbol: &'static str) -> Diagnostic {
        self.mistake("source-wrong-symbol").with("symbol", symbol).with("language", self.grammar.name)
    }

    /// Why the next token cannot stand here, if there is more to say than what was expected instead.
    pub(super) fn foreign(&self) -> Option<Diagnostic> {
        let (token, grammar) = (self.peek(), self.grammar);
        if grammar.ancestor == Ancestor::Java && !self.at_stray_text() {
            return self.foreign_to_microjava();
        }
        let text = self.spelling(token);
        let is_c = grammar.ancestor == Ancestor::C;
        let follows_value = matches!(self.previous().symbol, NAME | NUMBER | ")" | "]");
        let word = composed(text).to_lowercase();
        let is_word = token.symbol == NAME && !token.starts_line && !self.declared.contains(text);
        let way = |id| Some(self.lacks(Message::new(id)));
        let like = |id, example: &str| Some(self.lacks(Message::new(id).with("text", example)));
        match if is_word && follows_value { word.as_str() } else { token.symbol } {
            "&&" | "e" | "and" => like("source-way-and", grammar.both),
            "||" | "ou" | "or" => like("source-way-or", grammar.either),
            "!" if is_c => way("source-way-not"),
            "++" | "--" | "+=" | "-=" | "*=" | "/=" | "%=" => like("source-way-update", &self.written_out()),
            "?" if is_c => way("source-way-choice"),
            "&" if !follows_value => way("source-way-address"),
            "&" | "|" | "^" | "~" | "<<" | ">>" => way("source-way-bits"),
            "mod" if is_c => like("source-way-remainder", "a % b"),
            "mod" | "%" if !is_c => like("source-way-remainder", "a - a / b * b"),
            "[" if self.previous().symbol == "]" => Some(self.mistake("source-second-index")),
            DIRECTIVE if text.contains("define") => like("source-way-define", grammar.constant),
            DIRECTIVE => way("source-way-include"),
            STRING if !follows_value && is_c => Some(self.mistake("source-string-as-value")),
            "+" if self.previous().symbol == STRING => {
                Some(self.mistake("source-string-as-value").at(self.previous().span))
            }
            STRING if !is_c => way("source-way-text"),
            UNKNOWN if text.starts_with(is_single_quote) && is_c => {
                Some(self.mistake("source-single-quotes"))
            }
            UNKNOWN if text.starts_with(is_single_quote) => way("source-way-text"),
            "," if self.at_decimal_comma() => {
                let span = self.previous().span.to(self.ahead(1).span);
                Some(self.only_integers().with("text", &self.text[span.range()]).at(span))
            }
            UNKNOWN if text.contains('.') && text.parse::<f64>().is_ok() => {
                Some(self.only_integers().with("text", text))
            }
            UNKNOWN if text.starts_with(|first: char| first.is_ascii_digit()) => {
                Some(self.mistake("source-bad-number"))
            }
            UNKNOWN => {
                let code = format!("U+{:04X}", text.chars().next().map_or(0, u32::from));
                let mistake = self.mistake("source-stray-character").with("code", code);
                let way = if is_c { "source-way-quotes" } else { "source-way-text" };
                Some(if text.starts_with(LIKE_QUOTES) { mistake.help(Message::new(way)) } else { mistake })
            }
            _ if token.is_relation() && token.symbol != grammar.assign && follows_value => {
                Some(self.mistake("source-comparison-as-value").with("example", grammar.both))
            }
            _ => None,
        }
    }

    /// Whether the next token is the comma of something like `2,5`.
    pub fn at_decimal_comma(&self) -> bool {
        let (whole, comma, fraction) = (self.previous(), self.peek(), self.ahead(1));
        [whole.symbol, comma.symbol, fraction.symbol] == [NUMBER, ",", NUMBER]
            && whole.touches(comma)
            && comma.touches(fraction)
    }

    fn only_integers(&self) -> Diagnostic {
        let mistake = Diagnostic::error(Code::NotInLanguage).saying("source-only-integers");
        mistake.with("language", self.grammar.name).at(self.peek().span)
    }

    /// `i++` or `i += …` as a plain assignment.
    fn written_out(&self) -> String {
        let symbol = self.peek().symbol;
        let is_step = !symbol.ends_with('=');
        let operand = [Some(self.previous()), is_step.then(|| self.ahead(1))].into_iter().flatten();
        let name = operand.filter(|token| token.symbol == NAME).map(|token| self.spelling(token)).next();
        let (name, amount) = (name.unwrap_or("x"), if is_step { "1" } else { "…" });
        format!("{name} {} {name} {} {amount}", self.grammar.assign, &symbol[..1])
    }

    /// Takes the sign of assignment, or reports another language's and takes that.
    pub fn assignment_sign(&mut self, sign: &'static str) -> Parsed<()> {
        let is_arrow = self.at("<") && self.ahead(1).symbol == "-" && self.peek().touches(self.ahead(1));
        if is_arrow {
            self.advance();
            self.tokens[self.position].span.start -= 1;
        }
        let is_other = matches!(self.peek().symbol, "=" | ":=" | "==") || self.at_word(&["de"]);
        if !self.at(sign) && (is_arrow || is_other || self.spelling(self.peek()) == "←") {
            self.report(self.wrong_symbol(sign));
            self.read_as(sign);
        }
        if self.eat(sign) { Ok(()) } else { Err(self.expected_symbol(sign)) }
    }
}
