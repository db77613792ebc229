//! The course's `.cvm` file: a count, then one word a line, with the oddities that real files have.

use pilha_base::code::Code;
use pilha_base::diagnostic::{Diagnostic, Findings};
use pilha_base::text::{Cursor, Word};
use pilha_program::{Loaded, Request};

use super::{Cvm, assembler, code_lines};

/// The numbers that start a line, and the text after them.
fn split(mut line: Cursor<'_>) -> (Vec<Word<'_>>, Word<'_>) {
    let mut numbers = Vec::new();
    loop {
        let mut ahead = line;
        ahead.take_while(|character| character.is_whitespace() || character == ',');
        let sign =
            ahead.peek().filter(|sign| matches!(sign, '-' | '+' | '–' | '—')).map_or(0, char::len_utf8);
        let digits = ahead.rest()[sign..].bytes().take_while(u8::is_ascii_digit).count();
        let touches_last = !numbers.is_empty() && ahead.offset() == line.offset();
        if digits == 0 || touches_last {
            return (numbers, ahead.trimmed());
        }
        numbers.push(ahead.take(sign + digits));
        line = ahead;
    }
}

/// Numbered prose and the rows of other machines start with a number too, but go on with a word.
pub fn fits(line: Cursor<'_>) -> bool {
    let (numbers, after) = split(line);
    !numbers.is_empty() && (after.text.is_empty() || after.text.starts_with(['#', '/']))
}

pub fn first_number(line: Cursor<'_>) -> Option<Word<'_>> {
    split(line).0.first().copied()
}

/// Whether the first number counts the numbered lines after it, which proves a word file whatever
/// text it holds. A count below 2 may be another machine's first address.
pub fn is_counted(text: &str) -> bool {
    let mut numbers = code_lines(text).filter_map(first_number);
    let count = numbers.next().and_then(|count| count.text.parse::<usize>().ok());
    count.is_some_and(|count| count >= 2 && count == numbers.count())
}

/// Whether numbers that the first one does not count stand among many lines of other text. They are then the
/// addresses of a listing that was pasted from a PDF, or the cells of a table.
pub fn is_stray_numbers(text: &str) -> bool {
    let (mut numbers, mut others) = (0, 0);
    for line in code_lines(text) {
        if fits(line) {
            numbers += 1;
        } else if assembler::fits(line) == Some(false) && !line.rest().starts_with(['#', '/']) {
            others += 1;
        }
    }
    numbers >= 3 && others >= 3 && others * 3 >= numbers && !is_counted(text)
}

pub fn read(text: &str, request: Request, findings: &mut Findings) -> Loaded {
    let (mut numbers, mut widths) = (Vec::new(), Vec::new());
    for line in code_lines(text) {
        let (own, after) = split(line);
        if !after.text.is_empty() {
            findings.add(
                Diagnostic::warning(Code::TextIgnored)
                    .saying("cvm-text-ignored")
                    .with("text", after.text)
                    .at(after.span),
            );
        }
        widths.extend(Some(own.len() as u32).filter(|&width| width > 0));
        numbers.extend(own);
    }
    let count_word = numbers[0];
    let count = findings.keep(count_word.integer()).unwrap_or(0);
    if numbers.len() - 1 != count as usize {
        let first_width = widths[0];
        if !request.named && first_width >= 3 && widths.iter().all(|&width| width == first_width) {
            let id = if first_width == 3 { "cvm-three-numbers" } else { "cvm-rows-of-numbers" };
            let mistake = Diagnostic::error(Code::UnknownFormat).saying(id).with("count", first_width);
            findings.add(mistake.at(count_word.span.to(numbers[first_width as usize - 1].span)));
            widths.truncate(1);
        }
        numbers = first_of_each_line(&numbers, &widths, findings);
    }
    let numbers = &numbers[1..];
    if numbers.len() != count as usize && !findings.has_errors() {
        let warning = Diagnostic::warning(Code::WrongCount).saying("cvm-wrong-count").with("count", count);
        findings.add(warning.with("actual", numbers.len()).at(count_word.span));
    }
    let words = numbers.iter().map(|number| findings.keep(number.integer()).unwrap_or(0)).collect();
    let spans = (0..).zip(numbers.iter().map(|number| number.span)).collect();
    Loaded { spans, ..Loaded::new(Cvm::new(words)) }
}

/// `widths` says how many of the numbers each line has.
fn first_of_each_line<'a>(
    mut numbers: &[Word<'a>],
    widths: &[u32],
    findings: &mut Findings,
) -> Vec<Word<'a>> {
    let first = |&width: &u32| {
        let line;
        (line, numbers) = numbers.split_at(width as usize);
        if let [_, second, ..] = line
            && !findings.has_errors()
        {
            let span = second.span.to(line[line.len() - 1].span);
            findings.add(Diagnostic::warning(Code::TextIgnored).saying("cvm-numbers-ignored").at(span));
        }
        line[0]
    };
    widths.iter().map(first).collect()
}
