//! The ways of verifying agree with one another, and each catches planted faults.

mod agreement;
mod faults;
mod strength;
