//! Whether a run can reach the end of some statements.

use super::tree::{Action, Block, Statement, Test};

/// `known` gives a test's result, if that is the same in every run and is to be relied on.
pub fn can_finish(statements: &[Statement<'_>], known: &dyn Fn(&Test<'_>) -> Option<bool>) -> bool {
    let finishes = |block: &Block<'_>| can_finish(&block.statements, known);
    statements.iter().all(|statement| match &statement.action {
        Action::Return(_) => false,
        Action::If(branches, otherwise) => {
            branches.iter().rev().fold(otherwise.as_ref().is_none_or(finishes), |by_else, branch| {
                let result = known(&branch.test);
                ((result != Some(false) && finishes(&branch.body)) || (result != Some(true) && by_else))
                    && can_finish(&branch.sequel, known)
            })
        }
        Action::While(test, _) => known(test) != Some(true),
        Action::For(count, _) => known(&count.test) != Some(true),
        Action::Repeat(body, test) => finishes(body) && known(test) != Some(false),
        Action::Switch(_, arms, otherwise) => {
            otherwise.as_ref().is_none_or(finishes) || arms.iter().any(|arm| finishes(&arm.body))
        }
        Action::Declare(_) | Action::Assign(_) | Action::Call(_) | Action::Print(_) | Action::Read(_) => true,
    })
}
