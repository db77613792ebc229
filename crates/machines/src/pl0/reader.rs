//! A listing, with numbers or with labels, to a program.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message, Severity};
use pilha_base::source::Span;
use pilha_base::text::{Cursor, Labels, Operand, Word, parse_integer, parse_real};
use pilha_isa::machine::Moment;
use pilha_isa::meaning::from_integer;
use pilha_isa::state::Texts;
use pilha_program::{Loaded, Request};

use super::dialect::{DIALECTS, Dialect};
use super::directives::{Command, Directive};
use super::line::{Line, quoted_character, quoted_string};
use super::table::{Mnemonic, Operand as Shape, ROWS, Statement};
use super::{Listing, pascal0, spelling, textbook};

pub fn fits(text: &str) -> Vec<bool> {
    let line_fits = |text| match Line::split(text).fields[..] {
        [] => None,
        [mnemonic, level, _] => Some(Mnemonic::named(mnemonic.text).is_some() && level.is_integer()),
        [mnemonic, ..] => Some(Mnemonic::named(mnemonic.text).is_some_and(|known| {
            !matches!(known, Mnemonic::Jmp | Mnemonic::Str | Mnemonic::Rea | Mnemonic::Ret)
        })),
    };
    Cursor::lines(text).filter_map(line_fits).collect()
}

struct Reader<'a, 'f> {
    dialect: &'static Dialect,
    request: Request,
    findings: &'f mut Findings,
    statements: Vec<Statement>,
    spans: Vec<(u32, Span)>,
    /// The statements whose operand is a label.
    pending: Vec<(usize, Word<'a>)>,
    numbers_agree: bool,
    texts: Texts,
    /// The address and the target of each JMP that the listing leaves out, the next one last.
    omitted: Vec<(u32, u32)>,
}

pub fn read(text: &str, request: Request, findings: &mut Findings) -> Option<Loaded> {
    let dialect = Dialect::named(request.dialect);
    let mut omitted = if dialect.is_textbook { textbook::omitted_jumps(text) } else { Vec::new() };
    omitted.reverse();
    let mut reader = Reader {
        dialect,
        request,
        findings,
        statements: Vec::new(),
        spans: Vec::new(),
        pending: Vec::new(),
        numbers_agree: true,
        texts: Texts::default(),
        omitted,
    };
    let mut labels = Labels::ignoring_case();
    let mut directives = Vec::new();
    for mut line in Line::all(text) {
        reader.restore_jumps();
        let address = reader.statements.len() as u32;
        line.labels.iter().for_each(|&name| labels.define(name, address, reader.findings));
        if let Some(command) = line.directive.and_then(|text| Command::read(text, reader.findings)) {
            directives.push(Directive {
                address,
                moment: if line.fields.is_empty() { Moment::Before } else { Moment::After },
                command,
            });
        }
        if line.fields.len() == 4 && line.fields.iter().all(Word::is_integer) {
            line.number = Some(line.fields.remove(0));
        }
        if let [mnemonic, ref operands @ ..] = line.fields[..] {
            reader.add(line.number, mnemonic, operands);
        }
    }
    for &(index, name) in &reader.pending {
        let target = labels.resolve(Operand::Label(name), reader.findings);
        let statement = &mut reader.statements[index];
        let literal = (dialect.literal)(&target.to_string()).filter(|_| statement.mnemonic == Mnemonic::Lit);
        statement.operand = literal.unwrap_or(from_integer(target));
    }
    let count = reader.statements.len() as u32;
    for directive in directives.iter_mut().filter(|directive| directive.address == count) {
        (directive.address, directive.moment) = (count.saturating_sub(1), Moment::After);
    }
    check_length(dialect, &reader.spans, request, reader.findings);

    let Reader { statements, spans, texts, .. } = reader;
    Some(Loaded {
        spans,
        labels: labels.into_names(),
        ..(dialect.load)(Listing { dialect, statements, directives, texts })
    })
}

impl<'a> Reader<'a, '_> {
    /// They get no span, because the text does not have them.
    fn restore_jumps(&mut self) {
        while let Some((_, target)) = self.omitted.pop_if(|jump| jump.0 as usize == self.statements.len()) {
            self.statements.push(Statement { mnemonic: Mnemonic::Jmp, level: 0, operand: target.into() });
        }
    }

    fn add(&mut self, number: Option<Word<'a>>, mnemonic: Word<'a>, operands: &[Word<'a>]) {
        let address = self.statements.len() as u32;
        if let Some(given) = number.filter(|given| self.numbers_agree && given.text.parse() != Ok(address)) {
            self.numbers_agree = false;
            let warning = Diagnostic::warning(Code::WrongAddress)
                .saying("pl0-number-disagrees")
                .with("given", given.text);
            self.findings.add(warning.with("actual", address).at(given.span).at_address(address));
        }
        self.spans.push((address, mnemonic.span.to(operands.last().unwrap_or(&mnemonic).span)));
        let statement = self.statement(mnemonic, operands);
        // A stand-in keeps the later addresses right, so that one mistake stays one.
        let stand_in = Statement { mnemonic: Mnemonic::Ret, level: 0, operand: 0 };
        self.statements.push(self.findings.keep(statement).unwrap_or(stand_in));
    }

    fn mnemonic(&self, word: Word<'a>, operands: &[Word<'a>]) -> Result<Mnemonic, Box<Diagnostic>> {
        let by_opcode = || {
            parse_integer(word.text)
                .filter(|_| self.request.named && operands.len() == 2)
                .and_then(Mnemonic::with_opcode)
        };
        let known = ROWS.iter().filter(|row| row.encoding <= self.dialect.set).map(|row| row.mnemonic());
        let mnemonic =
            Mnemonic::named(word.text).or_else(by_opcode).ok_or_else(|| word.unknown_mnemonic(known))?;
        if mnemonic.set() <= self.dialect.set {
            return Ok(mnemonic);
        }
        let others: Vec<_> = DIALECTS
            .iter()
            .filter(|other| mnemonic.set() <= other.set)
            .map(|other| format!("pl0:{}", other.name))
            .collect();
        let mistake = Diagnostic::error(Code::UnknownMnemonic)
            .saying("pl0-not-in-dialect")
            .with("text", mnemonic.row().mnemonic());
        Err(mistake.with("dialect", self.dialect.name).with("others", others.join(", ")).at(word.span).into())
    }

    fn statement(&mut self, word: Word<'a>, operands: &[Word<'a>]) -> Result<Statement, Box<Diagnostic>> {
        let mnemonic = self.mnemonic(word, operands)?;
        let (level, operand) = match *operands {
            [_, _, extra, ..] => return Err(extra.unexpected().into()),
            [level, operand] => (Some(level), Some(operand)),
            [operand] if !mnemonic.has_level() => (None, Some(operand)),
            [] if mnemonic.operand().is_none() => (None, None),
            _ => return Err(word.missing_operand(mnemonic.form()).into()),
        };
        let level = match level.map(|level| level.integer()) {
            Some(Err(mistake)) if mnemonic.has_level() => return Err(mistake),
            level => level.and_then(Result::ok).unwrap_or(0),
        };
        let operand = match operand {
            None => 0,
            Some(word) if mnemonic.operand().is_none() => from_integer(word.integer().unwrap_or(0)),
            Some(word) => self.operand(mnemonic, word)?,
        };
        let is_return = mnemonic == Mnemonic::Ret || (mnemonic == Mnemonic::Opr && operand == 0);
        Ok(if is_return {
            Statement { mnemonic: Mnemonic::Ret, level: 0, operand: 0 }
        } else {
            Statement { mnemonic, level, operand }
        })
    }

    fn operand(&mut self, mnemonic: Mnemonic, word: Word<'a>) -> Result<u64, Box<Diagnostic>> {
        let mut text = Cursor::from(word);
        let target = match mnemonic.operand() {
            _ if !matches!(mnemonic, Mnemonic::Lrt | Mnemonic::Opr) && text.eat("@") => {
                Operand::Label(text.trimmed())
            }
            Some(Shape::Literal) => return self.literal(mnemonic, word),
            Some(Shape::Target) => Operand::target(word)?,
            None | Some(Shape::Number | Shape::Level) => Operand::Number(word.integer()?),
        };
        Ok(match target {
            Operand::Number(number) => from_integer(number),
            Operand::Label(name) => {
                self.pending.push((self.statements.len(), name));
                0
            }
        })
    }

    fn literal(&mut self, mnemonic: Mnemonic, word: Word<'a>) -> Result<u64, Box<Diagnostic>> {
        let invalid = |id| {
            Box::new(Diagnostic::error(Code::InvalidOperand).saying(id).with("text", word.text).at(word.span))
        };
        if mnemonic == Mnemonic::Lrt {
            return pascal0::real_literal(word.text).ok_or_else(|| invalid("expected-real"));
        }
        // The web interpreter also prints a lone unquoted character as itself.
        let lone =
            word.text.parse::<char>().ok().filter(|lone| self.dialect.is_web && !lone.is_ascii_digit());
        let character = quoted_character(word.text).map(|(character, _)| character).or(lone);
        if let Some((string, _)) = quoted_string(word.text).filter(|_| character.is_none()) {
            if !self.dialect.is_web {
                return Err(invalid("pl0-string-literal"));
            }
            let number = (self.dialect.literal)(string.trim());
            return Ok(number.unwrap_or_else(|| spelling::string_cell(self.texts.number(string))));
        }
        let numeral = character
            .map_or_else(|| word.text.replace(['–', '—'], "-"), |character| u32::from(character).to_string());
        (self.dialect.literal)(&numeral).ok_or_else(|| match word.integer() {
            _ if self.dialect.is_web => invalid("expected-real"),
            Err(mistake) if word.is_integer() || parse_real::<f64>(word.text).is_none() => mistake,
            _ => invalid("pl0-real-literal"),
        })
    }
}

pub fn check_length(dialect: &Dialect, spans: &[(u32, Span)], request: Request, findings: &mut Findings) {
    let Some((most, &(address, span))) =
        dialect.most_instructions.and_then(|most| Some((most, spans.get(most)?)))
    else {
        return;
    };
    let severity = if request.course_limits { Severity::Error } else { Severity::Warning };
    let message = Message::new("pl0-too-many-instructions").with("most", most).with("count", spans.len());
    findings.add(Diagnostic::new(severity, Code::CourseLimit, message).at(span).at_address(address));
}
