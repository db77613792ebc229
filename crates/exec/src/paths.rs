//! Enumerates the paths through one instruction, for the recorder and the checker.
//!
//! A meaning is ordinary Rust, so the only way to see all of its paths is to run it once for each.

/// Answers a meaning's decisions, so that successive runs take every path, depth first and `true` before `false`.
#[derive(Default)]
pub struct PathExplorer {
    answers: Vec<bool>,
    /// How many of them the present run has used.
    decided: usize,
}

impl PathExplorer {
    pub fn decide(&mut self) -> bool {
        if self.decided == self.answers.len() {
            self.answers.push(true);
        }
        self.decided += 1;
        self.answers[self.decided - 1]
    }

    /// Before a run: how many decisions lead to where its path leaves the earlier ones.
    pub fn prescribed(&self) -> usize {
        self.answers.len()
    }

    /// Prepares the next run by turning the last `true` into `false`. Returns whether there is a path left.
    pub fn next_path(&mut self) -> bool {
        self.decided = 0;
        while self.answers.last() == Some(&false) {
            self.answers.pop();
        }
        let Some(last) = self.answers.last_mut() else { return false };
        *last = false;
        true
    }
}

#[cfg(test)]
mod tests {
    use super::PathExplorer;

    #[test]
    fn every_path_is_taken_once() {
        let (mut explorer, mut paths) = (PathExplorer::default(), Vec::new());
        loop {
            let first = explorer.decide();
            paths.push((first, first.then(|| explorer.decide())));
            if !explorer.next_path() {
                break;
            }
        }
        assert_eq!(paths, [(true, Some(true)), (true, Some(false)), (false, None)]);
    }
}
