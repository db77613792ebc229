//! `debug`: reads commands and has the session carry them out.

pub mod commands;
mod drawing;
mod moving;
mod prompt;
mod queries;
mod reload;
mod screen;
pub mod why;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use clap::ArgMatches;
use commands::{Command, Verb, split, split_condition};
use pilha_base::diagnostic::Message;
use pilha_debug::{Direction, Grain, Move, Session, Stop, Trigger};
use pilha_exec::run::Settings;
use pilha_isa::machine::Switches;
use pilha_report::{Words, harmless};
use prompt::{Prompt, Typed};
use screen::Screen;

use crate::console::Console;
use crate::keyboard::Keyboard;
use crate::open::{Opened, Purpose, open, program_path};
use crate::settings::parse_count;
use crate::{Exit, files};

/// What a command prints, or what was wrong with it.
type Answer = Result<String, Message>;

/// A session with the memory sizes that were chosen. The limits are for runs that nobody watches.
pub fn session(opened: &Opened, switches: Switches) -> Option<Session> {
    let sizes = opened.settings.sizes();
    Some(opened.loading.program.as_ref()?.debug(Settings { sizes, switches, ..Settings::default() }))
}

fn switches(flags: &ArgMatches) -> Switches {
    Switches { print_stores: flags.get_flag("print-stores") }
}

pub fn debug(flags: &ArgMatches, console: &Console) -> Exit {
    let contents = reload::contents(program_path(flags));
    let opened = open(flags, Purpose::Run, console);
    let Some(session) = session(&opened, switches(flags)) else {
        return Exit::Invalid;
    };
    let input_path = flags
        .get_one::<PathBuf>("input")
        .map(PathBuf::as_path)
        .filter(|path| !files::is_standard_stream(path));
    let input = match input_path.map(files::open).transpose() {
        Ok(input) => input.map(Keyboard::new),
        Err(failure) => return console.refuse(&failure),
    };
    let (interrupted, is_idle) = (Arc::new(AtomicBool::new(false)), Arc::new(AtomicBool::new(false)));
    // Without the handlers Ctrl-C ends the session instead of the move.
    let _ = signal_hook::flag::register_conditional_shutdown(
        signal_hook::consts::SIGINT,
        Exit::Interrupted as i32,
        is_idle.clone(),
    );
    let _ = signal_hook::flag::register(signal_hook::consts::SIGINT, interrupted.clone());
    let mut debugger = Debugger {
        prompt: Prompt::new(&session),
        session,
        opened,
        flags,
        contents,
        typed_places: HashMap::new(),
        console,
        screen: Screen::default(),
        input_path,
        input,
        interrupted,
        is_idle,
        frame: 0,
        listed_to: None,
    };
    debugger.converse();
    console.conclude(debugger.screen.failure.map_or(Ok(()), Err))
}

struct Debugger<'a> {
    session: Session,
    opened: Opened,
    flags: &'a ArgMatches,
    /// The file's bytes when it was loaded, if it can be read again.
    contents: Option<Vec<u8>>,
    /// Each breakpoint's place or cell as it was typed, which is looked up again in a changed file.
    typed_places: HashMap<u32, String>,
    console: &'a Console,
    prompt: Prompt,
    screen: Screen,
    input_path: Option<&'a Path>,
    input: Option<Keyboard>,
    interrupted: Arc<AtomicBool>,
    /// It waits for a script's next line, so Ctrl-C has no move to stop and ends it.
    is_idle: Arc<AtomicBool>,
    /// The frame that expressions are evaluated in.
    frame: usize,
    listed_to: Option<usize>,
}

impl<'a> Debugger<'a> {
    fn words(&self) -> &'a Words {
        &self.console.words
    }

    fn converse(&mut self) {
        let opening = self.words().plain("debugger-welcome") + "\n" + &self.conclude(&Stop::Arrived);
        self.screen.say(&opening);
        let mut repeated = String::new();
        while self.screen.failure.is_none() {
            let line = match self.ask("(pilha) ") {
                Typed::Line(line) if line.trim().is_empty() => std::mem::take(&mut repeated),
                Typed::Line(line) => line,
                Typed::Interrupted => continue,
                Typed::End => return,
            };
            let (word, argument) = split(&line);
            if word.is_empty() || word.starts_with('#') {
                continue;
            }
            let command = Command::named(word);
            repeated = match command.as_ref().map(|command| command.verb) {
                Ok(Verb::Quit) => return,
                Ok(Verb::List) => word.to_owned(),
                Ok(verb) if verb.repeats() => line.clone(),
                _ => String::new(),
            };
            match command.and_then(|command| self.obey(command, argument)) {
                Ok(answer) => self.screen.say(&answer),
                Err(mistake) => self.complain(&mistake),
            }
        }
    }

    /// A script's lines are echoed, so that its output reads like a session.
    fn ask(&mut self, prompt: &str) -> Typed {
        self.screen.say("");
        self.is_idle.store(self.prompt.is_script(), Ordering::Relaxed);
        let typed = self.prompt.read(prompt);
        self.is_idle.store(false, Ordering::Relaxed);
        if let Typed::Line(line) = &typed
            && self.prompt.is_script()
        {
            self.screen.say(&format!("{prompt}{}\n", harmless(line)));
        }
        typed
    }

    fn obey(&mut self, command: &Command, argument: &str) -> Answer {
        let is_required = command.argument.starts_with(char::is_alphabetic);
        if (argument.is_empty() && is_required) || (!argument.is_empty() && command.argument.is_empty()) {
            return Err(command.misused());
        }
        let number = |text: &str| parse_count(text).map_err(|_| command.misused());
        let id = |text: &str| u32::try_from(number(text)?).map_err(|_| command.misused());
        let given = || (!argument.is_empty()).then(|| number(argument)).transpose();
        let count = || given().map(|count| count.unwrap_or(1));
        let size = |count: u64| usize::try_from(count).unwrap_or(usize::MAX);
        let cell = |text| self.session.scene().evaluate(text, self.frame)?.cell();
        match command.verb {
            Verb::Step(direction, grain) => Ok(self.go(Move::Into(direction, grain, count()?))),
            Verb::Next(direction, grain) => Ok(self.go(Move::Over(direction, grain, count()?))),
            Verb::Finish(direction) => Ok(self.go(Move::Out(direction, self.frame))),
            Verb::Continue(direction) => Ok(self.go(Move::Continue(direction))),
            Verb::GoTo => Ok(self.go(Move::GoTo(count()?))),
            Verb::LastWrite => Ok(self.go(Move::LastWrite(cell(argument)?))),
            Verb::Run => {
                self.restart()?;
                Ok(match self.session.breakpoint_here() {
                    Some(stop) => self.conclude(&stop),
                    None => self.go(Move::Continue(Direction::Forward)),
                })
            }
            Verb::Start => {
                self.restart()?;
                let entry = self.session.run().state().address;
                let is_before_statement =
                    self.session.info().source_map().is_some() && !self.session.places().is_statement(entry);
                Ok(self.go(Move::Into(Direction::Forward, Grain::Line, is_before_statement.into())))
            }
            Verb::Break => match split_condition(argument) {
                ("", condition) => {
                    let here = self.address("")?;
                    self.add(Trigger::Reach(here), &self.place_of(here), condition, command)
                }
                (place, condition) => self.add(self.session.places().find(place)?, place, condition, command),
            },
            Verb::Watch => {
                let (watched, condition) = split_condition(argument);
                self.add(Trigger::Change(cell(watched)?), watched, condition, command)
            }
            Verb::Condition => {
                let (number, condition) = argument.split_once(char::is_whitespace).unwrap_or((argument, ""));
                self.session.set_condition(id(number)?, Some(condition))?;
                Ok(self.describe(id(number)?))
            }
            Verb::Delete => {
                let mut ids = argument.split_whitespace().map(id).collect::<Result<Vec<_>, _>>()?;
                if ids.is_empty() {
                    ids.extend(self.session.breakpoints().iter().map(|breakpoint| breakpoint.id));
                }
                ids.into_iter().try_for_each(|id| self.session.remove_breakpoint(id)).map(|()| String::new())
            }
            Verb::Print => self.print(argument),
            Verb::Why => why::why(&self.session, self.frame, argument, self.opened.subject(), self.words()),
            Verb::Backtrace => Ok(self.backtrace(given()?.map(size))),
            Verb::Frame => self.select(Some(given()?.map_or(self.frame, size))),
            Verb::Up => self.select(self.frame.checked_add(size(count()?))),
            Verb::Down => self.select(self.frame.checked_sub(size(count()?))),
            Verb::List => self.list(argument),
            Verb::Disassemble => self.disassemble(argument),
            Verb::Info => self.info(argument),
            Verb::View => Ok(self.conclude(&Stop::Arrived)),
            Verb::Help => queries::help(argument, self.words()),
            Verb::Quit => Ok(String::new()),
        }
    }

    fn add(&mut self, trigger: Trigger, place: &str, condition: Option<&str>, command: &Command) -> Answer {
        if condition.is_some_and(|condition| condition.trim().is_empty()) {
            return Err(command.misused());
        }
        let id = self.session.add_breakpoint(trigger, condition)?;
        self.typed_places.insert(id, place.to_owned());
        Ok(self.describe(id))
    }

    fn describe(&self, id: u32) -> String {
        self.session
            .breakpoints()
            .iter()
            .filter(|own| own.id == id)
            .map(|own| self.describe_breakpoint(own))
            .collect()
    }
}
