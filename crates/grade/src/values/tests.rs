use super::*;

#[derive(Clone, Copy)]
enum Print {
    Value(i64),
    /// The depth of the stack, and the cells from its top down.
    Rows(i64, &'static [i64]),
}
use Print::{Rows, Value};

/// What a VM prints at its start, for a value, before rows, for a row, after rows, and at its end.
type Style = [&'static str; 6];

const OURS: Style = ["", "V\n", "", "[I] V\n", "", ""];
const PROBES: [&[Print]; 5] = [
    &[],
    &[Value(7351), Value(4862), Value(9173)],
    &[Rows(7, &[9173, 4862, 7351]), Value(6428)],
    &[Value(6428), Rows(3, &[9173, 4862, 7351])],
    &[Rows(4, &[7351])],
];
const TEST: &[Print] = &[Value(-12), Value(0), Rows(12, &[2, -2147483648, 2019, 3]), Value(2), Rows(1, &[0])];

/// In a style, `V` is the value, `I` its index, `K` its rank from the top and `N` the number of rows.
fn printed([start, value, before, row, after, end]: Style, prints: &[Print]) -> String {
    let mut text = start.to_owned();
    for print in prints {
        match *print {
            Value(number) => text += &value.replace('V', &number.to_string()),
            Rows(depth, cells) => {
                text += &before.replace('N', &cells.len().to_string());
                for (rank, cell) in (1..).zip(cells) {
                    let row = row.replace('V', &cell.to_string()).replace('K', &format!("{rank}"));
                    text += &row.replace('I', &(depth - rank).to_string());
                }
                text += &after.replace('N', &cells.len().to_string());
            }
        }
    }
    without_escapes(&(text + end))
}

fn learnt(style: Style) -> Option<RunLayout> {
    RunLayout::learn(
        &PROBES.map(|probe| Sample { expected: printed(OURS, probe), actual: printed(style, probe) }),
    )
}

fn mistake(style: Style, prints: &[Print]) -> Option<&'static str> {
    let (expected, actual) = (printed(OURS, TEST), printed(style, prints));
    learnt(style).unwrap().first_disagreement(&expected, &actual, false).map(|found| found.message.id)
}

#[test]
fn any_layout_passes_and_no_wrong_value_does() {
    for style in [
        OURS,
        ["vm, anno 2019\n", "reg[02] : V\n", "", "V - stack[I]\n", "\n", "12:30:59\n"],
        ["\x1b[H\x1b[2J\x1b[3J", "\x1b[1;32mV\x1b[0m\n", "", "[sp - K] -> V\n", "", ""],
        ["", "r7 = V\n", "== last N ==\n", "| s[I] = V    |\n", "N printed.\n", "steps: 41\n"],
        ["", "valoreV\n", "", "sp-K: V\n", "", ""],
        ["2019\n", "V\n", "", "I V\n", "", "0\n0\n"],
        ["", "r1 = V\n", "", "I: V\n", "", "r0 = 0\nr1 = 5\n"],
        ["", "register 4 holds\nV\n", "", "index I\nvalue V\n", "", ""],
        ["", "V ", "", "[I] V ", "", "bye\n"],
        ["out: ", "V\n", "stack of N: ", "(I, V) ", "\n", ""],
        ["", "V (0x1f)\n", "", "I.....V\n", "", ""],
    ] {
        assert_eq!(mistake(style, TEST), None, "{style:?}");
        assert_eq!(mistake(style, &TEST[..4]), Some("values-missing"), "{style:?}");
        assert_eq!(mistake(style, &[TEST, &[Value(0)]].concat()), Some("values-extra"), "{style:?}");
        assert_eq!(mistake(style, &[&[Value(12)], &TEST[1..]].concat()), Some("values-wrong"), "{style:?}");
    }
}

#[test]
fn a_row_must_give_its_position() {
    for row in ["[K] V\n", "V\n", "V - K\n"] {
        assert_eq!(mistake(["", "V\n", "", row, "", ""], TEST), Some("values-position"), "{row}");
    }
    assert_eq!(mistake(OURS, &[&TEST[..4], &[Rows(2, &[0])]].concat()), Some("values-position"));
}

#[test]
fn a_bug_in_the_samples_is_not_learnt_as_layout() {
    assert_eq!(mistake(["", "V\n", "", "[I] V\n", "[0] 5\n", ""], TEST), Some("values-wrong"));
    assert_eq!(mistake(["", "V\nV\n", "", "[I] V\n", "", ""], TEST), Some("values-wrong"));
    assert!(learnt(["usage: vm FILE\n", "", "", "", "", ""]).is_none());
}

#[test]
fn an_error_message_is_no_value() {
    let layout = learnt(["", "r1: V\n", "", "cell I: V\n", "", "done\n"]).unwrap();
    let actual = "r1: 5\nerror 3: at 8\ndone\n";
    assert!(layout.first_disagreement("5\n", actual, true).is_none());
    assert_eq!(layout.remarks(actual), ["error 3: at 8"]);
}

#[test]
fn a_listing_needs_its_numbers_and_names() {
    let sample =
        Sample { expected: "[  0] MOV R1 2\n".into(), actual: "id | p1 | p2\n0| mov r1, 2\n".into() };
    let layout = ListingLayout::learn(&[sample]).unwrap();
    let expected = "[  0] PRINT_STACK 2\n[  2] JPOS 5\n[  4] RET\n";
    let agrees = |actual: &str| layout.first_disagreement(expected, actual).is_none();
    let right = "id | p1 | p2\n000| print stack 2\n002| jpos 5\n004| return\nbye\n";
    assert!(agrees(right));
    for (old, new) in
        [("jpos", "jneg"), ("004", "005"), (" 5", " -5"), ("bye", "5| halt"), ("004| return", "")]
    {
        assert!(!agrees(&right.replace(old, new)), "{new}");
    }
}
