//! Assembly, or a listing with its addresses, to words.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings, Message};
use pilha_base::source::Span;
use pilha_base::text::{Cursor, Labels, Operand, Word};
use pilha_program::Loaded;

use super::table::{Operand as Shape, Operation, REGISTERS, ROWS};
use super::{Cvm, code_lines};

const ENTRY_LABEL: &str = "main";

struct Line<'a> {
    address: Option<Word<'a>>,
    labels: Vec<Word<'a>>,
    rest: Cursor<'a>,
}

impl<'a> Line<'a> {
    fn split(mut rest: Cursor<'a>) -> Self {
        rest.cut_comment(&["//", "#"]);
        let mut ahead = rest;
        let closing = if ahead.eat("[") { "]" } else { ":" };
        ahead.skip_blanks();
        let digits = ahead.take_while(|character| character.is_ascii_digit());
        ahead.skip_blanks();
        let is_bare = Operation::named({ ahead }.take_name().text).is_some();
        let address = Some(digits).filter(|digits| digits.is_integer() && (ahead.eat(closing) || is_bare));
        if address.is_some() {
            rest = ahead;
        }
        let labels = std::iter::from_fn(|| rest.label()).collect();
        Line { address, labels, rest }
    }
}

struct Instruction<'a> {
    words: Vec<Operand<'a>>,
    span: Span,
    /// A register that the machine lacks.
    suspect: Option<Word<'a>>,
}

/// `shift` is how far the entry jump has moved the code from the addresses that the text uses.
fn instruction<'a>(
    mnemonic: Word<'a>,
    mut rest: Cursor<'a>,
    shift: i32,
) -> Result<Instruction<'a>, Box<Diagnostic>> {
    let operation = Operation::named(mnemonic.text)
        .ok_or_else(|| mnemonic.unknown_mnemonic(ROWS.iter().map(|row| row.mnemonic())))?;
    let row = operation.row();
    let mut instruction = Instruction {
        words: row.encoding.map(Operand::Number).into_iter().collect(),
        span: mnemonic.span,
        suspect: None,
    };
    for shape in row.operands {
        let word = rest.field().ok_or_else(|| mnemonic.missing_operand(row.form()))?;
        instruction.span = instruction.span.to(word.span);
        instruction.words.push(match shape {
            Shape::Register => {
                let number = register(word)?;
                instruction.suspect =
                    instruction.suspect.or((!(0..REGISTERS).contains(&number)).then_some(word));
                Operand::Number(number)
            }
            Shape::Number if operation == Operation::Mov && register(word).is_ok() => {
                let mistake = Diagnostic::error(Code::InvalidOperand).saying("cvm-mov-register");
                return Err(mistake.with("text", word.text).at(word.span).into());
            }
            Shape::Number => Operand::Number(word.integer()?),
            Shape::Target => match Operand::target(word)? {
                Operand::Number(address) => Operand::Number(address.saturating_add(shift)),
                label => label,
            },
        });
    }
    rest.field().map_or(Ok(instruction), |extra| Err(extra.unexpected().into()))
}

fn register(word: Word<'_>) -> Result<i32, Box<Diagnostic>> {
    let number = word.text.strip_prefix(['R', 'r']).and_then(|digits| digits.parse().ok());
    number.ok_or_else(|| {
        Diagnostic::error(Code::InvalidOperand)
            .saying("cvm-expected-register")
            .with("text", word.text)
            .at(word.span)
            .into()
    })
}

/// `None` for a line of labels alone, which any machine's assembly may have.
pub fn fits(line: Cursor<'_>) -> Option<bool> {
    let mut rest = Line::split(line).rest;
    let mnemonic = rest.field()?;
    let names_register = { rest }.field().is_some_and(|word| register(word).is_ok());
    // Every text is asked, and the error for an unknown mnemonic takes a search for a like one.
    Some(
        names_register
            || (Operation::named(mnemonic.text).is_some() && instruction(mnemonic, rest, 0).is_ok()),
    )
}

pub fn assemble(text: &str, findings: &mut Findings) -> Loaded {
    let lines: Vec<Line<'_>> = code_lines(text).map(Line::split).collect();
    let mut words = entry_jump(&lines);
    let shift = words.len() as u32;
    let mut labels = Labels::ignoring_case();
    let mut spans: Vec<_> = words
        .iter()
        .filter_map(|word| if let Operand::Label(main) = word { Some((0, main.span)) } else { None })
        .collect();
    for Line { address, labels: names, mut rest } in lines {
        let here = words.len() as u32;
        names.into_iter().for_each(|name| labels.define(name, here, findings));
        if let Some(given) =
            address.filter(|given| given.text.parse() != Ok(here - shift) && !findings.has_errors())
        {
            findings.add(
                Diagnostic::error(Code::WrongAddress)
                    .with("given", given.text)
                    .with("actual", here - shift)
                    .at(given.span),
            );
        }
        let Some(instruction) =
            rest.field().and_then(|mnemonic| findings.keep(instruction(mnemonic, rest, shift as i32)))
        else {
            continue;
        };
        if let Some(word) = instruction.suspect {
            let warning = Diagnostic::warning(Code::BadRegister).saying("cvm-no-such-register");
            findings.add(
                warning.with("text", word.text).at(word.span).note(Message::new("cvm-faults-when-reached")),
            );
        }
        spans.push((here, instruction.span));
        words.extend(instruction.words);
    }
    let words = words.into_iter().map(|word| labels.resolve(word, findings)).collect();
    Loaded { spans, labels: labels.into_names(), ..Loaded::new(Cvm::new(words)) }
}

/// The machine always starts at 0, so a `main` further on needs a jump there.
fn entry_jump<'a>(lines: &[Line<'a>]) -> Vec<Operand<'a>> {
    let after_first = lines.iter().skip_while(|line| line.rest.trimmed().text.is_empty()).skip(1);
    let main =
        after_first.flat_map(|line| &line.labels).find(|label| label.text.eq_ignore_ascii_case(ENTRY_LABEL));
    let jump = Operation::Jmp.row().encoding.map(Operand::Number);
    main.map_or(Vec::new(), |&main| jump.into_iter().chain([Operand::Label(main)]).collect())
}
