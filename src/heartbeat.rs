//! A sign of life from inside long arithmetic, which has no [`Progress`](crate::Progress) to report
//! to.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// Products of two words between beats: about a millisecond.
const WORK_PER_BEAT: usize = 1 << 18;
/// What an operation on integers costs however short they are, as a length in words.
const OVERHEAD_WORDS: usize = 8;

thread_local! {
    static WORK_SINCE_BEAT: Cell<usize> = const { Cell::new(0) };
    static LISTENER: RefCell<Option<Rc<dyn Fn()>>> = const { RefCell::new(None) };
}

/// Runs `work`, with `listener` hearing its beats.
#[cfg(any(test, feature = "wasm"))]
pub fn heard_by<T>(listener: Rc<dyn Fn()>, work: impl FnOnce() -> T) -> T {
    let outer = LISTENER.replace(Some(listener));
    let result = work();
    LISTENER.set(outer);
    result
}

/// The listener may call back into the crate, so no shared cell may be borrowed across this.
pub fn beat() {
    if let Some(listener) = LISTENER.with_borrow(Option::clone) {
        listener();
    }
}

/// Counts work like that of a schoolbook product of integers with these many bits. It may
/// [`beat`], so that many short operations are heard as one long one is.
pub fn count(bits: usize, other_bits: usize) {
    let words = |bits: usize| bits / 64 + OVERHEAD_WORDS;
    let work =
        (words(bits).saturating_mul(words(other_bits))).saturating_add(WORK_SINCE_BEAT.get());
    if work < WORK_PER_BEAT {
        WORK_SINCE_BEAT.set(work);
    } else {
        WORK_SINCE_BEAT.set(0);
        beat();
    }
}

/// How many beats `work` gives, which measures its arithmetic alike on every machine.
#[cfg(test)]
pub fn beats_in<T>(work: impl FnOnce() -> T) -> usize {
    let beats = Rc::new(Cell::new(0));
    let counter = beats.clone();
    heard_by(Rc::new(move || counter.set(counter.get() + 1)), work);
    beats.get()
}
