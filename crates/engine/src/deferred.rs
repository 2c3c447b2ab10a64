//! The mark by which a release leaves code out of its first download.

/// Runs code that only the whole app has, and not a lesson's own part.
///
/// The splitter knows this function by name, and cuts at the pointer that it calls.
#[inline(never)]
pub fn deferred<R, F: FnOnce() -> R>(work: F) -> R {
    let call: fn(F) -> R = |work| work();
    std::hint::black_box(call)(work)
}
