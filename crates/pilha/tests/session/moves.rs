//! Where each move stops, by a record of every step of the reference interpreter.

use fastrand::Rng;
use pilha_base::datum::Datum;
use pilha_debug::Direction::{Backward, Forward};
use pilha_debug::{Grain, Move, Session, Stop, Trigger};
use pilha_exec::reference::Touch;
use pilha_exec::run::{Run, Settings};
use pilha_isa::meaning::Transfer;
use pilha_isa::space::Cell;

use crate::{accelerated, go, program, random_program, session};

/// The state after some step.
struct Moment {
    address: u32,
    depth: i64,
    /// What the next step writes, and whether that changes it.
    writes: Vec<(Cell, bool)>,
}

fn record(mut run: Run, most: usize) -> Vec<Moment> {
    let (mut moments, mut depth) = (Vec::new(), 0);
    run.close_input();
    while moments.len() < most {
        let address = run.state().address;
        if run.step().is_err() || run.ending().is_some() {
            break;
        }
        run.take_output();
        let writes = run.effects().accesses.iter().filter_map(|access| match access.touch {
            Touch::Write { old, new } => {
                Some((Cell { space: access.space, address: access.address }, old != new))
            }
            _ => None,
        });
        moments.push(Moment { address, depth, writes: writes.collect() });
        depth += i64::from(run.effects().transfer == Some(Transfer::Call));
        depth -= i64::from(run.effects().transfer == Some(Transfer::Return));
    }
    moments
}

fn lands_as_recorded(session: &mut Session, moments: &[Moment], chance: &mut Rng) {
    let here = chance.usize(..moments.len());
    let (depth, other) = (moments[here].depth, &moments[chance.usize(..moments.len())]);
    let before = |test: &dyn Fn(&Moment) -> bool| moments[..here].iter().rposition(test);
    let after = |test: &dyn Fn(&Moment) -> bool| (here + 1..moments.len()).find(|&step| test(&moments[step]));
    let reach = Some(Trigger::Reach(other.address));
    let mut cases = vec![
        (Move::Over(Forward, Grain::Instruction, 1), None, after(&|moment| moment.depth <= depth)),
        (Move::Over(Backward, Grain::Instruction, 1), None, before(&|moment| moment.depth <= depth)),
        (Move::Out(Forward, 0), None, after(&|moment| moment.depth < depth)),
        (Move::Out(Backward, 0), None, before(&|moment| moment.depth < depth).or(Some(0))),
        (Move::Continue(Forward), reach, after(&|moment| moment.address == other.address)),
        (Move::Continue(Backward), reach, before(&|moment| moment.address == other.address).or(Some(0))),
        (Move::Into(Backward, Grain::Instruction, 40_000), None, Some(here.saturating_sub(40_000))),
    ];
    if let Some(&(cell, _)) = other.writes.first() {
        let writer = before(&|moment| moment.writes.iter().any(|&(own, _)| own == cell));
        let changes = |moment: &Moment| moment.writes.contains(&(cell, true));
        let next_change = (here..moments.len() - 1).find(|&step| changes(&moments[step]));
        cases.extend([
            (Move::LastWrite(cell), None, writer.or(Some(here))),
            (Move::Continue(Backward), Some(Trigger::Change(cell)), before(&changes).or(Some(0))),
            (Move::Continue(Forward), Some(Trigger::Change(cell)), next_change.map(|step| step + 1)),
        ]);
    }
    for (wanted, trigger, expected) in cases {
        let Some(expected) = expected else { continue };
        // At the start no call is under way, so a watchpoint is tied to no frame.
        go(session, Move::GoTo(0));
        let id = trigger.map(|trigger| session.add_breakpoint(trigger, None).unwrap());
        go(session, Move::GoTo(here as u64));
        go(session, wanted);
        assert_eq!(
            session.run().state().steps,
            expected as u64,
            "{wanted:?} with {trigger:?} from step {here}"
        );
        id.into_iter().for_each(|id| session.remove_breakpoint(id).unwrap());
    }
}

#[test]
fn every_move_lands_where_the_record_says() {
    let mut longest = 0;
    for machine in ["ujvm", "typed", "cvm", "pl0:refint", "microjava"] {
        for seed in 0..15 {
            let Some(program) = random_program(machine, seed) else { continue };
            let moments = record(program.start(Settings::default()), 80_000);
            let (mut session, mut chance) = (program.debug(Settings::default()), Rng::with_seed(seed));
            println!("{machine} with seed {seed}");
            (0..moments.len().min(4)).for_each(|_| lands_as_recorded(&mut session, &moments, &mut chance));
            longest = longest.max(moments.len());
        }
    }
    assert_eq!(longest, 80_000);
}

/// An accelerator does not count calls, and leaves few checkpoints.
#[test]
fn moves_land_as_recorded_after_an_accelerated_run() {
    let text = "int fib(int n) { if (n < 2) return n; return fib(n - 1) + fib(n - 2); }
        void main() { printf(fib(24)); printf(fib(30)); }";
    let program = program(None, text.as_bytes()).unwrap();
    let moments = record(program.start(Settings::default()), 2_000_000);
    let (mut session, mut chance) = (accelerated(program.debug(Settings::default())), Rng::with_seed(1));
    (0..6).for_each(|_| lands_as_recorded(&mut session, &moments, &mut chance));

    // The first call of `main` lasts for many stretches, so the search crosses some that were skipped.
    let back_in_main = (1000..moments.len()).find(|&step| moments[step].depth == 0).unwrap();
    let call = moments[..back_in_main].iter().rposition(|moment| moment.depth == 0).unwrap();
    session.restart();
    go(&mut session, Move::GoTo(back_in_main as u64));
    go(&mut session, Move::Over(Backward, Grain::Instruction, 1));
    assert!(back_in_main - call > 1_000_000);
    assert_eq!(session.run().state().steps, call as u64);
}

const SUMS: &str = "int total;
int slow(int n) {
    int i;
    while (i < n) i = i + 1;
    return i;
}
void main() {
    int k;
    for (k = 1; k < 3; k = k + 1) {
        total = total + slow(k) + slow(20000);
    }
    printf(total);
}
";

fn line(session: &Session) -> usize {
    session.places().line_at(session.run().state().address).unwrap()
}

/// The lines at which a move stops when it is repeated.
fn lines(session: &mut Session, wanted: Move) -> Vec<usize> {
    std::iter::from_fn(|| (go(session, wanted) == Stop::Arrived).then(|| line(session))).collect()
}

#[test]
fn lines_are_walked_back_as_they_were_walked_forward() {
    let mut session = session(SUMS);
    let over = lines(&mut session, Move::Over(Forward, Grain::Line, 1));
    assert_eq!(over, [9, 10, 9, 10, 9, 12, 13]);
    assert!(lines(&mut session, Move::Over(Backward, Grain::Line, 1)).iter().rev().eq(&over));
    let into = lines(&mut session, Move::Into(Forward, Grain::Line, 1));
    assert_eq!(into[..7], [9, 10, 4, 5, 4, 5, 9]);
    assert!(lines(&mut session, Move::Into(Backward, Grain::Line, 1)).iter().rev().eq(&into));
}

#[test]
fn next_out_of_a_function_skips_the_other_calls_of_its_line() {
    let mut session = session(SUMS);
    go(&mut session, Move::Into(Forward, Grain::Line, 4));
    assert_eq!(line(&session), 5);
    go(&mut session, Move::Over(Forward, Grain::Line, 1));
    assert_eq!(line(&session), 9);
    go(&mut session, Move::GoTo(0));
    go(&mut session, Move::Into(Forward, Grain::Line, 5));
    assert_eq!(line(&session), 4);
    go(&mut session, Move::Over(Backward, Grain::Line, 1));
    assert_eq!(line(&session), 10);
}

#[test]
fn a_condition_chooses_the_visit_in_both_directions() {
    let mut session = session(SUMS);
    let place = session.places().find("slow").unwrap();
    let id = session.add_breakpoint(place, Some("n == 2 and total > 0")).unwrap();
    for direction in [Forward, Backward] {
        assert_eq!(go(&mut session, Move::Continue(direction)), Stop::Breakpoint { id, mistake: None });
        assert_eq!(session.scene().evaluate("total", 0).unwrap().datum, Datum::Integer(20001));
        let end = if direction == Forward { Stop::Ended } else { Stop::Start };
        assert_eq!(go(&mut session, Move::Continue(direction)), end);
    }
    session.set_condition(id, Some("k == 1")).unwrap();
    assert!(matches!(go(&mut session, Move::Continue(Forward)), Stop::Breakpoint { mistake: Some(_), .. }));
    assert!(session.set_condition(id, Some("totl == 1")).is_err());
}

#[test]
fn a_watched_local_is_quiet_once_others_reuse_its_cell() {
    let mut session = session("procedure p; var x; x := 5; begin call p; ! 1 + (2 + (3 + (4 + 6))) end.");
    go(&mut session, Move::Into(Forward, Grain::Line, 2));
    let cell = session.scene().evaluate("x", 0).unwrap().cell.unwrap();
    session.add_breakpoint(Trigger::Change(cell), None).unwrap();
    assert!(matches!(go(&mut session, Move::Continue(Forward)), Stop::Watch { new: Datum::Integer(5), .. }));
    assert_eq!(go(&mut session, Move::Continue(Forward)), Stop::Ended);
}

#[test]
fn an_allocator_counts_as_a_writer() {
    let text =
        "; pilha: pl0:pascal0\nINT 0 3\nLIT 0 7\nNEW 0 0\nSTA 0 0\nLIT 0 0\nDEL 0 0\nNEW 0 0\nRET 0 0\n";
    let mut session = session(text);
    go(&mut session, Move::Continue(Forward));
    let cell = session.scene().evaluate("heap[0]", 0).unwrap().cell.unwrap();
    for (value, address) in [(0, 6), (7, 3), (0, 2)] {
        assert_eq!(
            go(&mut session, Move::LastWrite(cell)),
            Stop::Writer { cell, value: Datum::Integer(value) }
        );
        assert_eq!(session.run().state().address, address);
    }
    assert_eq!(go(&mut session, Move::LastWrite(cell)), Stop::NeverWritten(cell));
    assert_eq!(session.run().state().address, 2);
}
