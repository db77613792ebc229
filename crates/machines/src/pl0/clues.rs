//! What a listing's code betrays of the interpreter that it was written for.

use pilha_base::source::Span;
use pilha_base::text::{Word, parse_integer, parse_real};

use super::dialect::Dialect;
use super::line::{Line, quoted_character, quoted_string};
use super::table::{InstructionSet, Mnemonic, Operator, Statement};
use super::textbook::{self, IoOperation};

const WEB: &[&str] = &["web"];
/// REA reads characters only in `web`, and most programs that print text are for it.
const PRINTING_CHARACTERS: &[&str] = &["web", "refint"];
const WITH_DIRECTIVES: &[&str] = &["refint", "web", "refint-2017"];

/// A sign that the program is for one of `dialects`, the likeliest first.
pub struct Clue {
    pub dialects: &'static [&'static str],
    pub span: Span,
    pub reason: &'static str,
    /// The clue is no more than that these dialects make the code sounder than the default does.
    pub needs_proof: bool,
}

/// An instruction as it is spelled, before a dialect gives it a meaning.
pub struct Spelled<'a> {
    pub mnemonic: Mnemonic,
    name: Word<'a>,
    operand: Option<Word<'a>>,
    number: Option<i64>,
    pub span: Span,
    has_tabs: bool,
}

impl Spelled<'_> {
    fn is(&self, mnemonic: Mnemonic, number: i64) -> bool {
        self.mnemonic == mnemonic && self.number == Some(number)
    }

    fn literal(&self) -> Option<i64> {
        self.number.filter(|_| self.mnemonic == Mnemonic::Lit)
    }

    /// What it does in a dialect, if it is an OPR that calculates there.
    pub fn operator(&self, dialect: &Dialect) -> Option<Operator> {
        let operand = self.number.filter(|_| self.mnemonic == Mnemonic::Opr)? as u64;
        dialect.operator(Statement { mnemonic: self.mnemonic, level: 0, operand })
    }

    fn is_textbook_io(&self) -> bool {
        self.mnemonic == Mnemonic::Opr && self.number.and_then(IoOperation::numbered).is_some()
    }

    /// Whether the dialects disagree about how many cells it takes and leaves.
    fn has_uncertain_operands(&self) -> bool {
        use Mnemonic::*;
        matches!(self.mnemonic, Opf | Rti | Itr | New) || self.is(Opr, 6) || self.is(Opr, 7)
    }

    pub fn depends_on_dialect(&self) -> bool {
        use Mnemonic::*;
        matches!(self.mnemonic, Rea | Wri | Lda | Sta)
            || self.is_textbook_io()
            || self.has_uncertain_operands()
    }
}

#[derive(Default)]
pub struct Evidence<'a> {
    pub code: Vec<Spelled<'a>>,
    directives: Vec<Word<'a>>,
    /// Its numbers have gaps just where the blocks' opening jumps belong.
    omits_jumps: bool,
}

impl<'a> Evidence<'a> {
    pub fn of(text: &'a str) -> Self {
        let mut evidence =
            Evidence { omits_jumps: !textbook::omitted_jumps(text).is_empty(), ..Evidence::default() };
        for line in Line::all(text) {
            evidence.directives.extend(line.directive.map(|mut directive| {
                directive.eat("&");
                directive.skip_blanks();
                directive.take_name()
            }));
            let [name, ref operands @ ..] = line.fields[..] else { continue };
            let operand = operands.last().copied();
            let span = name.span.to(operand.unwrap_or(name).span);
            evidence.code.extend(Mnemonic::named(name.text).map(|mnemonic| Spelled {
                mnemonic,
                name,
                operand,
                number: operand.and_then(|operand| parse_integer(operand.text)),
                span,
                has_tabs: text[span.range()].contains('\t'),
            }));
        }
        evidence
    }

    /// The dialect, if the listing has what no other dialect's can have.
    pub fn proof(&self) -> Option<&'static str> {
        if self.code.iter().any(|spelled| spelled.mnemonic.set() == InstructionSet::Handout) {
            Some("pascal0")
        } else if self.omits_jumps && self.textbook_io().is_some() {
            Some("tsinghua")
        } else {
            None
        }
    }

    /// How many expressions with OPR 6 or OPR 7 do not leave exactly one value in this dialect.
    ///
    /// An expression is a run of loads and operations that ends in an instruction which takes its value.
    pub fn unbalanced(&self, dialect: &Dialect) -> usize {
        use Mnemonic::*;
        let is_balanced = |expression: &[Spelled<'_>]| {
            let mut depth = 0;
            for spelled in expression {
                match spelled.operator(dialect) {
                    _ if spelled.mnemonic != Opr => depth += 1,
                    Some(Operator::Negate | Operator::Odd) if depth >= 1 => {}
                    Some(_) if depth >= 2 => depth -= 1,
                    _ => return false,
                }
            }
            depth == 1
        };
        let calculates = |spelled: &Spelled<'_>| match spelled.mnemonic {
            Opr => matches!(spelled.number, Some(1..=13)),
            other => matches!(other, Lit | Lod),
        };
        let mut count = 0;
        for run in self.code.split_inclusive(|spelled| !calculates(spelled)) {
            let Some((last, expression)) = run.split_last() else { continue };
            let is_in_doubt = expression.iter().any(|spelled| spelled.is(Opr, 6) || spelled.is(Opr, 7));
            if is_in_doubt && matches!(last.mnemonic, Sto | Jmc | Wri) && !is_balanced(expression) {
                count += 1;
            }
        }
        count
    }

    /// The clues, the strongest first.
    pub fn clues(&self) -> Vec<Clue> {
        let clue = |span: Option<Span>, dialects, reason| {
            span.map(|span| Clue { dialects, span, reason, needs_proof: false })
        };
        let operands = clue(self.uncertain_operands(), &["refint", "web"], "pl0-clue-operands");
        let clues = [
            clue(self.textbook_io(), &["tsinghua"], "pl0-clue-textbook-io"),
            clue(self.textbook_numbers(), &["tsinghua"], "pl0-clue-gaps"),
            clue(self.web_literal(), WEB, "pl0-clue-literal"),
            clue(self.directive(&["MEM", "HEAP", "STATS", "ASSERT_TOS"]), WEB, "pl0-clue-directive"),
            clue(self.value_dropped_after_write(), &["refint-2017"], "pl0-clue-kept-value"),
            clue(self.sized_new(), WEB, "pl0-clue-sized-new"),
            clue(
                self.directive(&["REGS", "STK", "STKA", "STKN", "STKRG", "ECHO"]),
                WITH_DIRECTIVES,
                "pl0-clue-directive",
            ),
            clue(self.characters(), PRINTING_CHARACTERS, "pl0-clue-characters"),
            clue(self.equality_at_seven(), &["ustc"], "pl0-clue-seven"),
            clue(self.ustc_layout(), &["ustc"], "pl0-clue-tabs"),
            clue(self.wirths_spelling().filter(|_| !self.has_operation(7)), &["wirth"], "pl0-clue-spelling"),
            operands.map(|clue| Clue { needs_proof: true, ..clue }),
        ];
        clues.into_iter().flatten().collect()
    }

    fn has(&self, mnemonic: Mnemonic) -> bool {
        self.code.iter().any(|spelled| spelled.mnemonic == mnemonic)
    }

    fn has_operation(&self, number: i64) -> bool {
        self.code.iter().any(|spelled| spelled.is(Mnemonic::Opr, number))
    }

    /// The start of the first `N` instructions in a row that are `wanted`.
    fn sequence<const N: usize>(&self, wanted: impl Fn(&[Spelled<'a>; N]) -> bool) -> Option<Span> {
        self.code.array_windows().find(|window| wanted(window)).map(|window| window[0].span)
    }

    fn web_literal(&self) -> Option<Span> {
        let is_for_web = |text| {
            quoted_character(text).is_some()
                || quoted_string(text).is_some()
                || parse_real::<f64>(text).is_some()
        };
        self.sequence(|[only]| {
            only.mnemonic == Mnemonic::Lit
                && only.number.is_none()
                && only.operand.is_some_and(|operand| is_for_web(operand.text))
        })
    }

    fn directive(&self, names: &[&str]) -> Option<Span> {
        let is_named = |word: &&Word<'_>| names.iter().any(|name| name.eq_ignore_ascii_case(word.text));
        self.directives.iter().find(is_named).map(|word| word.span)
    }

    /// Once may be a temporary that is given back, so most of the WRIs must do it.
    fn value_dropped_after_write(&self) -> Option<Span> {
        let drops = |[write, next]: &[Spelled<'a>; 2]| {
            write.mnemonic == Mnemonic::Wri && next.mnemonic == Mnemonic::Int && next.number < Some(0)
        };
        let writes = self.code.iter().filter(|spelled| spelled.mnemonic == Mnemonic::Wri).count();
        let dropping = self.code.array_windows().filter(|pair| drops(pair)).count();
        self.sequence(drops).filter(|_| dropping * 2 > writes)
    }

    fn sized_new(&self) -> Option<Span> {
        use Mnemonic::*;
        let is_sized = |(index, [size, new]): &(usize, &[Spelled<'a>; 2])| {
            matches!(size.mnemonic, Lit | Lod | Opr)
                && size.literal().is_none_or(|size| size > 0)
                && !size.is(Opr, 0)
                && new.mnemonic == New
                && !stores_earlier_value(&self.code[index + 2..])
        };
        self.code.array_windows().enumerate().find(is_sized).map(|(_, [size, _])| size.span)
    }

    fn characters(&self) -> Option<Span> {
        let written = self.written_literals().into_iter();
        let large = self.code.iter().filter(|spelled| spelled.literal() >= Some(b' '.into()));
        let digits = || self.digit_made_a_character();
        text_among(written, 2)
            .or_else(digits)
            .or_else(|| text_among(large, 4))
            .filter(|_| self.has(Mnemonic::Wri))
    }

    /// The literals that go straight to WRI, one at a time or after several were pushed.
    fn written_literals(&self) -> Vec<&Spelled<'a>> {
        let (mut pushed, mut written) = (Vec::new(), Vec::new());
        for spelled in &self.code {
            match spelled.mnemonic {
                Mnemonic::Lit => pushed.push(spelled),
                Mnemonic::Wri => written.extend(pushed.pop()),
                _ => pushed.clear(),
            }
        }
        written
    }

    /// Adding the code of `0` right before WRI, or anywhere in a program that also divides by ten.
    fn digit_made_a_character(&self) -> Option<Span> {
        use Mnemonic::*;
        let divides = self.sequence(|[ten, operator]| ten.is(Lit, 10) && operator.is(Opr, 5)).is_some();
        self.sequence(|[first, second, add, next]| {
            (first.is(Lit, 48) || second.is(Lit, 48))
                && add.is(Opr, 2)
                // Two literals make a sum, not a digit.
                && (first.literal().is_none() || second.literal().is_none())
                && (divides || next.mnemonic == Wri)
        })
    }

    fn has_only_wirths_instructions(&self) -> bool {
        let is_his = |spelled: &Spelled<'_>| {
            spelled.mnemonic.set() == InstructionSet::Wirth && spelled.mnemonic != Mnemonic::Ret
        };
        self.code.iter().all(is_his)
    }

    fn wirths_spelling(&self) -> Option<Span> {
        self.sequence(|[only]| only.name.text.eq_ignore_ascii_case("JPC") || only.is(Mnemonic::Opr, 0))
            .filter(|_| self.has(Mnemonic::Sto) && self.has_only_wirths_instructions())
    }

    fn textbook_io(&self) -> Option<Span> {
        self.sequence(|[only]| only.is_textbook_io()).filter(|_| self.has_only_wirths_instructions())
    }

    /// In capitals, a first number of 1 is more likely a listing that counts from 1.
    fn textbook_numbers(&self) -> Option<Span> {
        let first = self.code.first().filter(|first| first.name.text == "int")?;
        (self.omits_jumps && self.has_only_wirths_instructions()).then_some(first.span)
    }

    fn may_be_ustc(&self) -> bool {
        self.wirths_spelling().is_some()
            && !self.has_operation(13)
            && self.unbalanced(Dialect::named(Some("ustc"))) == 0
    }

    fn equality_at_seven(&self) -> Option<Span> {
        self.sequence(|[test, jump]| test.is(Mnemonic::Opr, 7) && jump.mnemonic == Mnemonic::Jmc)
            .filter(|_| self.may_be_ustc())
    }

    /// Its compiler writes capitals, with tabs between the fields.
    fn ustc_layout(&self) -> Option<Span> {
        let is_so =
            |spelled: &Spelled<'_>| spelled.has_tabs && !spelled.name.text.contains(char::is_lowercase);
        let first = self.code.first()?;
        (self.code.iter().all(is_so) && self.may_be_ustc()).then_some(first.span)
    }

    /// With WRI the choice would also turn numbers into characters, which needs a clue of its own.
    fn uncertain_operands(&self) -> Option<Span> {
        self.sequence(|[only]| only.has_uncertain_operands()).filter(|_| !self.has(Mnemonic::Wri))
    }
}

/// Whether the code after NEW comes to STA with only the address, so that what was pushed before is the value.
fn stores_earlier_value(code: &[Spelled<'_>]) -> bool {
    let mut held = 1;
    for spelled in code.iter().take(8) {
        match spelled.mnemonic {
            Mnemonic::Lit | Mnemonic::Lod => held += 1,
            Mnemonic::Sto => held -= 1,
            other => return other == Mnemonic::Sta && held == 1,
        }
    }
    false
}

/// The first letter, if nearly all of these literals read as text with this many different letters.
fn text_among<'a>(code: impl Iterator<Item = &'a Spelled<'a>>, least_letters: u32) -> Option<Span> {
    let (mut literals, mut textual, mut letters, mut first) = (0_usize, 0, 0_u128, None);
    let mut ends_a_line = false;
    for (spelled, number) in code.filter_map(|spelled| Some((spelled, spelled.literal()?))) {
        literals += 1;
        let Ok(byte) = u8::try_from(number) else { continue };
        // 99 and the round numbers are letters too, but far more often numbers.
        let is_letter = byte.is_ascii_alphabetic() && byte % 10 != 0 && byte != 99;
        textual += usize::from(byte.is_ascii_alphabetic() || b" \n\r.,:!?=-0".contains(&byte));
        ends_a_line |= byte == b'\n' && first.is_some();
        if is_letter {
            letters |= 1 << byte;
            first = first.or(Some(spelled.span));
        }
    }
    let is_text =
        letters.count_ones() + u32::from(ends_a_line) >= least_letters && textual * 4 >= literals * 3;
    first.filter(|_| is_text)
}
