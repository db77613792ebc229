//! Crashes that end with an ordinary status, and would pass for a refusal or a reported fault.

/// How a line starts that only a dying run-time system prints, and whose it is.
const OPENINGS: [(&str, &str); 13] = [
    ("Exception in thread \"", "Java"),
    ("Exception: java.lang.", "Java"),
    ("Error: Unable to access jarfile", "Java"),
    ("Error: Invalid or corrupt jarfile", "Java"),
    ("Error: Could not find or load main class", "Java"),
    ("Error: Unable to initialize main class", "Java"),
    ("Error: LinkageError occurred", "Java"),
    ("Error: Main method not found", "Java"),
    ("no main manifest attribute", "Java"),
    ("Traceback (most recent call last):", "Python"),
    ("Unhandled exception. ", ".NET"),
    ("Unhandled Exception:", ".NET"),
    ("terminate called ", "C++"),
];
const SANITIZERS: [&str; 4] =
    ["AddressSanitizer", "MemorySanitizer", "ThreadSanitizer", "UndefinedBehaviorSanitizer"];

/// The name of what reported a crash in this output. A report of leaks is none: the program had ended.
pub fn reported_in(text: &str) -> Option<&'static str> {
    let mut previous = "";
    text.lines().find_map(|line| {
        let found = in_line(line, previous);
        if line.starts_with("  File \"") || !line.starts_with(' ') {
            previous = line;
        }
        found
    })
}

fn in_line(line: &str, previous: &str) -> Option<&'static str> {
    if let Some((_, name)) = OPENINGS.iter().find(|(opening, _)| line.starts_with(opening)) {
        return Some(name);
    }
    if line.contains("Sanitizer") {
        let is_fatal = |name: &&str| {
            [format!("ERROR: {name}"), format!("{name}:DEADLYSIGNAL"), format!("==WARNING: {name}: use")]
                .iter()
                .any(|report| line.contains(report))
        };
        return SANITIZERS.into_iter().find(is_fatal);
    }
    // Python reports a mistake in the script itself without a traceback.
    let is_in_script = previous.starts_with("  File \"")
        && ["SyntaxError:", "IndentationError:", "TabError:"].iter().any(|kind| line.starts_with(kind));
    if is_in_script || line.contains(": can't open file '") {
        Some("Python")
    } else if line.starts_with("thread '") && line.contains(" panicked at ") {
        Some("Rust")
    } else if line.starts_with("goroutine ") && line.ends_with("[running]:") {
        Some("Go")
    } else if line.starts_with("Node.js v") && previous.is_empty() {
        Some("Node.js")
    } else {
        None
    }
}

/// A line of UndefinedBehaviorSanitizer's. The program may go on after it, so alone it proves no crash.
pub fn is_undefined_behaviour(line: &str) -> bool {
    let is_in_c = |place: &str| {
        let file = place.trim_end_matches(|character: char| character.is_ascii_digit() || character == ':');
        file != place && [".c", ".cc", ".cpp", ".h", ".hpp"].iter().any(|end| file.ends_with(end))
    };
    line.starts_with("SUMMARY: UndefinedBehaviorSanitizer")
        || line.split_once(": runtime error: ").is_some_and(|(place, _)| is_in_c(place))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_run_time_systems_report_is_a_crash_and_a_students_message_is_not() {
        for (text, name) in [
            ("==1==ERROR: AddressSanitizer: heap-buffer-overflow", "AddressSanitizer"),
            ("log\nException in thread \"main\" java.lang.Error\n\tat A.main(A.java:1)", "Java"),
            ("Traceback (most recent call last):\n  File \"cc.py\", line 1", "Python"),
            ("  File \"cc.py\", line 1\n    x =\n       ^\nSyntaxError: invalid syntax", "Python"),
            ("Unhandled exception. System.DivideByZeroException: Attempted", ".NET"),
            ("\nthread 'main' (71) panicked at src/main.rs:2:5:", "Rust"),
        ] {
            assert_eq!(reported_in(text), Some(name));
        }
        for text in [
            "SyntaxError: `;` expected",
            "Exception: division by zero",
            "runtime error: stack overflow",
            "==1==ERROR: LeakSanitizer: detected memory leaks\nSUMMARY: AddressSanitizer: 4 byte(s) leaked",
        ] {
            assert_eq!(reported_in(text), None, "{text}");
        }
        assert!(is_undefined_behaviour("vm.c:9:5: runtime error: signed integer overflow"));
        assert!(!is_undefined_behaviour("sum.cvm:9: runtime error: overflow"));
    }
}
