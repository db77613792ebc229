use pilha_base::diagnostic::Message;
use pilha_exec::run::{Run, Statistics};
use pilha_isa::space::{Size, Space};

use crate::words::Words;

/// What `--stats` prints.
pub fn statistics(statistics: &Statistics, run: &Run, words: &Words) -> String {
    let mut lines = vec![
        words.say(&Message::new("statistics-steps").with("steps", run.state().steps)),
        words.say(
            &Message::new("statistics-calls")
                .with("calls", statistics.calls)
                .with("depth", statistics.deepest_call),
        ),
    ];
    for space in [Space::Stack, Space::Frames, Space::Heap] {
        let (layout, peak) = (run.machine().layout().space(space), statistics.peaks[space as usize]);
        if layout.size != Size::Fixed(0) || peak > 0 {
            let title = Message::new(if space == Space::Heap { "space-heap" } else { layout.title });
            lines.push(words.say(&Message::new("statistics-peak").with("space", title).with("cells", peak)));
        }
    }
    let width = run.state().steps.to_string().len();
    let counts = statistics.by_mnemonic(run);
    let longest = counts.iter().map(|(mnemonic, _)| mnemonic.len()).fold(12, usize::max);
    for (mnemonic, count) in counts {
        let share = 100.0 * count as f64 / run.state().steps as f64;
        lines.push(format!("  {mnemonic:<longest$} {count:>width$} {share:>5.1}%"));
    }
    lines.join("\n") + "\n"
}
