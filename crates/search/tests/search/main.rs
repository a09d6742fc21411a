//! Finding, repairing and blowing up.

mod find;
mod patterns;
mod repair;
