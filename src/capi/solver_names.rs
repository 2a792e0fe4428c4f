//! The names of linear solvers. The structure of the matrix chooses the engine, so a name is only checked.

use super::status::Fault;
use super::text::Word;

/// Ours, and those of every GALAHAD release.
const KNOWN: &str = "auto slblt ssids sytr potr pbtr sils ma27 ma57 ma77 ma86 ma87 ma97 mumps pastix pardiso mkl_pardiso wsmp";

/// A control field that names a solver.
#[derive(Clone, Copy)]
pub struct SolverName {
    field: &'static str,
    name: Word,
}

impl SolverName {
    pub fn new(field: &'static str, text: &[u8]) -> Self {
        Self { field, name: Word::of(text) }
    }

    pub fn check(self) -> Result<(), Fault> {
        let Self { field, name } = self;
        let is_known = name.is("auto") || name.is("") || KNOWN.split(' ').any(|known| name.is(known));
        if is_known { Ok(()) } else { Err(Fault::UnknownSolver { field, name }) }
    }
}
