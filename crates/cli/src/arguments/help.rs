//! The words of `--help`: descriptions, value names, defaults and examples. A plain run needs none of it.

use clap::{Arg, Command};
use pilha_base::diagnostic::Message;
use pilha_grade::rules::Limits;
use pilha_report::Words;

use crate::grading;

/// Each example's caption and command line. The second word names the command whose help shows it.
const EXAMPLES: &[(&str, &str)] = &[
    ("example-run", "pilha run prog.obj"),
    ("example-run-trace", "pilha run prog.obj --input prog.in --trace --max-steps 1000"),
    ("example-list", "pilha list prog.obj"),
    ("example-list-labels", "pilha list --labels prog.obj > prog.asm"),
    ("example-build", "pilha build prog.up -o reference.obj"),
    ("example-check", "pilha check prog.obj"),
    ("example-why", "pilha why prog.obj --input prog.in --expect prog.ans"),
    ("example-why-source", "pilha why prog.obj --input prog.in --source prog.up"),
    ("example-explain", "pilha explain -m pl0:web OPR"),
    ("example-explain-code", "pilha explain stack-underflow"),
    ("example-debug", "pilha debug prog.obj --input prog.in"),
    ("example-dap", "pilha dap"),
    ("example-test", r#"pilha test suite --compiler "./mycc {source} {output}""#),
    ("example-test-vm", r#"pilha test suite --vm "./myvm {output}""#),
    ("example-grade", r#"pilha grade suite class --compiler "{submission}/mycc {source} {output}""#),
    ("example-merge", "pilha merge part-1.jsonl part-2.jsonl --csv marks.csv"),
    ("example-fuzz", r#"pilha fuzz --language up --compiler "./mycc {source} {output}" --count 20"#),
    ("example-machines", "pilha machines"),
    ("example-machine-show", "pilha machine show cvm > ours.machine"),
    ("example-machine-check", "pilha machine check ours.machine"),
    ("example-completions", "pilha completions bash > pilha.bash"),
    ("example-manual", "pilha manual > pilha.1"),
    ("example-help", "pilha help why"),
];

/// The examples of the first page.
const OVERVIEW: [&str; 3] = ["example-run", "example-why", "example-help"];

/// A command's examples, each as its caption and its command line.
pub fn examples(command: &str, words: &Words) -> Vec<(String, &'static str)> {
    let belongs = |(id, line): &&(&str, &str)| match command {
        "pilha" => OVERVIEW.contains(id),
        _ => line.split(' ').nth(1) == Some(command),
    };
    EXAMPLES.iter().filter(belongs).map(|&(id, line)| (words.plain(id), line)).collect()
}

pub fn described(command: Command, words: &Words) -> Command {
    let name = command.get_name().to_owned();
    let style = *command.get_styles().get_usage();
    let heading = |id| format!("{style}{}:{style:#}", words.plain(id));
    let mut ending = heading("heading-examples");
    for (caption, line) in examples(&name, words) {
        ending += &format!("\n  # {caption}\n  {line}");
    }
    if matches!(&*name, "run" | "why" | "debug" | "test" | "grade") {
        ending = format!("{}\n\n{ending}", words.plain("help-settings"));
    }
    let usage = value_names(&usage(&command), words);
    command
        .help_template(format!(
            "{{about}}\n\n{} {{usage}}\n\n{{all-args}}{{after-help}}",
            heading("heading-usage")
        ))
        .override_usage(usage)
        .after_help(ending)
        .subcommand_help_heading(words.plain("heading-commands"))
        .mut_args(|argument| described_argument(argument, &name, words))
}

fn described_argument(argument: Arg, command: &str, words: &Words) -> Arg {
    let kind = if argument.is_positional() { "argument" } else { "option" };
    let mut help = words.plain(&format!("{kind}-{}", argument.get_id()));
    if let Some(value) = default(argument.get_id().as_str(), command, words) {
        help = words.say(&Message::new("help-default").with("help", help).with("value", value));
    }
    let value_name = value_name(&argument).map(|name| value_names(name, words));
    // Only completions need the machines' names, which take a look at every built-in description.
    let is_machine = argument.get_long() == Some("machine");
    let argument = if is_machine { argument.value_parser(super::MachineName) } else { argument };
    let argument = argument.help(help).help_heading(words.plain(&format!("heading-{kind}s")));
    match value_name {
        Some(name) => argument.value_name(name).hide_possible_values(true),
        None => argument,
    }
}

/// The defaults that differ between commands. Any other is part of its option's description.
fn default(option: &str, command: &str, words: &Words) -> Option<String> {
    let is_grading = matches!(command, "test" | "grade" | "fuzz");
    Some(match (option, command) {
        ("max-steps", "why") => pilha_why::DEFAULT_MAX_STEPS.to_string(),
        ("max-steps", "fuzz") => grading::FUZZ_MAX_STEPS.to_string(),
        ("max-steps", _) if is_grading => Limits::DEFAULT.steps.to_string(),
        ("timeout", _) if is_grading => Limits::DEFAULT.time.as_secs().to_string(),
        ("max-output", _) if is_grading => Limits::DEFAULT.output.to_string(),
        ("max-steps" | "timeout" | "max-output", _) => words.plain("default-no-limit"),
        ("compare", "why") => words.plain("default-why-compare"),
        ("compare" | "tolerance" | "line-ends", "fuzz") => words.plain("default-fuzz-rule"),
        ("compare", _) => "exact".to_owned(),
        ("tolerance", _) => words.plain("default-tolerance"),
        ("line-ends", _) => words.plain("default-line-ends"),
        ("fault-status", "fuzz") => "any".to_owned(),
        ("fault-status", _) => "nonzero".to_owned(),
        ("machine", "fuzz") => words.plain("default-fuzz-machine"),
        ("machine", _) => words.plain("default-machine"),
        ("preset", "fuzz") => words.plain("default-fuzz-preset"),
        ("preset", _) => words.plain("default-preset"),
        _ => return None,
    })
}

/// clap's own line has `[OPTIONS]` in English.
fn usage(command: &Command) -> String {
    if command.has_subcommands() {
        return "pilha [OPTIONS] <COMMAND>".to_owned();
    }
    let operands = command.get_positionals().map(|operand| {
        let name = value_name(operand).unwrap_or_default();
        let repeats = operand.get_num_args().is_some_and(|count| count.max_values() > 1);
        let dots = if repeats { "..." } else { "" };
        if operand.is_required_set() { format!(" <{name}>{dots}") } else { format!(" [{name}]{dots}") }
    });
    format!("pilha {} [OPTIONS]{}", command.get_name(), operands.collect::<String>())
}

fn value_name(argument: &Arg) -> Option<&str> {
    Some(argument.get_value_names()?.first()?.as_str())
}

fn value_names(text: &str, words: &Words) -> String {
    words.word_by_word("heading-usage", text)
}
